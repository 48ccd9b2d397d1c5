package org.edgeboost.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Chi-squared tests of each way to draw, against the scores of JGraphT. */
class SamplerTest {
  private static final Workers WORKERS = new Workers(2, Monitor.NONE);
  private static final double SIGNIFICANCE = 1e-3;

  enum Way {
    PROPOSALS,
    PROPOSALS_AFTER_A_SHORTFALL,
    SCAN,
    PACKED,
    LIST;

    Sampler sampler(Graph graph, WedgePredictor predictor, int mostEdges) {
      Candidates candidates = new Candidates(graph, predictor, Monitor.NONE);
      WedgeSampler wedges = new WedgeSampler(candidates, predictor, mostEdges, WORKERS);
      return switch (this) {
        case PROPOSALS ->
            (k, random, workspace, monitor) ->
                wedges.drawByProposals(k, 1, random, workspace, monitor);
        case PROPOSALS_AFTER_A_SHORTFALL ->
            (k, random, workspace, monitor) ->
                wedges.drawByProposals(k, 0.002, random, workspace, monitor);
        case SCAN -> wedges::drawByScan;
        case PACKED -> PackedSampler.within(1 << 20, candidates, WORKERS);
        case LIST -> new ListSampler(candidates, WORKERS);
      };
    }
  }

  static Stream<Arguments> everyWayAndPredictor() {
    return Stream.of(Way.values())
        .flatMap(
            way ->
                Stream.of(new Jaccard(), new AdamicAdar(), new CommonNeighbors())
                    .map(predictor -> Arguments.of(way, predictor.name(), predictor)));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("everyWayAndPredictor")
  void oneDrawFollowsTheScores(Way way, String name, WedgePredictor predictor) {
    Graph graph = Shapes.karateClub();
    Map<List<Long>, Double> chances = chancesOfSets(ReferenceScores.of(graph, name), 1);
    assertThat(fit(way.sampler(graph, predictor, 1), 1, chances, 12_000))
        .isGreaterThan(SIGNIFICANCE);
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("everyWayAndPredictor")
  void threeDrawsFollowSamplingWithoutReplacement(Way way, String name, WedgePredictor predictor) {
    Graph graph = Shapes.random(7, 10, false, new Random(5));
    Map<Long, Double> scores = ReferenceScores.of(graph, name);
    assertThat(scores).hasSizeBetween(6, 12);
    assertThat(fit(way.sampler(graph, predictor, 3), 3, chancesOfSets(scores, 3), 20_000))
        .isGreaterThan(SIGNIFICANCE);
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("everyWayAndPredictor")
  void scarceCandidatesOfANearCliqueFollowTheScores(
      Way way, String name, WedgePredictor predictor) {
    GraphBuilder builder = new GraphBuilder(12).addEdge(10, 0).addEdge(10, 11);
    for (int u = 0; u < 10; u++) {
      for (int v = u + (u % 3 == 0 ? 2 : 1); v < 10; v++) {
        builder.addEdge(u, v);
      }
    }
    Graph graph = builder.build();
    Map<List<Long>, Double> chances = chancesOfSets(ReferenceScores.of(graph, name), 1);
    assertThat(fit(way.sampler(graph, predictor, 1), 1, chances, 5_000))
        .isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void theTestTellsOnePredictorFromAnother() {
    Graph graph = Shapes.karateClub();
    Map<List<Long>, Double> chances = chancesOfSets(ReferenceScores.of(graph, "adamicAdar"), 1);
    assertThat(fit(Way.LIST.sampler(graph, new CommonNeighbors(), 1), 1, chances, 12_000))
        .isLessThan(1e-9);
  }

  /** The p-value of the drawn sets. */
  private static double fit(Sampler sampler, int k, Map<List<Long>, Double> chances, int draws) {
    SplittableRandom random = new SplittableRandom(1);
    Map<List<Long>, Integer> counts = new HashMap<>();
    for (int i = 0; i < draws; i++) {
      long[] drawn = sampler.draw(k, random, Workspace.NONE, Monitor.NONE);
      counts.merge(Arrays.stream(drawn, 0, k).sorted().boxed().toList(), 1, Integer::sum);
    }
    assertThat(chances.keySet()).containsAll(counts.keySet());
    double chiSquared = 0;
    for (var chance : chances.entrySet()) {
      double expected = chance.getValue() * draws;
      chiSquared += Math.pow(counts.getOrDefault(chance.getKey(), 0) - expected, 2) / expected;
    }
    return RegularizedGamma.Q.value((chances.size() - 1) / 2.0, chiSquared / 2);
  }

  /** The chance of each set, summed over the orders in which it can be drawn. */
  private static Map<List<Long>, Double> chancesOfSets(Map<Long, Double> scores, int k) {
    Map<List<Long>, Double> chances = Map.of(List.of(), 1.0);
    double total = scores.values().stream().mapToDouble(score -> score).sum();
    for (int size = 0; size < k; size++) {
      Map<List<Long>, Double> larger = new HashMap<>();
      chances.forEach(
          (set, chance) -> {
            double left = total - set.stream().mapToDouble(scores::get).sum();
            for (long pair : scores.keySet()) {
              TreeSet<Long> grown = new TreeSet<>(set);
              if (grown.add(pair)) {
                larger.merge(new ArrayList<>(grown), chance * scores.get(pair) / left, Double::sum);
              }
            }
          });
      chances = larger;
    }
    return chances;
  }
}
