package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeFeaturesTest {
  private static final int NODES = 120;
  private static final int SIZE = 30;

  /** Four groups, in each of which every tenth node has no edge. */
  private static final Graph GRAPH =
      Planted.graph(
          NODES, 1, (u, v) -> u % 10 == 0 || v % 10 == 0 ? 0 : u / SIZE == v / SIZE ? 0.3 : 0.01);

  private static final Map<String, IntFunction<Object>> KINDS =
      Map.of(
          "number", node -> 1e300 * (node / SIZE + own(node).nextDouble() / 10),
          "outlier", node -> node == 7 ? 1e15 : node / SIZE + own(node).nextDouble() / 10,
          "place", node -> List.of(node / SIZE % 2 * 1000 + node % 7, node / SIZE / 2 * 0.001),
          "category", node -> "group " + node / SIZE,
          "tags",
              node ->
                  List.of(
                      "all",
                      "own " + node,
                      node / SIZE + "/" + node % 3,
                      node / SIZE + "/" + (node + 1) % 3),
          "embedding", node -> embedding(node, 24),
          "longEmbedding", node -> embedding(node, 1536));

  private static SplittableRandom own(int node) {
    return new SplittableRandom(1000 + node);
  }

  private static double[] embedding(int node, int length) {
    SplittableRandom group = new SplittableRandom(node / SIZE);
    return own(node).doubles(length).map(noise -> 5 + noise + group.nextDouble()).toArray();
  }

  private static Settings.Builder quick() {
    return Settings.builder().iterations(10);
  }

  private static NodeFeatures one(int nodeCount, IntFunction<Object> values) {
    return NodeFeatures.builder(nodeCount).add("f", values).build();
  }

  private static Result run(Graph graph, IntFunction<Object> values, Settings.Builder settings) {
    return EdgeBoost.run(graph, one(graph.nodeCount(), values), settings.build(), Monitor.NONE);
  }

  static List<String> kinds() {
    return KINDS.keySet().stream().sorted().toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void nodesWithoutEdgesJoinTheirLikeAndNodesWithoutFeaturesGoByTheirEdges(String kind) {
    Result result =
        run(GRAPH, node -> node % 10 == 5 ? null : KINDS.get(kind).apply(node), quick());
    assertThat(Planted.ami(result.communities(), SIZE)).isCloseTo(1, within(1e-9));
    assertThat(result.featureWeight()).isEqualTo(Settings.DEFAULT_FEATURE_WEIGHT);
    assertThat(result.edgeCount()).isEqualTo(GRAPH.edgeCount());
    assertThat(result.modularity()).isEqualTo(Modularity.of(GRAPH, result.communities()));
  }

  @Test
  void propertiesCombineWhereEachTellsOnlyHalf() {
    NodeFeatures halves =
        NodeFeatures.builder(NODES)
            .add("odd", node -> node / SIZE % 2 == 1)
            .add("late", node -> node / SIZE / 2)
            .add("noise", node -> own(node).nextDouble())
            .build();
    Result result = EdgeBoost.run(GRAPH, halves, quick().build(), Monitor.NONE);
    assertThat(Planted.ami(result.communities(), SIZE)).isCloseTo(1, within(1e-9));
    assertThat(result.leftOutFeatures()).containsExactly("noise");
  }

  @Test
  void aGraphWithoutEdgesIsClusteredByItsFeatures() {
    Result result = run(new GraphBuilder(NODES).build(), KINDS.get("longEmbedding"), quick());
    assertThat(Planted.ami(result.communities(), SIZE)).isCloseTo(1, within(1e-9));
    assertThat(result.structured()).isFalse();
  }

  @Test
  void aValueThatOnlyOneGroupHasLinksItsNodes() {
    for (Object value : List.of(true, "vip", List.of("vip"), 1)) {
      Partition found = run(GRAPH, node -> node < SIZE ? value : null, quick()).communities();
      assertThat(found.community(0)).isEqualTo(found.community(1));
      assertThat(found.size(found.community(SIZE))).isEqualTo(1);
    }
    assertThat(run(GRAPH, node -> node % 2 == 0 ? true : null, quick()).leftOutFeatures())
        .containsExactly("f");
  }

  @Test
  void oneHeavyEdgeDoesNotLendItsWeightToTheFeatures() {
    GraphBuilder heavy = new GraphBuilder(NODES, true, Monitor.NONE).addEdge(1, 2, 1e6);
    for (int u = 0; u < NODES; u++) {
      for (int v = 0; v < u; v++) {
        heavy.addEdge(u, v, u / SIZE == v / SIZE && (u + v) % 3 == 0 ? 1 : 0);
      }
    }
    Graph graph = heavy.build();
    Partition found = run(graph, node -> node < NODES / 2, quick()).communities();
    assertThat(found.community(NODES / 2)).isNotEqualTo(found.community(NODES - 1));
  }

  @Test
  void aSupernodeStaysAlone() {
    Graph star = Planted.graph(NODES, 1, (u, v) -> u == 0 ? 1 : u / SIZE == v / SIZE ? 0.3 : 0);
    Partition found = run(star, KINDS.get("category"), quick().maxDegree(50)).communities();
    assertThat(found.size(found.community(0))).isEqualTo(1);
  }

  @Test
  void theEstimateCoversManyRareTagsOnOneLabelOfThree() {
    NodeFeatures features =
        one(
            3000,
            node ->
                node % 3 == 1 ? own(node).ints(400).mapToObj(Integer::toString).toList() : null);
    Ledger ledger = new Ledger();
    EdgeBoost.run(new GraphBuilder(3000).build(), features, quick().build(), ledger);
    assertThat(ledger.peak())
        .isLessThan(EdgeBoost.estimate(features, 0, false, quick().build()).max());
  }

  @Test
  void thousandsOfSmallCategoriesStayApart() {
    Result result = run(new GraphBuilder(3000).build(), node -> "id " + node / 3, quick());
    assertThat(Planted.ami(result.communities(), 3)).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void noiseIsLeftOutAndChangesNothing(int kind) {
    Graph graph = Lfr.of(300, 0.3).generate(kind).graph();
    List<IntFunction<Object>> noises =
        List.of(
            node -> own(node).nextDouble(),
            node -> own(node).doubles(200).toArray(),
            node -> "c" + own(node).nextInt(5),
            node -> own(node).ints(6, 0, 50).mapToObj(tag -> "t" + tag).toList(),
            node -> List.of("the same for all"),
            node -> null);
    Result result = run(graph, noises.get(kind), quick());
    assertThat(result.leftOutFeatures()).containsExactly("f");
    assertThat(result.featureWeight()).isZero();
    assertThat(result.communities()).isEqualTo(EdgeBoost.run(graph, quick().build()).communities());
  }

  @Test
  void aFeatureOfOneSideIsJudgedByTheNodesThatShareANeighbor() {
    Graph twoSided =
        Planted.graph(NODES, 1, (u, v) -> u % 2 != v % 2 && u / SIZE == v / SIZE ? 0.4 : 0);
    assertThat(
            run(twoSided, node -> node % 2 == 0 ? "g" + node / SIZE : null, quick())
                .leftOutFeatures())
        .isEmpty();
    assertThat(
            run(twoSided, node -> node % 2 == 0 ? own(node).nextDouble() : null, quick())
                .leftOutFeatures())
        .containsExactly("f");
  }

  @Test
  void aGivenWeightDecidesBetweenEdgesAndFeaturesThatDisagree() {
    IntFunction<Object> across = node -> "c" + node % 4;
    Result features = run(GRAPH, across, quick().featureWeight(20));
    assertThat(IntStream.range(0, NODES))
        .allMatch(node -> features.communities().community(node) == node % 4);
    assertThat(run(GRAPH, across, quick().featureWeight(0)).communities())
        .isEqualTo(EdgeBoost.run(GRAPH, quick().build()).communities());
  }

  @Test
  void linksReachANodeWithoutEdgesAndAreNeverEdges() {
    ScoredPairs links = run(GRAPH, KINDS.get("embedding"), quick()).links(3);
    assertThat(IntStream.range(0, links.size()))
        .noneMatch(i -> GRAPH.adjacent(links.first(i), links.second(i)));
    assertThat(IntStream.range(0, links.size()).filter(i -> links.first(i) == 0).map(links::second))
        .hasSize(3)
        .allMatch(target -> target < SIZE);
  }

  static List<Arguments> badValues() {
    return List.of(
        arguments(1.5, "x", "is a string, but that of node #0 is a number"),
        arguments("x", true, "is a boolean, but that of node #0 is a string"),
        arguments(List.of("x"), "x", "is a string, but that of node #0 is a list of strings"),
        arguments(new long[2], new float[3], "length 3, but that of node #0 is one of length 2"),
        arguments(new float[200], new float[201], "length 201"),
        arguments(1, Double.NaN, "is NaN"),
        arguments(new float[] {1}, new float[] {Float.POSITIVE_INFINITY}, "holds Infinity"),
        arguments(List.of(1), List.of(1, "x"), "neither only numbers nor only strings"),
        arguments(1, LocalDate.EPOCH, "is a date, but that of node #0 is a number"),
        arguments(1, Map.of(), "of a type that cannot be compared"));
  }

  @ParameterizedTest
  @MethodSource("badValues")
  void aBadValueIsRefusedWithItsNodeAndProperty(Object good, Object bad, String cause) {
    NodeFeatures features =
        NodeFeatures.builder(NODES)
            .add("f", node -> node == 77 ? bad : good)
            .nodeNames(node -> "#" + node)
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoost.run(GRAPH, features, quick().build(), Monitor.NONE))
        .withMessageContainingAll("'f' of node #77", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"number", "category", "tags", "longEmbedding"})
  void theEstimateCoversThePeakAndThreadsChangeNothing(String kind) throws IllegalAccessException {
    Graph graph = Planted.graph(2100, 1, (u, v) -> u / SIZE == v / SIZE ? 0.15 : 0.0003);
    NodeFeatures features = one(2100, KINDS.get(kind));
    Settings.Builder builder = Settings.builder().consensus(Consensus.MEDIAN).iterations(4);
    Settings settings = builder.concurrency(Workers.threadsFor(4)).build();
    Ledger ledger = new Ledger();
    Result result = EdgeBoost.run(graph, features, settings, ledger);

    ReachableArrays arrays = new ReachableArrays();
    arrays.add(graph);
    long real = arrays.add(result);
    assertThat(ledger.held()).isBetween(real, real + real / 3);
    assertThat(result.structured()).isTrue();
    MemoryRange range = EdgeBoost.estimate(features, graph.edgeCount(), false, settings);
    assertThat(ledger.peak()).isBetween(range.max() / 4, range.max());
    assertThat(
            EdgeBoost.run(graph, features, builder.concurrency(1).build(), Monitor.NONE)
                .communities())
        .isEqualTo(result.communities());
  }
}
