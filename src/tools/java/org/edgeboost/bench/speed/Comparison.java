package org.edgeboost.bench.speed;

import static org.edgeboost.bench.speed.Report.score;

import java.util.List;
import java.util.Map;
import org.edgeboost.bench.speed.Bench.Found;
import org.edgeboost.measure.Agreement;

/** The sections that put EdgeBoost beside an algorithm of GDS. */
record Comparison(Bench bench, Inputs inputs, Report report) {
  private static final String OURS = "edgeboost";
  private static final String LOUVAIN = "gds.louvain";
  private static final String LEIDEN = "gds.leiden";

  void withGds() {
    List.of(LOUVAIN, LEIDEN).forEach(algorithm -> bench.stats(algorithm, inputs.small()));
    report.table(
        "Beside GDS",
        "graph",
        "algorithm",
        "seconds",
        "edgeboost / this",
        "modularity",
        "communities",
        "AMI");
    for (Input input : inputs.compared()) {
      Timed ours = bench.stats(OURS, input);
      for (String algorithm : List.of(OURS, LOUVAIN, LEIDEN)) {
        String accuracy =
            input.truth().isEmpty() ? "" : ami(bench.find(algorithm, input, Map.of()), input);
        Timed timed = bench.stats(algorithm, input);
        report.row(
            input.name(),
            algorithm,
            timed.seconds(),
            ours.over(timed),
            score(timed.get("modularity").asDouble()),
            timed.get("communityCount").asLong(),
            accuracy);
      }
      report.atMost(
          input.name() + ": time over that of gds.louvain",
          1.0 / 3,
          ours.over(bench.stats(LOUVAIN, input)));
    }
  }

  static String ami(Found found, Input input) {
    return score(Agreement.of(found.communities(), input.truth().orElseThrow()).ami());
  }

  void louvainAlone() {
    bench.stats(LEIDEN, inputs.small());
    ourLouvain(inputs.small());
    report.table(
        "Our Louvain alone, on one thread",
        "graph",
        "seconds",
        "of which the detector",
        "gds.leiden, seconds",
        "times as fast",
        "modularity",
        "gds.leiden, modularity");
    for (Input input : inputs.compared()) {
      Timed ours = ourLouvain(input);
      Timed theirs = bench.stats(LEIDEN, input);
      double modularity = ours.get("modularity").asDouble();
      double theirModularity = theirs.get("modularity").asDouble();
      report.row(
          input.name(),
          ours.seconds(),
          ours.get("detectorSeconds").asDouble(),
          theirs.seconds(),
          theirs.over(ours),
          score(modularity),
          score(theirModularity));
      report.atLeast(
          input.name() + ": our Louvain's speed over gds.leiden's", 8, theirs.over(ours));
      report.atMost(
          input.name() + ": our Louvain's modularity below gds.leiden's",
          0.01,
          theirModularity - modularity);
    }
  }

  private Timed ourLouvain(Input input) {
    return bench.median("CALL probe.louvain($graph)", Map.of("graph", bench.projection(input)));
  }
}
