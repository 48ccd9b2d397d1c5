package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class SizesTest {
  private static Settings.Builder quick() {
    return Settings.builder().consensus(Consensus.MEDIAN).iterations(8);
  }

  private static Partition run(Graph graph, Settings.Builder settings) {
    return EdgeBoost.run(graph, settings.build()).communities();
  }

  private static IntStream sizes(Partition partition) {
    return IntStream.range(0, partition.communityCount()).map(partition::size);
  }

  @Test
  void largeCommunitiesAreSplitAlongTheirWeakestCuts() {
    for (int most : new int[] {25, 50, 99}) {
      assertThat(Planted.ami(run(Planted.topics(), quick().maxCommunitySize(most)), 20))
          .isGreaterThan(0.95);
    }
    assertThat(run(Planted.topics(), quick().maxCommunitySize(100)))
        .isEqualTo(run(Planted.topics(), quick()));
  }

  @Test
  void denseGroupsCliquesAndStarsAreNotCutIntoSingleNodes() {
    Graph dense = Planted.graph(120, 1, (u, v) -> u / 40 == v / 40 ? 0.4 : 0.01);
    Graph star = Planted.graph(120, 1, (u, v) -> u == 0 ? 1 : 0);
    for (Graph graph : new Graph[] {dense, star, Shapes.chainOfCliques(120)}) {
      Partition found = run(graph, Settings.builder().iterations(8).maxCommunitySize(10));
      assertThat(sizes(found)).allMatch(size -> size > 1 && size <= 10).hasSizeBetween(12, 20);
    }
  }

  @Test
  void aCountPicksThePlantedLevel() {
    assertThat(Planted.ami(run(Planted.topics(), quick().communityCount(20)), 20))
        .isGreaterThan(0.95);
    Settings.Builder fine = quick().tuning(Tuning.DEFAULT.withGamma(5));
    assertThat(Planted.ami(run(Planted.topics(), fine.communityCount(4)), 100)).isGreaterThan(0.99);
  }

  @Property(tries = 60, seed = "1")
  void noCommunityIsAboveTheSize(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(60, random.nextInt(400), random.nextBoolean(), random);
    int most = 1 + random.nextInt(15);
    Settings.Builder settings = quick().maxCommunitySize(most);
    Partition found = run(graph, settings.concurrency(4));
    assertThat(sizes(found)).allMatch(size -> size <= most);
    assertThat(run(graph, settings.concurrency(1))).isEqualTo(found);
    Result warm = EdgeBoost.rerun(graph, new int[60], settings.build(), Monitor.NONE);
    assertThat(sizes(warm.communities())).allMatch(size -> size <= most);
  }

  @Property(tries = 60, seed = "2")
  void anyPossibleCountIsMetWithConnectedCommunities(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(250, 100 + random.nextInt(500), random.nextBoolean(), random);
    Partition components = Partition.components(graph, Monitor.NONE);
    int small = (int) sizes(components).filter(size -> size < 3).count();
    int least = components.communityCount() - small;
    int fragments = (int) sizes(components).filter(size -> size >= 3 && size < 13).count();
    fragments *= sizes(components).filter(size -> size >= 3 && size < 13).sum() <= 50 ? 1 : 0;
    int most = sizes(components).filter(size -> size >= 3).sum();
    int count = new int[] {least, most, least + random.nextInt(most - least)}[random.nextInt(3)];
    Settings.Builder settings =
        quick().consensus(random.nextBoolean() ? Consensus.MEDIAN : Consensus.THRESHOLD);
    Partition found = run(graph, settings.communityCount(count));
    assertThat(found.communityCount()).isBetween(count + small, count + small + fragments);
    assertThat(found.connectedParts(graph, Monitor.NONE).communityCount())
        .isEqualTo(found.communityCount());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(graph, quick().communityCount(most + 1)))
        .withMessageContaining("from " + (least - fragments) + " to " + most);
  }

  @Test
  void aCountIsNotSpentOnStrayFragments() {
    Graph graph =
        Planted.graph(
            94, 1, (u, v) -> v < 90 ? (u / 30 == v / 30 ? 0.3 : 0.01) : u / 2 == v / 2 ? 1 : 0);

    for (int count = 3; count <= 5; count++) {
      assertThat(sizes(run(graph, quick().communityCount(count))))
          .containsExactly(30, 30, 30, 2, 2);
    }
    assertThat(sizes(run(graph, quick().communityCount(2)))).containsExactly(60, 30, 2, 2);
    assertThat(run(graph, quick().communityCount(6)).communityCount()).isEqualTo(6);
  }

  @Test
  void componentsThatOnlyFeaturesMadeAreJoinedByThem() {
    Random random = new Random(1);
    double[][] cells = new double[240][];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = random.doubles(20, -0.5, 0.5).toArray();
      cells[cell][cell / 40] += 3;
      cells[cell][10 + cell / 80] += 6;
    }
    NodeFeatures features = NodeFeatures.builder(240).add("v", cell -> cells[cell]).build();
    Graph none = new GraphBuilder(240).build();

    Result types = EdgeBoost.run(none, features, Settings.defaults(), Monitor.NONE);
    Result families =
        EdgeBoost.run(none, features, Settings.builder().communityCount(3).build(), Monitor.NONE);

    assertThat(Planted.ami(types.communities(), 40)).isEqualTo(1);
    assertThat(Planted.ami(families.communities(), 80)).isEqualTo(1);
    assertThat(types.levels().get(types.levels().size() - 1).communities())
        .isEqualTo(families.communities());
  }

  @Property(tries = 60, seed = "3")
  void aSmallCommunityIsLeftOnlyWhereNoNeighborHasRoom(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(60, random.nextInt(150), random.nextBoolean(), random);
    int least = 2 + random.nextInt(8);
    int most = random.nextBoolean() ? 60 : least + random.nextInt(8);

    Partition found = run(graph, quick().mergeCommunitiesBelow(least).maxCommunitySize(most));

    assertThat(sizes(found)).allMatch(size -> size <= most);
    for (int node = 0; node < 60; node++) {
      int own = found.community(node);
      assertThat(
              IntStream.range(graph.start(node), graph.end(node))
                  .map(entry -> found.community(graph.neighbor(entry))))
          .allMatch(
              other ->
                  other == own
                      || found.size(own) >= least
                      || found.size(own) + found.size(other) > most);
    }
  }

  @Test
  void aStarCanBeCutIntoAnyNumber() {
    Graph star = Planted.graph(2000, 1, (u, v) -> u == 0 ? 1 : 0);
    assertThat(run(star, quick().communityCount(1500)).communityCount()).isEqualTo(1500);
  }

  @Test
  void aCountContradictsASizeAndNeedsAComponent() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> quick().communityCount(2).maxCommunitySize(5).build())
        .withMessageContaining("contradicts");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(new GraphBuilder(200).build(), quick().communityCount(1)))
        .withMessageContaining("no such component");
  }

  @Test
  void aSupernodeIsReadAsHavingNoEdges() {
    Graph triangles = Planted.graph(31, 1, (u, v) -> v < 30 && u / 3 == v / 3 ? 1 : 0);
    Graph glued = Planted.graph(31, 1, (u, v) -> v == 30 || u / 3 == v / 3 ? 1 : 0);
    Result result = EdgeBoost.run(glued, quick().maxDegree(29).build());
    assertThat(result.supernodeCount()).isEqualTo(1);
    assertThat(result.edgeCount()).isEqualTo(30);
    assertThat(result.communities()).isEqualTo(run(triangles, quick()));
    assertThat(result.modularity()).isBetween(0.899, 0.901);
    assertThat(EdgeBoost.run(glued, quick().maxDegree(30).build()).supernodeCount()).isZero();
  }
}
