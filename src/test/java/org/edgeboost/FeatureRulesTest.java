package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.detect.Significance;
import org.edgeboost.detect.Walktrap;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How values are compared, and which properties are kept. */
class FeatureRulesTest {
  private static final int NODES = 160;
  private static final int SIZE = 40;
  private static final Graph NO_EDGES = new GraphBuilder(NODES).build();
  private static final Graph GROUPS =
      Planted.graph(NODES, 1, (u, v) -> u / SIZE == v / SIZE ? 0.15 : 0.01);

  private static double noise(int node, int position) {
    return new SplittableRandom(10_000L * node + position).nextGaussian();
  }

  private static double[] list(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }

  private static double[] topic(int node, int length, double factor) {
    return list(length, i -> factor * (noise(-1 - node / SIZE, i) + noise(node, i) / 3));
  }

  private static Settings.Builder quick() {
    return Settings.builder().iterations(10);
  }

  private static Result run(Graph graph, IntFunction<Object> values, Settings.Builder settings) {
    NodeFeatures features = NodeFeatures.builder(graph.nodeCount()).add("f", values).build();
    return EdgeBoost.run(graph, features, settings.build(), Monitor.NONE);
  }

  private static Arguments kind(String name, String metric, IntFunction<Object> values) {
    return arguments(name, metric, values);
  }

