package org.edgeboost;

import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/** Random graphs whose groups are runs of consecutive nodes. */
final class Planted {
  private Planted() {}

  /** Asks for the chance of each pair's edge, the lower node first. */
  static Graph graph(int nodeCount, long seed, ToDoubleBiFunction<Integer, Integer> chance) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder(nodeCount);
    for (int v = 0; v < nodeCount; v++) {
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() < chance.applyAsDouble(u, v)) {
          builder.addEdge(u, v);
        }
      }
    }
    return builder.build();
  }

  /** 4 topics of 5 subtopics of 20 nodes. */
  static Graph topics() {
    return graph(400, 1, (u, v) -> u / 20 == v / 20 ? 0.45 : u / 100 == v / 100 ? 0.05 : 0.002);
  }

  /** The agreement with groups of one size. */
  static double ami(Partition found, int size) {
    int[] known = IntStream.range(0, found.nodeCount()).map(node -> node / size).toArray();
    return Agreement.of(found, Partition.of(known)).ami();
  }
}
