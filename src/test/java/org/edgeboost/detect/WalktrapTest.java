package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;

class WalktrapTest {
  @Property(tries = 40, seed = "1")
  void equalsThePapersProcedureOnWalkVectors(
      @ForAll @IntRange(min = 10, max = 80) int size, @ForAll long seed) {
    // Random weights leave no ties, which the two would break differently.
    Graph graph = Shapes.random(size, 2 * size, true, new Random(seed));
    assertThat(detect(graph)).isEqualTo(naive(graph));
  }

  @Test
  void separatesBridgedCliquesAndKeepsOneWhole() {
    for (int[] sizes : new int[][] {{2}, {3}, {8}, {3, 3}, {5, 4, 6}}) {
      assertThat(detect(Shapes.chainOfCliques(sizes))).isEqualTo(Shapes.blocks(sizes));
    }
    assertThat(detect(new GraphBuilder(3).build())).isEqualTo(Partition.of(0, 1, 2));
    assertThat(detect(new GraphBuilder(0).build()).nodeCount()).isZero();
  }

  @Test
  void refusesALargeGraphBeforeAnyWorkAndNamesAnAlternative() {
    Graph manyNodes = new GraphBuilder(Walktrap.MAX_NODES + 1).build();
    Graph manyEdges = Shapes.random(Walktrap.MAX_NODES, 101_000, false, new Random(1));
    for (Graph graph : new Graph[] {manyNodes, manyEdges}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new Walktrap().prepare(graph, Tuning.DEFAULT))
          .withMessageContainingAll("limited to 10,000 nodes", "'infomap'");
    }
  }

  private static Partition detect(Graph graph) {
    return new Walktrap().detect(graph, Tuning.DEFAULT, new Random(1), Monitor.NONE);
  }

  private static Partition naive(Graph graph) {
    double[][] centre = walkVectors(graph);
    int[] label = IntStream.range(0, graph.nodeCount()).toArray();
    int[] size = Shapes.times(label.length, 1);
    Partition best = Partition.of(label);
    for (int[] pair = closest(graph, label, centre, size);
        pair != null;
        pair = closest(graph, label, centre, size)) {
      int a = pair[0];
      int b = pair[1];
      for (int k = 0; k < label.length; k++) {
        centre[a][k] = (size[a] * centre[a][k] + size[b] * centre[b][k]) / (size[a] + size[b]);
        label[k] = label[k] == b ? a : label[k];
      }
      size[a] += size[b];
      if (Modularity.of(graph, Partition.of(label)) >= Modularity.of(graph, best)) {
        best = Partition.of(label);
      }
    }
    return best;
  }

  private static int[] closest(Graph graph, int[] label, double[][] centre, int[] size) {
    int[] closest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int u = 0; u < label.length; u++) {
      for (int entry = graph.start(u); entry < graph.end(u); entry++) {
        int a = label[u];
        int b = label[graph.neighbor(entry)];
        double cost = 0;
        for (int k = 0; k < label.length; k++) {
          cost += Math.pow(centre[a][k] - centre[b][k], 2) / (1.0 / size[a] + 1.0 / size[b]);
        }
        if (a != b && cost < least) {
          least = cost;
          closest = new int[] {a, b};
        }
      }
    }
    return closest;
  }

  /** Where four steps from each node end, over the root of that end's strength. */
  private static double[][] walkVectors(Graph graph) {
    int n = graph.nodeCount();
    double[] loop = new double[n];
    double[][] vectors = new double[n][n];
    for (int u = 0; u < n; u++) {
      loop[u] = graph.degree(u) == 0 ? 1 : graph.strength(u) / graph.degree(u);
      vectors[u][u] = 1;
    }
    for (int start = 0; start < n; start++) {
      for (int step = 0; step < 4; step++) {
        double[] next = new double[n];
        for (int u = 0; u < n; u++) {
          double share = vectors[start][u] / (graph.strength(u) + loop[u]);
          next[u] += share * loop[u];
          for (int entry = graph.start(u); entry < graph.end(u); entry++) {
            next[graph.neighbor(entry)] += share * graph.weight(entry);
          }
        }
        vectors[start] = next;
      }
      for (int k = 0; k < n; k++) {
        vectors[start][k] /= Math.sqrt(graph.strength(k) + loop[k]);
      }
    }
    return vectors;
  }
}
