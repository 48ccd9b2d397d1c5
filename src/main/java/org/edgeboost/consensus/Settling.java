package org.edgeboost.consensus;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.problem.Partitions;

/** Watches how far further iterations move the co-community weights on the observed edges. */
@Internal
public final class Settling {
  /** The iterations between two looks. It is fixed, so that threads cannot change the result. */
  public static final int STEP = 4;

  private final Graph graph;
  private final int[] together;
  private int seen;

  /** Starts with no partitions. */
  public Settling(Graph observed) {
    graph = observed;
    together = new int[2 * observed.edgeCount()];
  }

  /** The heap that watching takes. */
  public static long bytes(long edgeCount) {
    return 2L * Integer.BYTES * edgeCount;
  }

  /**
   * Takes in further partitions, and returns the mean distance that they moved an edge's weight.
   * The first ones have nothing to be compared with, and give infinity.
   */
  public double add(List<Partition> further, Workers workers) {
    Partitions partitions = new Partitions(further);
    long before = seen;
    long after = before + further.size();
    // A sum of whole numbers, which is the same in any order.
    LongAdder moved = new LongAdder();
    workers.forEach(
        graph.nodeCount(),
        node -> {
          long sum = 0;
          for (int entry = graph.start(node); entry < graph.end(node); entry++) {
            if (graph.neighbor(entry) < node) {
              int old = together[entry];
              together[entry] += partitions.together(node, graph.neighbor(entry));
              sum += Math.abs(together[entry] * before - old * after);
            }
          }
          moved.add(sum);
        });
    seen = (int) after;
    return before == 0
        ? Double.POSITIVE_INFINITY
        : moved.doubleValue() / (before * after) / Math.max(1, graph.edgeCount());
  }
}
