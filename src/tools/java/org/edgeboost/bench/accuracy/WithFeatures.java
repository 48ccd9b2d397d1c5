package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.FeaturePipeline;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.TagVectors;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;

/** The graphs whose nodes have tags, clustered with those in several forms, and by GDS. */
record WithFeatures(Inputs inputs, Runs runs, Report report) {
  private static final String TITLE = "With node features";
  private static final List<String> COLUMNS =
      List.of(
          "edges alone",
          "tags",
          "embeddings",
          "noise",
          FeaturePipeline.NAME,
          "NMI, with `communityCount`");

  void run() {
    if (inputs.suite("attributed").cases().isEmpty()) {
      report.leftOut(TITLE);
      return;
    }
    report.table(TITLE, "graph", COLUMNS);
    for (Suite suite : inputs.suites("attributed", "typed")) {
      Means means = new Means();
      for (Case input : suite.cases()) {
        List<List<String>> tags = inputs.tags(input.network());
        if (!tags.isEmpty()) {
          List<Double> scores = scores(input, tags);
          report.row(input.network().name(), scores);
          IntStream.range(0, scores.size()).forEach(i -> means.add(scores.get(i), i));
        }
      }
      report.row(
          "mean of " + suite.name(),
          IntStream.range(0, COLUMNS.size()).mapToObj(i -> means.get(i)).toList());
    }
    for (Case poorEdges : inputs.suite("broad").casesOf("broad/flickr")) {
      report.row(poorEdges.network().name(), scores(poorEdges, inputs.tags(poorEdges.network())));
    }
  }

  private List<Double> scores(Case input, List<List<String>> tags) {
    Network network = input.network();
    List<double[]> vectors = TagVectors.of(tags);
    List<IntFunction<@Nullable Object>> forms =
        List.of(
            node -> null,
            tags::get,
            vectors::get,
            node -> new SplittableRandom(node).doubles(64).toArray());
    List<Double> scores = new ArrayList<>();
    for (IntFunction<@Nullable Object> form : forms) {
      scores.add(mean(seed -> score(input, form, Settings.builder().randomSeed(seed)).ami()));
    }
    scores.add(mean(seed -> input.score(runs.byFeaturePipeline(network, vectors, seed)).ami()));
    int count = network.groups().size();
    scores.add(
        mean(
            seed ->
                score(input, tags::get, Settings.builder().randomSeed(seed).communityCount(count))
                    .nmi()));
    return scores;
  }

  private double mean(LongToDoubleFunction score) {
    return inputs.seeds().stream().mapToDouble(score::applyAsDouble).average().orElseThrow();
  }

  private static Case.Score score(
      Case input, IntFunction<@Nullable Object> values, Settings.Builder settings) {
    NodeFeatures features =
        NodeFeatures.builder(input.network().nodeCount()).add("feature", values).build();
    return input.score(
        EdgeBoost.run(input.graph(), features, settings.build(), Monitor.NONE).communities());
  }
}
