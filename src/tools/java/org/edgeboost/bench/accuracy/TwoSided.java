package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.LinkSettings;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.predict.LinkPredictors;

/** What paths of three give on the graphs of several labels: as communities, and as links. */
record TwoSided(Inputs inputs, Report report) {
  private static final String TITLE = "Paths of three";
  private static final int TOP_K = 10;
  private static final Ours BY_PATHS =
      new Ours("localPath", settings -> settings.linkPredictor(LinkPredictors.localPath()));

  void run() {
    List<Case> cases = inputs.suite("typed").cases();
    if (cases.isEmpty()) {
      report.leftOut(TITLE);
      return;
    }
    report.table(
        TITLE,
        "graph",
        List.of(
            "AMI, jaccard", "AMI, localPath", "top ten, by popularity", "top ten, `links.stream`"));
    for (Case input : cases) {
      Graph graph = new Case(input.network().withMissing(0.2), 0.2).graph();
      Graph full = input.graph();
      // Only the nodes of the first label have a known group.
      BitSet sources = new BitSet();
      input.network().groups().stream().flatMapToInt(Arrays::stream).forEach(sources::set);
      double places = (double) TOP_K * sources.cardinality();
      report.row(
          input.network().name(),
          List.of(
              ami(Ours.DEFAULT, input),
              ami(BY_PATHS, input),
              hitsByPopularity(graph, full, sources) / places,
              hitsByModel(graph, full, sources) / places));
    }
  }

  private double ami(Ours method, Case input) {
    return inputs.seeds().stream()
        .mapToDouble(seed -> input.score(method.run(input.graph(), seed).communities()).ami())
        .average()
        .orElseThrow();
  }

  private static long hitsByPopularity(Graph graph, Graph full, BitSet sources) {
    List<Integer> popular =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> !sources.get(node))
            .boxed()
            .sorted(Comparator.comparingInt(node -> -graph.degree(node)))
            .toList();
    return sources.stream()
        .mapToLong(
            node ->
                popular.stream()
                    .filter(other -> !graph.adjacent(node, other))
                    .limit(TOP_K)
                    .filter(other -> full.adjacent(node, other))
                    .count())
        .sum();
  }

  private static long hitsByModel(Graph graph, Graph full, BitSet sources) {
    LinkSettings asked =
        LinkSettings.builder()
            .labels(node -> List.of(sources.get(node) ? "first" : "other"))
            .sources(sources::get)
            .build();
    ScoredPairs links = EdgeBoost.links(graph, asked).pairs();
    return IntStream.range(0, links.size())
        .filter(i -> full.adjacent(links.first(i), links.second(i)))
        .count();
  }
}
