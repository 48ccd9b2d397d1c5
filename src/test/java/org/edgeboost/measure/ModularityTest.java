package org.edgeboost.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class ModularityTest {
  @Property(tries = 100, seed = "1")
  void equalsTheSumOverAllPairs(@ForAll @IntRange(min = 2, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix = new double[size][size];
    GraphBuilder builder = new GraphBuilder(size, true, Monitor.NONE);
    double total = 0;
    for (int i = 0; i < 2 * size; i++) {
      int u = random.nextInt(size);
      int v = (u + 1 + random.nextInt(size - 1)) % size;
      double weight = 0.1 + random.nextDouble();
      builder.addEdge(u, v, weight);
      matrix[u][v] += weight;
      matrix[v][u] += weight;
      total += 2 * weight;
    }
    Graph graph = builder.build();
    int[] labels = random.ints(size, 0, 4).toArray();
    double gamma = 2 * random.nextDouble();
    double sum = 0;
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        if (labels[u] == labels[v]) {
          sum += matrix[u][v] - gamma * graph.strength(u) * graph.strength(v) / total;
        }
      }
    }
    assertThat(Modularity.of(graph, Partition.of(labels), gamma))
        .isCloseTo(sum / total, within(1e-12));
  }

  @Test
  void twoSeparateEdgesScoreAHalfAtAnyWeight() {
    for (double weight : new double[] {Double.MIN_VALUE, 1, Double.MAX_VALUE}) {
      Graph graph =
          new GraphBuilder(4, true, Monitor.NONE)
              .addEdge(0, 1, weight)
              .addEdge(2, 3, weight)
              .build();
      assertThat(Modularity.of(graph, Partition.of(0, 0, 1, 1))).isEqualTo(0.5);
    }
  }

  @Test
  void isZeroWithoutEdges() {
    assertThat(Modularity.of(new GraphBuilder(2).build(), Partition.of(0, 1))).isZero();
  }
}
