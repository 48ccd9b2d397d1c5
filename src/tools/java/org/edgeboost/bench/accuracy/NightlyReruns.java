package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * A graph starts without a tenth of its edges, and gets 1% back in each of ten rounds. Each round
 * is a warm start from the one before. The last is then repeated, and compared with a cold run.
 */
record NightlyReruns(Inputs inputs, Report report) {
  private static final String TITLE = "Ten warm starts, each after 1% more edges";
  private static final int ROUNDS = 10;
  private static final List<String> COLUMNS =
      List.of("moved, warm", "moved, cold", "moved, unchanged graph", "AMI, warm", "AMI, cold");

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
    Settings settings = Settings.builder().randomSeed(inputs.seeds().get(0)).build();
    Partition warm = EdgeBoost.run(graphAt(whole.network(), 0), settings).communities();
    double moved = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      Partition next = rerun(graphAt(whole.network(), round), warm, settings);
      moved += Matching.moved(warm, next) / ROUNDS;
      warm = next;
    }
    Partition cold = EdgeBoost.run(whole.graph(), settings).communities();
    Partition coldBefore =
        EdgeBoost.run(graphAt(whole.network(), ROUNDS - 1), settings).communities();
    return List.of(
        moved,
        Matching.moved(coldBefore, cold),
        Matching.moved(warm, rerun(whole.graph(), warm, settings)),
        whole.score(warm).ami(),
        whole.score(cold).ami());
  }

  private static Partition rerun(Graph graph, Partition earlier, Settings settings) {
    return EdgeBoost.rerun(graph, earlier.toArray(), settings, Monitor.NONE).communities();
  }

  private static Graph graphAt(Network network, int round) {
    double missing = (ROUNDS - round) / 100.0;
    return new Case(network.withMissing(missing), missing).graph();
  }
}
