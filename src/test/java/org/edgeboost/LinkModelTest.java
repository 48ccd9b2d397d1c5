package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.problem.Edges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's missing links. */
class LinkModelTest {
  private static final Network NETWORK = Lfr.of(1000, 0.2).generate(3);
  private static final Graph WHOLE = NETWORK.graph();
  private static final Graph SEEN = NETWORK.withMissing(0.1).graph();

  private record Link(int source, int target, double probability) {}

  private static List<Link> list(Links links) {
    ScoredPairs pairs = links.pairs();
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> new Link(pairs.first(i), pairs.second(i), pairs.value(i)))
        .toList();
  }

  private static List<Link> links(Graph graph, LinkSettings.Builder asked) {
    return list(EdgeBoost.links(graph, asked.build()));
  }

  private static Links links(
      Graph graph,
      NodeFeatures.Builder features,
      LinkSettings.Builder asked,
      Settings.Builder settings,
      Monitor monitor) {
    Knowledge none = Knowledge.builder(graph.nodeCount()).build();
    return EdgeBoost.links(graph, features.build(), none, asked.build(), settings.build(), monitor);
  }

  private static double shareInWhole(List<Link> links) {
    return links.stream().filter(link -> WHOLE.adjacent(link.source, link.target)).count()
        / (double) links.size();
  }

  @Test
  void theProbabilityIsNearTheShareFoundAndRisesWithIt() {
    List<Link> all = links(SEEN, LinkSettings.builder());
    assertThat(all).noneMatch(l -> l.source == l.target || SEEN.adjacent(l.source, l.target));
    double below = 0;
    for (double[] band : new double[][] {{0.005, 0.04}, {0.04, 0.2}, {0.2, 1}}) {
      List<Link> some =
          all.stream().filter(l -> l.probability >= band[0] && l.probability < band[1]).toList();
      double said = some.stream().mapToDouble(Link::probability).average().orElseThrow();
      assertThat(shareInWhole(some)).isBetween(said / 2, said * 2).isGreaterThan(below);
      below = shareInWhole(some);
    }
  }

  @Test
  void thePrecisionIsNearWhatEdgesHiddenFromOutsideGive() {
    int hidden = WHOLE.edgeCount() - SEEN.edgeCount();
    Links best = EdgeBoost.links(SEEN, LinkSettings.builder().topN(hidden).build());
    double found = shareInWhole(list(best));
    assertThat(found).isGreaterThan(0.2);
    assertThat(best.precision().orElseThrow()).isBetween(found * 0.6, found * 1.2);
    assertThat(best.adamicAdarPrecision().orElseThrow())
        .isBetween(0.1, best.precision().orElseThrow());
  }

  @Test
  void onARandomGraphNothingIsLikelyAndThePrecisionSaysSo() {
    Graph noise = Shapes.random(1000, 4000, false, new Random(1));
    Links links = EdgeBoost.links(noise, LinkSettings.builder().build());
    assertThat(links.precision().orElseThrow()).isLessThan(0.02);
    assertThat(list(links)).isNotEmpty().allMatch(link -> link.probability < 0.05);
  }

  @Test
  void theLimitsAndTheSourcesOnlyFilter() {
    List<Link> all = links(SEEN, LinkSettings.builder().topK(1000));
    assertThat(links(SEEN, LinkSettings.builder().topK(1000).sources(node -> node % 7 == 0)))
        .isEqualTo(all.stream().filter(link -> link.source % 7 == 0).toList());
    assertThat(links(SEEN, LinkSettings.builder().topK(1000).minProbability(0.2)))
        .isNotEmpty()
        .isEqualTo(all.stream().filter(link -> link.probability >= 0.2).toList());
    int[] taken = new int[1000];
    assertThat(links(SEEN, LinkSettings.builder().topK(2)))
        .isEqualTo(all.stream().filter(link -> taken[link.source]++ < 2).toList());
    assertThat(links(SEEN, LinkSettings.builder().topN(300)))
        .map(link -> Pair.of(link.source, link.target))
        .containsExactlyInAnyOrderElementsOf(
            all.stream()
                .sorted(Comparator.comparingDouble(link -> -link.probability))
                .map(link -> Pair.of(link.source, link.target))
                .distinct()
                .limit(300)
                .toList());
    assertThat(links(SEEN, LinkSettings.builder().topN(0))).isEmpty();
    assertThat(links(SEEN, LinkSettings.builder().topK(0))).isEmpty();
  }

  @Test
  void neitherThreadsNorTheUnitOfWeightsChangeAnything() {
    Graph graph = Shapes.random(150, 900, true, new Random(2));
    IntFunction<List<Object>> result =
        factor -> {
          GraphBuilder scaled = new GraphBuilder(150, true, Monitor.NONE);
          Edges.forEach(graph, (u, v, w) -> scaled.addEdge(u, v, w * factor), Monitor.NONE);
          Links links =
              links(
                  scaled.build(),
                  NodeFeatures.builder(150),
                  LinkSettings.builder().topN(200),
                  Settings.builder().concurrency(factor),
                  Monitor.NONE);
          return List.of(list(links), links.precision(), links.adamicAdarPrecision());
        };
    assertThat(result.apply(3)).isEqualTo(result.apply(1));
  }

  @Test
  void weightsTellTrueEdgesFromNoise() {
    GraphBuilder builder = new GraphBuilder(1000, true, Monitor.NONE);
    Edges.forEach(SEEN, builder::addEdge, Monitor.NONE);
    Random random = new Random(1);
    for (int i = 0; i < 15_000; i++) {
      builder.addEdge(random.nextInt(1000), random.nextInt(1000), 0.01);
    }
    Graph noisy = builder.build();
    assertThat(shareInWhole(links(noisy, LinkSettings.builder().topN(500))))
        .isGreaterThan(
            1.1 * shareInWhole(links(noisy.withoutWeights(), LinkSettings.builder().topN(500))));
  }

  @Test
  void featuresReachANodeWithoutEdgesAndNoiseIsLeftOut() {
    Graph graph = Planted.graph(200, 1, (u, v) -> u * v == 0 ? 0 : u / 20 == v / 20 ? 0.3 : 0.005);
    double[] noise = new Random(1).doubles(200).toArray();
    NodeFeatures.Builder features =
        NodeFeatures.builder(200).add("team", node -> "t" + node / 20).add("noise", n -> noise[n]);
    Links links =
        links(graph, features, LinkSettings.builder().topK(3), Settings.builder(), Monitor.NONE);
    assertThat(links.usedFeatures()).containsExactly("team");
    assertThat(list(links))
        .filteredOn(link -> link.source == 0)
        .hasSize(3)
        .allMatch(link -> link.target < 20 && link.probability > 0);
  }

  @Test
  void aTwoSidedGraphWithoutLabelsIsLearnt() {
    Graph graph = Planted.graph(200, 1, (u, v) -> (u + v) % 2 == 1 && u / 40 == v / 40 ? 0.5 : 0);
    assertThat(links(graph, LinkSettings.builder().topK(3)))
        .hasSize(600)
        .allMatch(link -> (link.source + link.target) % 2 == 1);
  }

  @Test
  void labelsOnAOneSidedGraphBarNoPair() {
    IntFunction<List<String>> labels =
        node -> node % 100 == 0 ? List.of("Person", "Admin") : List.of("Person");
    assertThat(links(SEEN, LinkSettings.builder().topK(1000).labels(labels)))
        .map(link -> Pair.of(link.source, link.target))
        .containsAll(
            links(SEEN, LinkSettings.builder().topK(1000).sources(node -> node % 100 == 0)).stream()
                .map(link -> Pair.of(link.source, link.target))
                .toList());
  }

  @Test
  void aGraphWithoutEdgesHasNoLinksAndNoPrecision() {
    for (int size = 0; size < 3; size++) {
      Links links = EdgeBoost.links(new GraphBuilder(size).build(), LinkSettings.builder().build());
      assertThat(list(links)).isEmpty();
      assertThat(links.isFitted()).isFalse();
      assertThat(links.precision()).isEmpty();
    }
  }

  @Test
  void theLeavesOfALargeStarAreCapped() {
    GraphBuilder star = new GraphBuilder(3001);
    IntStream.rangeClosed(1, 3000).forEach(leaf -> star.addEdge(0, leaf));
    Links links = EdgeBoost.links(star.build(), LinkSettings.builder().build());
    assertThat(links.isCapped(1)).isTrue();
    assertThat(links.pairs().size()).isEqualTo(30_000);
  }

  @Test
  void shortlistsOfALargeGraphLoseFewOfTheBestLinks() {
    Graph large = SEEN.withNodeCount(200_000);
    Set<Long> best = new HashSet<>();
    links(SEEN, LinkSettings.builder().topN(500))
        .forEach(l -> best.add(Pair.of(l.source, l.target)));
    assertThat(links(large, LinkSettings.builder().topN(500)))
        .filteredOn(link -> best.contains(Pair.of(link.source, link.target)))
        .hasSizeGreaterThan(490);
    assertThat(links(large, LinkSettings.builder().topK(100)))
        .hasSameSizeAs(links(SEEN, LinkSettings.builder().topK(100)));
  }

  @Test
  void theAnnouncedPeakLiesWithinTheEstimate() {
    Graph graph = Shapes.random(4200, 6000, true, new Random(1));
    for (LinkSettings.Builder asked :
        List.of(LinkSettings.builder().topK(40), LinkSettings.builder().topN(5000))) {
      NodeFeatures.Builder features = NodeFeatures.builder(4200);
      Ledger ledger = new Ledger();
      links(graph, features, asked, Settings.builder(), ledger).precision();
      MemoryRange range =
          EdgeBoost.estimateLinks(
              features.build(), graph.edgeCount(), true, asked.build(), Settings.defaults());
      assertThat(ledger.peak()).isBetween(Math.max(range.min(), range.max() / 2), range.max());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"learning links", "missing links", "testing links"})
  void aCancellationInAnyPhaseReachesTheCallerUnchanged(String phase) {
    RuntimeException stop = new IllegalStateException("terminated");
    Ledger cancelling =
        new Ledger() {
          private String current = "";

          @Override
          public void progress(String reached, double share) {
            current = reached;
          }

          @Override
          public void checkCancelled() {
            if (current.equals(phase)) {
              throw stop;
            }
          }
        };
    NodeFeatures.Builder none = NodeFeatures.builder(34);
    assertThatThrownBy(
            () ->
                links(
                        Shapes.karateClub(),
                        none,
                        LinkSettings.builder(),
                        Settings.builder(),
                        cancelling)
                    .precision())
        .isSameAs(stop);
  }

  @Test
  void limitsOutOfRangeAreRefused() {
    assertThatThrownBy(() -> LinkSettings.builder().topN(-1).build())
        .hasMessageContaining("`topN`");
    assertThatThrownBy(() -> LinkSettings.builder().minProbability(Double.NaN).build())
        .hasMessageContaining("`minProbability`");
  }

  @Test
  void oneSourceOfALargeGraphGetsAllTheLinksThatAreAskedFor() {
    // The first leaf of a hub has 199 candidates, and the other nodes have no edge.
    GraphBuilder star = new GraphBuilder(500_000);
    IntStream.rangeClosed(1, 200).forEach(leaf -> star.addEdge(0, leaf));
    LinkSettings asked = LinkSettings.builder().sources(node -> node == 1).topN(150).build();

    assertThat(EdgeBoost.links(star.build(), asked).pairs().size()).isEqualTo(150);
  }
}
