package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;

/** The short cuts of the sweeps, beside runs that go on until no node is waiting. */
class LocalMovingTest {
  private record Outcome(Partition found, List<Integer> visits) {}

  private static Outcome move(Level level, boolean toTheEnd) {
    SplittableRandom random = new SplittableRandom(1);
    int[] community = level.singletons();
    Spy spy = new Spy(PottsObjective.modularity(1, random).moverFor(level, community), toTheEnd);
    LocalMoving.run(level, community, (any, start) -> spy, Tuning.DEFAULT, random, Monitor.NONE);
    return new Outcome(Partition.of(community), spy.visits);
  }

  private static Level merged(Graph graph) {
    Level first = Level.of(graph);
    return first.merge(Partition.of(first.singletons()), Monitor.NONE);
  }

  @Test
  void aLargeMergedLevelEndsEarlyAtAlmostTheSameModularity() {
    Graph graph = Shapes.random(2000, 100_000, false, new Random(1));
    Outcome full = move(merged(graph), true);
    Outcome cut = move(merged(graph), false);
    assertThat(cut.visits()).hasSizeLessThan(full.visits().size());
    assertThat(Modularity.of(graph, cut.found()))
        .isCloseTo(Modularity.of(graph, full.found()), within(0.003));
  }

  @Test
  void aFirstLevelAndASmallOneRunToTheirEnd() {
    for (Level level :
        List.of(
            Level.of(Shapes.random(2000, 100_000, false, new Random(1))),
            merged(Shapes.random(1000, 30_000, false, new Random(1))))) {
      assertThat(move(level, false)).isEqualTo(move(level, true));
    }
  }

  @Test
  void sweepsInTheOrderOfMemoryLoseNoWaitingNode() {
    Graph graph = Lfr.of(20_000, 0.4).generate(1).graph();
    Partition found =
        new LabelPropagation().detect(graph, Tuning.DEFAULT, new SplittableRandom(1), Monitor.NONE);
    NeighborWeights links = new NeighborWeights(graph.nodeCount());
    int[] community = found.toArray();
    for (int node = 0; node < graph.nodeCount(); node++) {
      links.addNeighbors(graph, node, community);
      double own = links.weightTo(community[node]);
      assertThat(IntStream.range(0, links.count()))
          .allMatch(i -> links.weightTo(links.community(i)) <= own);
      links.clear();
    }
  }

  @Test
  void aDenseLevelThatStopsTellingOfMovesLosesNoWaitingNode() {
    for (int nodeCount : new int[] {2000, 6000}) {
      Graph graph = Lfr.of(nodeCount, 0.6).withDegrees(40, 80).generate(1).graph();
      Level level = merged(graph);
      int[] community = move(level, true).found().toArray();
      double before = Modularity.of(graph, Partition.of(community));
      SplittableRandom random = new SplittableRandom(2);
      LocalMoving.run(
          level, community, PottsObjective.modularity(1, random), Tuning.DEFAULT, random, Monitor.NONE);
      assertThat(Modularity.of(graph, Partition.of(community))).isCloseTo(before, within(1e-3));
    }
  }

  /** Notes the visits of a real mover. */
  private static final class Spy implements Objective.Mover {
    private final Objective.Mover mover;
    private final boolean toTheEnd;
    private final List<Integer> visits = new ArrayList<>();

    Spy(Objective.Mover mover, boolean toTheEnd) {
      this.mover = mover;
      this.toTheEnd = toTheEnd;
    }

    @Override
    public int move(int node, int from, int empty) {
      visits.add(node);
      return mover.move(node, from, empty);
    }

    @Override
    public double lead() {
      return mover.lead();
    }

    @Override
    public double leastYield() {
      return toTheEnd ? Double.NEGATIVE_INFINITY : mover.leastYield();
    }

    @Override
    public double gain() {
      return mover.gain();
    }
  }
}
