package org.edgeboost.internal.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.junit.jupiter.api.Test;

class CoCitationTest {
  private static final Workers WORKERS = new Workers(2, Monitor.NONE);

  @Property(tries = 30, seed = "1")
  void givesTheFormulaWhereANodeKeepsAllItsLinks(@ForAll long seed) {
    long[] arcs =
        new Random(seed)
            .longs(35, 0, 121)
            .filter(i -> i / 11 != i % 11)
            .map(i -> i / 11 << 32 | i % 11)
            .distinct()
            .sorted()
            .toArray();
    boolean[][] arc = new boolean[11][11];
    int[] out = new int[11];
    int[] in = new int[11];
    for (long one : arcs) {
      arc[Pair.low(one)][Pair.high(one)] = true;
      out[Pair.low(one)]++;
      in[Pair.high(one)]++;
    }

    Graph links = CoCitation.links(11, arcs, WORKERS);

    for (int u = 0; u < 11; u++) {
      for (int v = 0; v < u; v++) {
        double sum = 0;
        for (int x = 0; x < 11; x++) {
          sum += arc[u][x] && arc[v][x] ? 1 / (in[x] * Math.sqrt(out[u] * out[v])) : 0;
          sum += arc[x][u] && arc[x][v] ? 1 / (out[x] * Math.sqrt(in[u] * in[v])) : 0;
        }
        // Each of the two ends brings the link once.
        assertThat(links.adjacent(u, v) ? links.weight(links.entryOf(u, v)) : 0)
            .isCloseTo(2 * Math.sqrt(sum), within(1e-12));
      }
    }
  }

  @Test
  void theLeavesOfAHubGetAFewLinksEach() {
    long[] arcs = LongStream.range(1, 50_000).map(leaf -> leaf << 32).toArray();

    Graph links = CoCitation.links(50_000, arcs, WORKERS);

    assertThat(IntStream.range(1, 50_000).map(links::degree).summaryStatistics())
        .matches(degrees -> degrees.getMin() >= 15 && degrees.getMax() < 200);
  }
}
