package org.edgeboost.bench.speed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.bench.data.FeaturePipeline;

/** The sections on node features. The embeddings are made by FastRP, and read from a projection. */
record Embeddings(Options options, Inputs inputs, Report report) {
  private static final int LENGTH = 128;
  private static final int LONG = 1536;

  /** The estimate counts on the most links, and would refuse the largest graph in this heap. */
  private static final Map<String, Object> FEW = Map.of("iterations", 10, "sudo", true);

  void besideGds() {
    Input input = inputs.medium();
    table("With an embedding on each node, in a heap of 4 GB");
    try (Bench bench = server(input, "4g")) {
      String small = embedded(bench, inputs.small(), LENGTH);
      byGds(bench, small);
      bench.once("edgeboost.stats", small, keys(LENGTH));

      String graph = embedded(bench, input, LENGTH);
      row(bench, input, LENGTH, Map.of());
      embedded(bench, input, LONG);
      row(bench, input, LONG, Map.of());
      // Last, since it adds relationships to the projection.
      double theirs = byGds(bench, graph);
      report.row(input.name(), LENGTH, FeaturePipeline.NAME, theirs, "");
    }
  }

  void atTenTimesTheNodes() {
    Input large = inputs.generated(1_280_000);
    table("With an embedding on each node and `iterations: 10`, in a heap of 15 GB");
    try (Bench bench = server(large, "15g")) {
      for (Input input : List.of(inputs.generated(128_000), large)) {
        embedded(bench, input, LENGTH);
        row(bench, input, LENGTH, FEW);
      }
    }
  }

  private void table(String title) {
    report.table(title, "graph", "numbers", "method", "seconds", "estimate, MiB");
  }

  private Bench server(Input input, String heap) {
    return new Bench(heap, options.rounds(), List.of(input), options.jvmOptions(heap));
  }

  private static Map<String, Object> keys(int length) {
    return Map.of("featureProperties", "numbers" + length);
  }

  private static String embedded(Bench bench, Input input, int length) {
    String graph = bench.projection(input);
    bench.once(
        "gds.fastRP.mutate",
        graph,
        Map.of(
            "embeddingDimension",
            length,
            "iterationWeights",
            List.of(1.0, 1.0),
            "nodeSelfInfluence",
            1.0,
            "randomSeed",
            1,
            "mutateProperty",
            "numbers" + length));
    return graph;
  }

  private void row(Bench bench, Input input, int length, Map<String, Object> further) {
    Map<String, Object> keys = new HashMap<>(keys(length));
    keys.putAll(further);
    String graph = bench.projection(input);
    long bytes = bench.once("edgeboost.stats.estimate", graph, keys).get("bytesMax").asLong();
    Timed timed = bench.once("edgeboost.stats", graph, keys);
    if (timed.get("configuration").get("featureWeight").asDouble() == 0) {
      throw new IllegalStateException("The run left out the embedding of " + length + " numbers.");
    }
    report.row(input.name(), length, "edgeboost", timed.seconds(), Report.mebibytes(bytes));
  }

  private static double byGds(Bench bench, String graph) {
    return FeaturePipeline.steps("numbers" + LENGTH, LENGTH, Bench.THREADS, 1).stream()
        .mapToDouble(step -> bench.once(step.procedure(), graph, step.keys()).seconds())
        .sum();
  }
}
