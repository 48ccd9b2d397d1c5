package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.bench.data.Shapes.blocks;
import static org.edgeboost.bench.data.Shapes.chainOfCliques;
import static org.edgeboost.bench.data.Shapes.heavyBlocks;
import static org.edgeboost.bench.data.Shapes.times;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

class DefaultMethodTest {
  @Test
  void oneCliqueIsOneCommunity() {
    for (int size : new int[] {1, 2, 3, 4, 5, 8, 40}) {
      assertDrawnAs(chainOfCliques(size), blocks(size));
    }
  }

  @Test
  void aStarIsOneCommunity() {
    for (int size : new int[] {3, 4, 9, 300}) {
      GraphBuilder star = new GraphBuilder(size);
      IntStream.range(1, size).forEach(leaf -> star.addEdge(0, leaf));
      assertDrawnAs(star.build(), blocks(size));
    }
  }

  @Test
  void bridgedCliquesAreSeparateHoweverMany() {
    for (int count : new int[] {2, 3, 5, 10, 200}) {
      for (int size : new int[] {3, 4, 7}) {
        assertDrawnAs(chainOfCliques(times(count, size)), blocks(times(count, size)));
      }
    }
    assertDrawnAs(chainOfCliques(20, 3, 4, 12), blocks(20, 3, 4, 12));
  }

  @Test
  void cliquesWhoseBridgesMakeATriangleAreSeparate() {
    Graph triangles = edit(chainOfCliques(3, 3, 3), 9).addEdge(2, 5).addEdge(2, 6).build();
    assertDrawnAs(triangles, blocks(3, 3, 3));
  }

  @Test
  void aLeafGoesWithItsClique() {
    assertDrawnAs(edit(chainOfCliques(4, 4), 9).addEdge(7, 8).build(), blocks(4, 5));
    assertDrawnAs(edit(chainOfCliques(3, 3, 3), 10).addEdge(8, 9).build(), blocks(3, 3, 4));
  }

  @Test
  void twoBridgedSquaresAreSeparate() {
    GraphBuilder squares = new GraphBuilder(8).addEdge(3, 4);
    IntStream.range(0, 8).forEach(u -> squares.addEdge(u, u / 4 * 4 + (u + 1) % 4));
    assertDrawnAs(squares.build(), blocks(4, 4));
  }

  @Test
  void aCompleteGraphSplitsIntoItsHeavyBlocks() {
    for (Partition known : List.of(blocks(times(4, 6)), blocks(3, 3), blocks(30, 20, 25))) {
      for (double inside : new double[] {3, 5, 10, 1e6}) {
        assertDrawnAs(heavyBlocks(known, inside), known);
      }
      assertDrawnAs(heavyBlocks(known, 1), blocks(known.nodeCount()));
    }
  }

  @Test
  void trianglesThatLetMostOfTheirWeightOutAreNotKept() {
    GraphBuilder prism = new GraphBuilder(6, true, Monitor.NONE);
    for (int u = 0; u < 3; u++) {
      prism.addEdge(u, (u + 1) % 3).addEdge(3 + u, 3 + (u + 1) % 3).addEdge(u, u + 3, 50);
    }
    assertDrawnAs(prism.build(), Partition.of(0, 1, 2, 0, 1, 2));
  }

  @Test
  void aSquareSplitsIntoItsHeavySides() {
    GraphBuilder square = new GraphBuilder(4, true, Monitor.NONE);
    square.addEdge(0, 1, 10).addEdge(1, 2, 1).addEdge(2, 3, 10).addEdge(3, 0, 1);
    assertDrawnAs(square.build(), blocks(2, 2));
  }

  @Test
  void aRingOfCliquesComesApart() {
    for (int size : new int[] {3, 5}) {
      Graph ring =
          edit(chainOfCliques(times(40, size)), 40 * size).addEdge(1, 39 * size + 1).build();
      assertDrawnAs(ring, blocks(times(40, size)));
    }
  }

  @Test
  void aCliqueAndAStarStayWholeBesideFineCommunities() {
    GraphBuilder builder = edit(Lfr.of(1500, 0.3).generate(1).graph(), 2000);
    IntStream.range(1500, 1600)
        .forEach(u -> IntStream.range(1500, u).forEach(v -> builder.addEdge(u, v)));
    IntStream.range(1601, 2000).forEach(leaf -> builder.addEdge(1600, leaf));
    Partition found = EdgeBoost.run(builder.build(), Settings.defaults()).communities();
    assertThat(found.size(found.community(1500))).isEqualTo(100);
    assertThat(found.size(found.community(1600))).isEqualTo(400);
    assertThat(found.communityCount()).isGreaterThan(40);
  }

