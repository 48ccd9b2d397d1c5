package org.edgeboost.internal.problem;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** Copies some rows of a graph, with some of their entries. The order of both is kept. */
public final class RowFilter {
  private RowFilter() {}

  /** Tests an entry in the row of a node. It must say the same at both ends of an edge. */
  @FunctionalInterface
  public interface EntryTest {
    boolean test(int node, int entry);
  }

  /** The same nodes, with the edges that pass a test. */
  public static Graph edges(Graph graph, EntryTest kept, Monitor monitor) {
    int[] all = IntStream.range(0, graph.nodeCount()).toArray();
    return apply(
        graph, all, (node, entry) -> kept.test(node, entry) ? graph.neighbor(entry) : -1, monitor);
  }

  /**
   * The graph on some nodes, which are numbered by their place in the array.
   *
   * @param farEnd for a node and an entry of its row, the neighbour's place, or -1 to drop the
   *     entry
   */
  public static Graph apply(Graph graph, int[] nodes, IntBinaryOperator farEnd, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    int[] offsets = new int[nodes.length + 1];
    int[] neighbors = new int[Arrays.stream(nodes).map(graph::degree).sum()];
    double[] weights = graph.isWeighted() ? new double[neighbors.length] : null;
    int kept = 0;
    for (int row = 0; row < nodes.length; row++) {
      pulse.beat(graph.degree(nodes[row]));
      for (int entry = graph.start(nodes[row]); entry < graph.end(nodes[row]); entry++) {
        int other = farEnd.applyAsInt(nodes[row], entry);
        if (other >= 0) {
          if (weights != null) {
            weights[kept] = graph.weight(entry);
          }
          neighbors[kept++] = other;
        }
      }
      offsets[row + 1] = kept;
    }
    return Graph.ofRows(offsets, neighbors, weights);
  }
}
