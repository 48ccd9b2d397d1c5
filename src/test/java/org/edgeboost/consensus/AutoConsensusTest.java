package org.edgeboost.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.bench.data.Shapes.blocks;
import static org.edgeboost.bench.data.Shapes.chainOfCliques;
import static org.edgeboost.bench.data.Shapes.heavyBlocks;
import static org.edgeboost.bench.data.Shapes.times;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

class AutoConsensusTest {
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
  void eachComponentHasItsOwnScale() {
    // The ensemble, at resolution 1 of the whole graph, sees each copy as one community.
    Network network = new Lfr(80, 0.15, 10, 20, 15, 25).generate(1);
    int copies = 100;
    GraphBuilder union = new GraphBuilder(80 * copies);
    for (int first = 0; first < 80 * copies; first += 80) {
      for (int edge = 0; edge < network.edgeCount(); edge++) {
        union.addEdge(first + network.source(edge), first + network.target(edge));
      }
    }
    Partition truth = network.truth();
    int[] known =
        IntStream.range(0, 80 * copies).map(u -> u / 80 * 80 + truth.community(u % 80)).toArray();

    Result result = EdgeBoost.run(union.build(), Settings.builder().iterations(5).build());

    assertThat(result.consensus()).isEqualTo(Consensus.REWEIGHTED);
    assertThat(Partition.of(result.communities().toArray())).isEqualTo(Partition.of(known));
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
  void noCommunitySpansTwoComponents(
      @ForAll @IntRange(min = 2, max = 120) int size, @ForAll boolean weighted, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(2 * size), weighted, random);
    Settings settings = Settings.builder().iterations(5).randomSeed(seed).build();
    Partition found = EdgeBoost.run(graph, settings).communities();
    Partition components = Partition.components(graph, Monitor.NONE);
    assertThat(
            IntStream.range(0, size)
                .map(node -> found.community(node) * size + components.community(node))
                .distinct())
        .hasSize(found.communityCount());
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
