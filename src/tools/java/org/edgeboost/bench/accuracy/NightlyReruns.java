package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;

/**
 * A graph starts without a tenth of its edges, and gets 1% back in each of ten rounds. Each round
 * is a warm start of the whole tree from the one before. The last is then repeated, and compared
 * with a cold run.
 */
record NightlyReruns(Inputs inputs, Report report) {
  private static final String TITLE = "Ten warm starts, each after 1% more edges";
  private static final int ROUNDS = 10;
  private static final List<String> COLUMNS =
      List.of(
          "moved, warm",
          "moved, cold",
          "AMI, warm",
          "AMI, cold",
          "lost, warm",
          "lost, worst round",
          "lost, cold",
          "changed, warm",
          "changed, cold",
          "changed, unchanged graph",
          "best level, warm",
          "best level, cold");

  void run() {
    List<Case> cases = Steadiness.cases(inputs);
    if (cases.isEmpty()) {
      report.leftOut(TITLE);
      return;
    }
    List<List<Double>> rows = cases.parallelStream().map(this::follow).toList();
    report.table(TITLE, "graph", COLUMNS);
    for (int i = 0; i < rows.size(); i++) {
      report.row(cases.get(i).network().name(), rows.get(i));
    }
    List<Double> means = new ArrayList<>();
    for (int column = 0; column < COLUMNS.size(); column++) {
      int at = column;
      means.add(rows.stream().mapToDouble(row -> row.get(at)).average().orElseThrow());
    }
    report.row("mean of " + rows.size(), means);
  }

  private List<Double> follow(Case whole) {
    Map<String, ?> keys = Map.of("randomSeed", inputs.seeds().get(0));
    Night warm = Night.of(graphAt(whole.network(), 0), keys, false, null);
    double moved = 0;
    double lost = 0;
    double mostLost = 0;
    double changed = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      Night next = Night.of(graphAt(whole.network(), round), keys, true, warm);
      moved += moved(warm, next) / ROUNDS;
      lost += next.lost(warm) / ROUNDS;
      mostLost = Math.max(mostLost, next.lost(warm));
      changed += next.changed() / ROUNDS;
      warm = next;
    }
    Night again = Night.of(whole.graph(), keys, true, warm);
    Night coldBefore = Night.of(graphAt(whole.network(), ROUNDS - 1), keys, false, null);
    Night cold = Night.of(whole.graph(), keys, false, coldBefore);
    return List.of(
        moved,
        moved(coldBefore, cold),
        whole.score(warm.result().communities()).ami(),
        whole.score(cold.result().communities()).ami(),
        lost,
        mostLost,
        cold.lost(coldBefore),
        changed,
        cold.changed(),
        Math.max(again.changed(), again.lost(warm)),
        bestLevel(whole, warm),
        bestLevel(whole, cold));
  }

  private static double moved(Night before, Night after) {
    return Matching.moved(before.result().communities(), after.result().communities());
  }

  private static double bestLevel(Case whole, Night night) {
    return night.result().levels().stream()
        .mapToDouble(level -> whole.score(level.communities()).ami())
        .max()
        .orElseThrow();
  }

  private static Graph graphAt(Network network, int round) {
    double missing = (ROUNDS - round) / 100.0;
    return new Case(network.withMissing(missing), missing).graph();
  }
}
