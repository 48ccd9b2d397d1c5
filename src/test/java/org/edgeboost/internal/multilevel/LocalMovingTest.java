package org.edgeboost.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.detect.LabelPropagation;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cuts of the queue, on graphs of one block and of many. */
class LocalMovingTest {
  @ParameterizedTest
  @ValueSource(ints = {2000, 9001})
  void skippingNodesLeavesNextToNothingForAFreshRunToGain(int nodeCount) {
    Graph graph = Lfr.of(nodeCount, 0.3).generate(1).graph();
    Level level = Level.of(graph);
    int[] community = level.singletons();
    Random random = new Random(1);
    Objective modularity = PottsObjective.modularity(1, random);
    LocalMoving.run(
        level, community, modularity, new Search(graph, Bounds.NONE, random, Monitor.NONE));
    double first = Modularity.of(graph, Partition.of(community));
    LocalMoving.run(
        level, community, modularity, new Search(graph, Bounds.NONE, random, Monitor.NONE));
    assertThat(first)
        .isGreaterThan(0.5)
        .isCloseTo(Modularity.of(graph, Partition.of(community)), within(2e-3));
  }

  @Test
  void sweepsByBlocksLoseNoWaitingNode() {
    Graph graph = Lfr.of(20_000, 0.4).generate(1).graph();
    Partition found =
        new LabelPropagation().detect(graph, Tuning.DEFAULT, new SplittableRandom(1), Monitor.NONE);
    NeighborWeights links = new NeighborWeights(graph.nodeCount(), Workspace.NONE);
    int[] community = found.toArray();
    for (int node = 0; node < graph.nodeCount(); node++) {
      links.addNeighbors(graph, node, community);
      double own = links.weightTo(community[node]);
      assertThat(IntStream.range(0, links.count()))
          .allMatch(i -> links.weightTo(links.community(i)) <= own);
      links.clear();
    }
  }
}