  static List<Arguments> kinds() {
    List<Arguments> kinds = new ArrayList<>();
    for (int length : new int[] {12, 16, 200}) {
      kinds.add(
          kind(
              "components",
              "euclidean",
              n -> list(length, i -> noise(n, i) + (i < 2 ? 12 * (n / SIZE >> i & 1) : 0))));
      kinds.add(
          kind("readings", "euclidean", n -> list(length, i -> 9 + 3 * (n / SIZE) + noise(n, i))));
      kinds.add(
          kind(
              "sales",
              "euclidean",
              n -> list(length, i -> Math.pow(9, (int) (n / SIZE)) * Math.exp(noise(n, i) / 3))));
      kinds.add(
          kind(
              "units",
              "scaled",
              n -> list(length, i -> (9 + topic(n, length, 1)[i]) * Math.pow(10, i % 4))));
      // A few tight topics can spread the positions as unevenly as principal components do.
      kinds.add(
          kind(
              "any length", "cosine|euclidean", n -> topic(n, 4 * length, Math.exp(noise(n, -1)))));
    }
    kinds.add(
        kind(
            "counts",
            "cosine",
            n -> list(80, i -> i % 4 == n / SIZE && noise(n, i) > -0.5 ? 1 + n % 9 * i : 0)));
    kinds.add(kind("copies", "cosine", n -> topic(n % SIZE < 20 ? n : n / SIZE * SIZE, 32, 1)));
    kinds.add(kind("UUIDs", "category", n -> new UUID(7, n / SIZE)));
    kinds.add(kind("blank tags", "tags", n -> List.of("", " \u00a0", "t" + n / SIZE)));
    kinds.add(kind("waits", "euclidean", n -> Duration.ofMinutes(600 * (n / SIZE + 1) + n % 9)));
    kinds.add(
        kind(
            "places",
            "euclidean",
            n -> NodeFeatures.place(20 * (n / SIZE), (n % 2 * 2 - 1) * (180 - n % 9 / 50.0))));
    return kinds;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void valuesAloneShowHowTheyAreMeant(String name, String metric, IntFunction<Object> values) {
    Result result = run(NO_EDGES, values, quick());
    assertThat(Planted.ami(result.communities(), SIZE)).isGreaterThan(0.999);
    assertThat(result.featureMetrics().get("f")).matches(metric);
    assertThat(run(NO_EDGES, values, quick().featureMetrics(result.featureMetrics())).communities())
        .isEqualTo(result.communities());
  }

  @Test
  void copiesStayInATopicWhoseOtherValuesAreOnlyRoughlyAlike() {
    // The first half of each topic is one post.
    IntUnaryOperator post = n -> n % SIZE < SIZE / 2 ? n / SIZE * SIZE : n;
    IntFunction<Object> embeddings =
        n -> list(200, i -> noise(-1 - n / SIZE, i) + 1.2 * noise(post.applyAsInt(n), i));
    IntFunction<Object> tags =
        n ->
            new SplittableRandom(post.applyAsInt(n))
                .ints(8, 0, 20)
                .mapToObj(tag -> n / SIZE + "/" + tag)
                .toList();
    for (IntFunction<Object> values : List.of(embeddings, tags)) {
      assertThat(Planted.ami(run(NO_EDGES, values, quick()).communities(), SIZE))
          .isGreaterThan(0.9);
    }
  }

  @Test
  void theEdgesOrTheUserOverruleTheLookOfTheValues() {
    // A fan: the angle tells the group, and the length nothing.
    IntFunction<Object> fan =
        n -> {
          double angle = 0.6 + 0.1 * (n / SIZE) + n % 7 / 1000.0;
          return list(2, i -> (9 + 2 * noise(n, 0)) * Math.sin(angle + i * Math.PI / 2));
        };
    assertThat(run(NO_EDGES, fan, quick()).featureMetrics()).containsEntry("f", "euclidean");
    assertThat(run(GROUPS, fan, quick()).featureMetrics()).containsEntry("f", "cosine");
    Result told = run(NO_EDGES, fan, quick().featureMetrics(Map.of("f", "COSINE")));
    assertThat(Planted.ami(told.communities(), SIZE)).isGreaterThan(0.999);
  }

  @Test
  void numbersCanBeCodes() {
    Result codes =
        run(NO_EDGES, n -> (1L << 60) + n / 4, quick().featureMetrics(Map.of("f", "category")));
    assertThat(Planted.ami(codes.communities(), 4)).isGreaterThan(0.999);
    Result tags =
        run(
            NO_EDGES,
            n -> n % 2 == 0 ? new long[] {n / SIZE} : new double[] {1000 + n, (int) (n / SIZE)},
            quick().featureMetrics(Map.of("f", "tags")));
    assertThat(Planted.ami(tags.communities(), SIZE)).isGreaterThan(0.999);
  }

  @Test
  void aMetricThatCannotBeMeantIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(GROUPS, n -> "a", quick().featureMetrics(Map.of("f", "cosine"))))
        .withMessageContainingAll("is a string", "'cosine' cannot", "'category'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(GROUPS, n -> 1, quick().featureMetrics(Map.of("g", "scaled"))))
        .withMessageContaining("'g'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> quick().featureMetrics(Map.of("f", "manhattan")))
        .withMessageContaining("'euclidean'");
  }

  @Test
  void aBlankStringAmongNumbersIsAbsent() {
    assertThat(run(GROUPS, n -> n % 5 == 0 ? "\t" : n / SIZE, quick()).communities())
        .isEqualTo(run(GROUPS, n -> n % 5 == 0 ? null : n / SIZE, quick()).communities());
  }

  @Test
  void randomEdgesCannotSpeakAgainstGroupsButGoodEdgesCan() {
    Graph random = Planted.graph(NODES, 1, (u, v) -> 0.04);
    assertThat(run(random, n -> topic(n, 32, 1), quick()).leftOutFeatures()).isEmpty();
    assertThat(run(random, n -> list(32, i -> noise(n, i)), quick()).leftOutFeatures()).hasSize(1);
    assertThat(run(GROUPS, n -> topic(n % 4 * SIZE + n / 4, 32, 1), quick()).leftOutFeatures())
        .hasSize(1);
  }

  @Test
  void aSlightLeadSufficesOnlyBesidePoorEdges() {
    int nodes = 1200;
    IntFunction<Object> tenths = n -> "c" + n % 10;
    Settings.Builder once = Settings.builder().consensus(Consensus.MEDIAN).iterations(1);
    Graph poor = Planted.graph(nodes, 1, (u, v) -> u % 10 == v % 10 ? 0.036 : 0.024);
    assertThat(run(poor, tenths, once).leftOutFeatures()).isEmpty();
    Graph good =
        Planted.graph(nodes, 1, (u, v) -> u / 300 != v / 300 ? 0 : u % 10 == v % 10 ? 0.15 : 0.1);
    assertThat(run(good, tenths, once).leftOutFeatures()).hasSize(1);
  }

  @Test
  void nodesWithoutEdgesOrValuesChangeNoLink() {
    IntFunction<Object> values = n -> n < NODES ? topic(n, 100, 1 + n % 3) : null;
    Result alone = run(GROUPS, values, quick());
    Result among = run(GROUPS.withNodeCount(9000), values, quick());
    assertThat(IntStream.range(0, NODES).mapToDouble(among::confidence).toArray())
        .isEqualTo(IntStream.range(0, NODES).mapToDouble(alone::confidence).toArray());
    assertThat(Arrays.copyOf(among.communities().toArray(), NODES))
        .isEqualTo(alone.communities().toArray());
  }

  @Test
  void aDetectorRefusesBeforeTheSearch() {
    NodeFeatures features = NodeFeatures.builder(10_001).add("f", node -> node).build();
    for (Settings.Builder settings :
        List.of(quick().detector(new Significance()), quick().detector(new Walktrap()))) {
      List<String> phases = new ArrayList<>();
      Monitor monitor =
          new Monitor() {
            @Override
            public void progress(String phase, double share) {
              phases.add(phase);
            }
          };
      Graph graph = new GraphBuilder(10_001).build();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> EdgeBoost.run(graph, features, settings.build(), monitor))
          .withMessageStartingWith("The detector");
      assertThat(phases).contains("reading features").doesNotContain("linking similar nodes");
    }
  }
}
