package org.edgeboost.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.LinkSettings;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.consensus.LinkQuery;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.predict.LinkPredictors;

/** The section on missing links: beside a default run, and beside a hub. */
record Linking(Bench bench, Inputs inputs, Report report) {
  private static final int ROUNDS = 3;

  void run() {
    besideStats();
    report.table("Links of a star", "leaves", "ms, model", "ms, localPath");
    int most = inputs.medium().graph().nodeCount();
    for (int leaves : List.of(most / 100, most / 10, most)) {
      GraphBuilder builder = new GraphBuilder(leaves + 1);
      for (int leaf = 1; leaf <= leaves; leaf++) {
        builder.addEdge(0, leaf);
      }
      Graph star = builder.build();
      Result result = EdgeBoost.run(star, Settings.builder().iterations(1).build());
      report.row(
          leaves,
          millis(() -> EdgeBoost.links(star, LinkSettings.builder().build())),
          millis(() -> result.links(new LinkQuery(LinkPredictors.localPath(), 10))));
    }
  }

  private void besideStats() {
    report.table(
        "Links",
        "graph",
        "computing, stats",
        "computing, links.write",
        "ratio",
        "links",
        "writing");
    Input input = inputs.medium();
    bench.once("edgeboost.links.stats", bench.projection(inputs.small()), Map.of());
    double stats = bench.stats("edgeboost", input).get("computeMillis").asLong() / 1e3;
    String copy = bench.store(input);
    Timed written =
        bench.once(
            "edgeboost.links.write", Bench.direct(copy), Map.of("writeRelationshipType", "LIKELY"));
    double computing = written.get("computeMillis").asLong() / 1e3;
    report.row(
        input.name(),
        stats,
        computing,
        computing / stats,
        written.get("relationshipsWritten").asLong(),
        written.seconds() - computing - written.get("preProcessingMillis").asLong() / 1e3);
  }

  /** The fastest of a few runs in this process. */
  private static double millis(Runnable work) {
    return DoubleStream.generate(
            () -> {
              long start = System.nanoTime();
              work.run();
              return (System.nanoTime() - start) / 1e6;
            })
        .limit(ROUNDS)
        .min()
        .orElseThrow();
  }
}
