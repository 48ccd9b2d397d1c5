package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import java.util.Random;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.method.RunEstimate;
import org.edgeboost.internal.problem.Edges;
import org.junit.jupiter.api.Test;

/** Examples teach the scale and the weights, and direction links nodes. */
class FittingTest {
  private static Result run(Graph graph, Knowledge.Builder knowledge, Settings settings) {
    return EdgeBoost.run(
        graph, NodeFeatures.none(graph.nodeCount()), knowledge.build(), settings, Monitor.NONE);
  }

  private static Knowledge.Builder knowing(int nodeCount, int every, int size) {
    return Knowledge.builder(nodeCount).knownGroups(node -> node % every == 0 ? node / size : null);
  }

  @Test
  void knownGroupsChooseBetweenTopicsAndSubtopics() {
    Graph graph = Planted.topics();
    for (int size : new int[] {20, 100}) {
      // Nothing is known of the last topic, so only the scale can set it right.
      Knowledge.Builder knowledge =
          Knowledge.builder(400)
              .knownGroups(node -> node < 300 && node % 5 == 0 ? node / size : null);

      Result result = run(graph, knowledge, Settings.defaults());

      assertThat(Planted.ami(result.communities(), size)).isGreaterThan(0.97);
      assertThat(result.fit().getAsDouble()).isGreaterThan(0.8);
      assertThat(run(graph, knowledge, result.settings()).communities())
          .isEqualTo(result.communities());
    }
  }

  @Test
  void judgedEdgesChooseTheScale() {
    Graph graph = Planted.topics();
    Knowledge.Builder knowledge = Knowledge.builder(400);
    for (int node = 0; node < 400; node += 2) {
      int other = graph.neighbor(graph.start(node) + node % graph.degree(node));
      knowledge =
          node / 20 == other / 20
              ? knowledge.mustLink(node, other)
              : knowledge.cannotLink(node, other);
    }

    assertThat(Planted.ami(run(graph, knowledge, Settings.defaults()).communities(), 20))
        .isGreaterThan(0.97);
  }

  @Test
  void examplesThatTheGraphSaysNothingOfChangeNoSetting() {
    Random random = new Random(1);

    Result result =
        run(
            Planted.topics(),
            Knowledge.builder(400).knownGroups(node -> node % 10 == 0 ? random.nextInt(4) : null),
            Settings.defaults());

    assertThat(result.settings().tuning().gamma()).isEmpty();
    assertThat(result.fitsExamples()).isFalse();
  }

  @Test
  void aMisleadingTypeIsWeighedDown() {
    Graph cards = Planted.graph(240, 1, (u, v) -> u / 40 == v / 40 ? 0.15 : 0.002);
    Graph addresses = Planted.graph(240, 2, (u, v) -> u % 8 == v % 8 ? 0.6 : 0);
    Graph both =
        Planted.graph(240, 1, (u, v) -> cards.adjacent(u, v) || addresses.adjacent(u, v) ? 1 : 0);
    Knowledge.Builder typed = Knowledge.builder(240).type("CARD", cards).type("IP", addresses);
    Settings given = Settings.builder().relationshipTypeWeights(Map.of("IP", 0.05)).build();
    Knowledge.Builder knowledge = knowing(240, 7, 40).type("CARD", cards).type("IP", addresses);

    Result fitted = run(both, knowledge, Settings.defaults());

    assertThat(Planted.ami(run(both, typed, Settings.defaults()).communities(), 40))
        .isLessThan(0.1);
    assertThat(Planted.ami(run(both, typed, given).communities(), 40)).isGreaterThan(0.9);
    assertThat(fitted.settings().relationshipTypeWeights()).contains(Map.of("IP", 0.1));
    assertThat(Planted.ami(fitted.communities(), 40)).isGreaterThan(0.9);
    assertThat(run(both, knowledge, fitted.settings()).communities())
        .isEqualTo(fitted.communities());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(both, Knowledge.builder(240), given))
        .withMessageContaining("names 'IP'");
  }

  @Test
  void featuresThatTheExamplesFollowAreWeighedUp() {
    Graph graph =
        Planted.graph(300, 1, (u, v) -> u % 5 == v % 5 ? 0.15 : u / 100 == v / 100 ? 0.02 : 0.002);
    NodeFeatures features =
        NodeFeatures.builder(300).add("kind", node -> "kind " + node / 100).build();
    Knowledge knowledge = knowing(300, 7, 100).build();
    Ledger ledger = new Ledger();

    Result result = EdgeBoost.run(graph, features, knowledge, Settings.defaults(), ledger);

    assertThat(result.featureWeight()).isGreaterThan(1);
    assertThat(Planted.ami(result.communities(), 100)).isGreaterThan(0.85);
    RunEstimate estimate =
        new RunEstimate(
            300,
            graph.edgeCount(),
            false,
            features.properties(),
            Settings.defaults(),
            false,
            ThreadedRunner.FACTORY);
    assertThat(ledger.peak())
        .isLessThan(estimate.peak().max() + estimate.knowledge(true, 0, false, false));
  }

  @Test
  void aFeatureWithAMetricMayBeLeftOutBesideExamples() {
    Graph graph = Planted.graph(60, 1, (u, v) -> u / 20 == v / 20 ? 0.5 : 0.01);
    NodeFeatures features =
        NodeFeatures.builder(60)
            .add("team", node -> "team " + node / 20)
            .add("empty", node -> null)
            .build();
    Settings settings = Settings.builder().featureMetrics(Map.of("empty", "category")).build();

    Result result =
        EdgeBoost.run(graph, features, knowing(60, 5, 20).build(), settings, Monitor.NONE);

    assertThat(result.leftOutFeatures()).containsExactly("empty");
    assertThat(Planted.ami(result.communities(), 20)).isEqualTo(1);
  }

  @Test
  void directionShowsGroupsThatTheEdgesDoNot() {
    Graph graph = Planted.graph(60, 1, (u, v) -> 0.4);
    Random random = new Random(1);
    Knowledge.Builder arcs = Knowledge.builder(60);
    Edges.forEach(
        graph,
        (u, v, weight) -> {
          boolean forward = u / 30 != v / 30 || random.nextBoolean();
          arcs.arc(forward ? u : v, forward ? v : u);
        },
        Monitor.NONE);

    assertThat(Planted.ami(run(graph, arcs, Settings.defaults()).communities(), 30))
        .isGreaterThan(0.75);
  }
}
