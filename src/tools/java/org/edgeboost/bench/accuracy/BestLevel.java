package org.edgeboost.bench.accuracy;

import java.util.List;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Result;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.graph.Partition;

/** The score of the level that is nearest to the known groups, at one seed. */
record BestLevel(Inputs inputs, Runs runs, Report report) {
  private static final List<String> ROWS =
      List.of(
          "EdgeBoost, the result",
          "EdgeBoost, best level",
          "gds.leiden, best level",
          "EdgeBoost, number of levels",
          "gds.leiden, number of levels");

  void run() {
    List<Suite> suites = inputs.allSuites();
    List<List<List<Double>>> scores =
        suites.stream()
            .map(suite -> suite.cases().parallelStream().map(this::score).toList())
            .toList();
    report.table("The best level", "method", suites.stream().map(Suite::name).toList());
    for (int row = 0; row < ROWS.size(); row++) {
      int at = row;
      report.row(
          ROWS.get(row),
          scores.stream()
              .map(
                  cases ->
                      cases.stream().mapToDouble(one -> one.get(at)).average().orElse(Double.NaN))
              .toList());
    }
  }

  private List<Double> score(Case input) {
    long seed = inputs.seeds().get(0);
    Result result = Ours.DEFAULT.run(input.graph(), seed);
    List<Partition> ours = result.levels().stream().map(CommunityLevel::communities).toList();
    List<Partition> theirs = runs.leidenLevels(input, seed);
    return List.of(
        input.score(result.communities()).ami(),
        best(input, ours),
        best(input, theirs),
        (double) ours.size(),
        (double) theirs.size());
  }

  private static double best(Case input, List<Partition> levels) {
    return levels.stream().mapToDouble(level -> input.score(level).ami()).max().orElseThrow();
  }
}
