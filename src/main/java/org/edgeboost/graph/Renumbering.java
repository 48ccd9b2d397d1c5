package org.edgeboost.graph;

import java.util.Arrays;
import org.edgeboost.internal.Internal;

/** New numbers for the nodes of a graph, and the way back. */
@Internal
public final class Renumbering {
  private final int[] original;
  private final int[] renumbered;

  /** Numbers the nodes in the given order, which has each once and is not copied. */
  public Renumbering(int[] order) {
    original = order;
    renumbered = new int[order.length];
    for (int node = 0; node < order.length; node++) {
      renumbered[order[node]] = node;
    }
  }

  /** Leaves every node its number. */
  public static Renumbering none(int nodeCount) {
    int[] order = new int[nodeCount];
    Arrays.setAll(order, node -> node);
    return new Renumbering(order);
  }

  /** The old number of a node. */
  public int original(int node) {
    return original[node];
  }

  /** The new number of a node. */
  public int renumbered(int node) {
    return renumbered[node];
  }

  /**
   * The graph under the new numbers, with ascending rows. The caller announces the heap of two
   * such.
   */
  public Graph apply(Graph graph, Monitor monitor) {
    int[] offsets = new int[original.length + 1];
    for (int node = 0; node < original.length; node++) {
      offsets[node + 1] = offsets[node] + graph.degree(original[node]);
    }
    int[] neighbors = new int[offsets[original.length]];
    double[] weights = graph.isWeighted() ? new double[neighbors.length] : null;
    Pulse pulse = new Pulse(monitor);
    // Rows are read in order and written afar, so that no read of far memory waits for another.
    for (int node = 0; node < original.length; node++) {
      pulse.beat(graph.degree(node));
      int at = offsets[renumbered[node]];
      for (int entry = graph.start(node); entry < graph.end(node); entry++, at++) {
        neighbors[at] = renumbered[graph.neighbor(entry)];
        if (weights != null) {
          weights[at] = graph.weight(entry);
        }
      }
    }
    return AdjacencySorter.ascending(
        Graph.ofRows(offsets, neighbors, weights), Workers.uncharged(monitor));
  }

  /** A partition of the original nodes, as one of the renumbered nodes, with the same ids. */
  public Partition apply(Partition partition) {
    return partition.permuted(original);
  }

  /** A partition of the renumbered nodes, as one of the original nodes. */
  public Partition undo(Partition partition) {
    int[] labels = new int[original.length];
    Arrays.setAll(labels, node -> partition.community(renumbered[node]));
    return Partition.of(labels);
  }
}
