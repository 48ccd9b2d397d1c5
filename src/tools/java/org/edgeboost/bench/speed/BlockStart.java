package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.measure.Agreement;

/**
 * The section on what the start by blocks changes. It runs in this JVM, where every edge's
 * co-community weight can be read. A second plain run shows what a seed alone changes.
 */
record BlockStart(Inputs inputs, Report report) {
  /** Any bound on the sweeps turns the blocks off, and no level comes near this one. */
  private static final Tuning PLAIN = new Tuning(OptionalDouble.empty(), Integer.MAX_VALUE, 999, 0);

  void run() {
    List<Input> graphs = new ArrayList<>(List.of(inputs.medium(), inputs.blurred()));
    graphs.addAll(inputs.readAll("large/com-dblp"));
    report.table(
        "The start by blocks",
        "graph",
        "start",
        "seconds",
        "mean change of an edge's w",
        "mean confidence",
        "modularity",
        "AMI");
    for (Input input : graphs) {
      Result reference = EdgeBoost.run(input.graph(), settings(PLAIN, 1));
      row(input, "plain", settings(PLAIN, 2), reference);
      row(input, "default", settings(Tuning.DEFAULT, 2), reference);
    }
  }

  private static Settings settings(Tuning tuning, long seed) {
    return Settings.builder().tuning(tuning).randomSeed(seed).concurrency(Bench.THREADS).build();
  }

  private void row(Input input, String name, Settings settings, Result reference) {
    Graph graph = input.graph();
    long start = System.nanoTime();
    Result result = EdgeBoost.run(graph, settings);
    report.row(
        input.name(),
        name,
        (System.nanoTime() - start) / 1e9,
        Report.score(meanChange(graph, reference, result)),
        Report.score(
            IntStream.range(0, graph.nodeCount())
                .mapToDouble(result::confidence)
                .average()
                .orElse(0)),
        Report.score(result.modularity()),
        input
            .truth()
            .map(truth -> Report.score(Agreement.of(truth, result.communities()).ami()))
            .orElse(""));
  }

  private static double meanChange(Graph graph, Result before, Result after) {
    double sum = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = graph.neighbor(entry);
        sum +=
            Math.abs(after.coCommunityWeight(node, other) - before.coCommunityWeight(node, other));
      }
    }
    return sum / (2.0 * graph.edgeCount());
  }
}
