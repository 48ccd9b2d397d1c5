package org.edgeboost.bench.speed;

import static org.edgeboost.bench.speed.Report.score;

import java.util.List;
import java.util.Map;
import org.edgeboost.bench.speed.Bench.Found;
import org.edgeboost.measure.Agreement;

/** The section that puts EdgeBoost beside the algorithms of GDS. */
record Comparison(Bench bench, Inputs inputs, Report report) {
  private static final String OURS = "edgeboost";
  private static final String LOUVAIN = "gds.louvain";
  private static final String LEIDEN = "gds.leiden";
  private static final Map<String, ?> LEVELS = Map.of("includeIntermediateCommunities", true);
  private static final List<Contender> CONTENDERS =
      List.of(
          new Contender(OURS, OURS, Map.of()),
          new Contender(OURS + ", iterations: 10", OURS, Map.of("iterations", 10)),
          new Contender(OURS + ", with levels", OURS, LEVELS),
          new Contender(LOUVAIN, LOUVAIN, Map.of()),
          new Contender(LEIDEN, LEIDEN, Map.of()));

  private record Contender(String name, String algorithm, Map<String, ?> keys) {}

  /** Takes the times of an earlier build, by graph, where there are any. */
  void withGds(Map<String, Timed> earlier) {
    for (Contender contender : CONTENDERS) {
      bench.once(contender.algorithm + ".stats", bench.projection(inputs.small()), contender.keys);
    }
    report.table(
        "Beside GDS",
        "graph",
        "algorithm",
        "seconds",
        "over gds.louvain",
        "over gds.leiden",
        "modularity",
        "communities",
        "AMI");
    for (Input input : inputs.compared()) {
      CONTENDERS.forEach(
          contender ->
              row(
                  input,
                  contender.name,
                  bench.median(contender.algorithm + ".stats", input, contender.keys),
                  ami(contender, input)));
      Timed before = earlier.get(input.name());
      if (before != null) {
        row(input, "the earlier jar", before, "");
      }
    }
  }

  private void row(Input input, String name, Timed timed, String ami) {
    report.row(
        input.name(),
        name,
        timed.seconds(),
        timed.over(bench.stats(LOUVAIN, input)),
        timed.over(bench.stats(LEIDEN, input)),
        score(timed.get("modularity").asDouble()),
        timed.get("communityCount").asLong(),
        ami);
  }

  /** The levels leave the chosen communities as they are. */
  private String ami(Contender contender, Input input) {
    if (input.truth().isEmpty() || contender.keys.equals(LEVELS)) {
      return "";
    }
    Found found = bench.find(contender.algorithm, input, contender.keys);
    return score(Agreement.of(found.communities(), input.truth().orElseThrow()).ami());
  }
}
