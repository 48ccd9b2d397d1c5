package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;

class GraphTest {
  private static final int NODES = 120;

  private record Entry(int neighbor, double weight) {}

  private static List<Entry> row(Graph graph, int node) {
    return IntStream.range(graph.start(node), graph.end(node))
        .mapToObj(entry -> new Entry(graph.neighbor(entry), graph.weight(entry)))
        .toList();
  }

  @Property(tries = 40, seed = "1")
  void furtherEdgesFollowEachRowInTheirOrder(
      @ForAll @IntRange(max = 2000) int count, @ForAll boolean weighted, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(NODES, 300, weighted, random);
    long[] pairs =
        LongStream.generate(() -> Pair.of(random.nextInt(NODES), random.nextInt(NODES)))
            .filter(pair -> Pair.low(pair) != Pair.high(pair))
            .filter(pair -> !graph.adjacent(Pair.low(pair), Pair.high(pair)))
            .distinct()
            .limit(count + 3)
            .toArray();

    Graph larger = graph.withEdges(pairs, count, 0.5, Monitor.NONE);

    for (int node = 0; node < NODES; node++) {
      List<Entry> expected = new ArrayList<>(row(graph, node));
      for (int i = 0; i < count; i++) {
        int low = Pair.low(pairs[i]);
        int high = Pair.high(pairs[i]);
        if (low == node || high == node) {
          expected.add(new Entry(low + high - node, weighted ? 0.5 : 1));
        }
      }
      assertThat(row(larger, node)).isEqualTo(expected);
    }
  }
}