  @Test
  void manyTinyComponentsDoNotMergeTheCommunitiesOfALargeOne() {
    for (int size : new int[] {2, 3, 6}) {
      GraphBuilder builder =
          edit(Planted.graph(120, 1, (u, v) -> u / 30 == v / 30 ? 0.4 : 0.02), 120 + 1000 * size);
      for (int node = 120; node < 120 + 1000 * size; node++) {
        builder.addEdge(node, node - node % size);
      }
      Partition found =
          EdgeBoost.run(builder.build(), Settings.builder().iterations(10).build()).communities();
      assertThat(Partition.of(Arrays.copyOf(found.toArray(), 120))).isEqualTo(blocks(times(4, 30)));
      assertThat(found.communityCount()).isEqualTo(1004);
    }
  }

  @Test
  void aChainOfCliquesComesApartWithEveryDetector() {
    for (CommunityDetector detector : Detectors.all()) {
      Settings settings = Settings.builder().detector(detector).iterations(5).build();
      assertThat(EdgeBoost.run(chainOfCliques(times(30, 3)), settings).communities())
          .isEqualTo(blocks(times(30, 3)));
    }
  }

  @Test
  void theKarateClubSplitsInTwoAndDoubtsItsBorder() {
    Graph club = Shapes.karateClub();
    Result result = EdgeBoost.run(club, Settings.defaults());
    Partition found = result.communities();
    assertThat(found.communityCount()).isEqualTo(2);
    assertThat(IntStream.range(0, 34).mapToDouble(result::confidence).sum() / 34)
        .isGreaterThan(0.85);
    assertThat(
            IntStream.range(0, 34)
                .boxed()
                .sorted(Comparator.comparing(result::confidence))
                .limit(2))
        .allMatch(
            node ->
                IntStream.range(club.start(node), club.end(node))
                    .anyMatch(
                        entry -> found.community(club.neighbor(entry)) != found.community(node)));
  }

  @Test
  void aFewBroadCommunitiesOfASparseGraphAreNotShredded() {
    Network network = new Lfr(4000, 0.3, 8, 100, 600, 1200).generate(1).withMissing(0.2);
    Result result = EdgeBoost.run(network.graph(), Settings.defaults());
    assertThat(Agreement.of(result.communities(), network.truth()).ami()).isGreaterThan(0.45);
  }

  @Test
  void findsPlantedCommunitiesSmallAndLarge() {
    Settings settings = Settings.builder().iterations(10).build();
    for (Lfr lfr : List.of(Lfr.of(5000, 0.3), Lfr.of(2000, 0.1).withSizes(400, 800))) {
      Network network = lfr.generate(7);
      Partition found = EdgeBoost.run(network.graph(), settings).communities();
      assertThat(Agreement.of(found, network.truth()).ami()).isGreaterThan(0.98);
    }
  }

  @Test
  void beatsLouvainWhereManyEdgesAreMissing() {
    Network network = Lfr.of(1500, 0.35).generate(11).withMissing(0.4);
    Graph graph = network.graph();
    Partition plain = new Louvain().detect(graph, Tuning.DEFAULT, new Random(1), Monitor.NONE);
    Partition boosted = EdgeBoost.run(graph, Settings.defaults()).communities();
    assertThat(Agreement.of(boosted, network.truth()).ami())
        .isGreaterThan(Agreement.of(plain, network.truth()).ami() + 0.08);
  }

  @Test
  void aLargeComponentComesOutTheSameOnAnyNumberOfThreads() {
    Graph graph = Lfr.of(3000, 0.5).generate(5).withMissing(0.5).graph();
    Settings.Builder settings = Settings.builder().iterations(4);
    assertThat(EdgeBoost.run(graph, settings.concurrency(4).build()).communities())
        .isEqualTo(EdgeBoost.run(graph, settings.concurrency(1).build()).communities());
  }

  @Property(tries = 100, seed = "1")
  void communitiesAreConnected(
      @ForAll @IntRange(min = 2, max = 120) int size, @ForAll boolean weighted, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(2 * size), weighted, random);
    Settings settings = Settings.builder().iterations(5).randomSeed(seed).build();
    Partition found = EdgeBoost.run(graph, settings).communities();
    assertThat(found.connectedParts(graph, Monitor.NONE).communityCount())
        .isEqualTo(found.communityCount());
  }

  private static GraphBuilder edit(Graph graph, int nodeCount) {
    GraphBuilder builder = new GraphBuilder(nodeCount);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        builder.addEdge(node, graph.neighbor(entry));
      }
    }
    return builder;
  }

  private static void assertDrawnAs(Graph graph, Partition expected) {
    for (long seed = 1; seed <= 3; seed++) {
      Result result = EdgeBoost.run(graph, Settings.builder().randomSeed(seed).build());
      assertThat(Partition.of(result.communities().toArray())).isEqualTo(expected);
    }
  }
}
