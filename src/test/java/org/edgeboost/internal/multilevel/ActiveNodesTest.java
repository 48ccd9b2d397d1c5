package org.edgeboost.internal.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Shapes;
import org.junit.jupiter.api.Test;

class ActiveNodesTest {
  private record Sure(double margin) implements Objective.Mover, ActiveNodes.Margin {
    @Override
    public int choose(int node, int from, int empty, NeighborWeights links) {
      return from;
    }

    @Override
    public double gain() {
      return 0;
    }
  }

  private static List<Integer> sweep(ActiveNodes active, double margin) {
    List<Integer> visited = new ArrayList<>();
    if (active.startSweep()) {
      for (int node = active.next(); node != ActiveNodes.NONE; node = active.next()) {
        visited.add(node);
        active.rest(node, new Sure(margin));
      }
    }
    return visited;
  }

  @Test
  void theFirstSweepHasEachNodeOnceWhateverTheBlocks() {
    for (int size : new int[] {2, 4096, 4097, 5120, 9001}) {
      Level level = Level.of(Shapes.random(size, size / 2, false, new Random(size)));
      ActiveNodes active = new ActiveNodes(level, level.singletons(), 9, new Random(1));
      assertThat(sweep(active, 0).stream().sorted().toList())
          .isEqualTo(IntStream.range(0, size).boxed().toList());
      assertThat(active.startSweep()).isFalse();
    }
  }

  @Test
  void aNodeWakesWhenMovesHaveUsedUpItsMargin() {
    Level level = Level.of(Shapes.chainOfCliques(4));
    // Node 0 has left the community of node 2 for that of node 1.
    ActiveNodes active = new ActiveNodes(level, new int[] {1, 1, 2, 3}, 9, new Random(1));
    sweep(active, 2.5);
    active.wakeNeighbors(0, 2);
    assertThat(active.hasWaiting()).isFalse();
    active.wakeNeighbors(0, 2);
    assertThat(sweep(active, 9)).containsExactly(2);
    active.wakeNeighbors(0, 2);
    active.wakeNeighbors(0, 2);
    assertThat(sweep(active, 9)).containsExactly(3);
  }
}
