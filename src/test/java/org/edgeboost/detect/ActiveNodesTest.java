package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.junit.jupiter.api.Test;

class ActiveNodesTest {
  /** The nodes 0 to 19 and 20 to 39 are cliques, with one edge between them. */
  private static final Graph CLIQUES = Shapes.chainOfCliques(20, 20);

  /** Every node is alone and sleeps with a lead of 100, except that node 5 has none. */
  private static ActiveNodes asleep(boolean dense) {
    byte[] lead = new byte[40];
    Arrays.fill(lead, (byte) 100);
    lead[5] = 0;
    return new ActiveNodes(CLIQUES, Level.of(CLIQUES).singletons(), lead, dense);
  }

  private static int[] sweepWithMoves(ActiveNodes waiting, int moves) {
    for (int i = 0; i < moves; i++) {
      waiting.wakeNeighbors(1, 1);
    }
    waiting.endSweep();
    int length = waiting.length();
    return Arrays.copyOf(waiting.exchange(new int[40]), length);
  }

  @Test
  void aDenseLevelWakesAllOnceASweepHasToldFourTimesItsNodes() {
    ActiveNodes waiting = asleep(true);
    assertThat(sweepWithMoves(waiting, 8)).containsExactly(5);
    assertThat(sweepWithMoves(waiting, 8)).isEmpty();
    assertThat(sweepWithMoves(waiting, 9)).isEqualTo(Level.of(CLIQUES).singletons());
    assertThat(waiting.lead).containsOnly(-1);
  }

  @Test
  void anotherLevelWakesOnlyThoseWhoseLeadRunsOut() {
    ActiveNodes waiting = asleep(false);
    assertThat(sweepWithMoves(waiting, 100)).containsExactly(5);
    assertThat(sweepWithMoves(waiting, 1)).hasSize(18).doesNotContain(1, 5, 20);
  }
}
