package org.edgeboost.graph;

import java.util.Arrays;
import org.edgeboost.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph on the nodes 0 to N - 1, in compressed rows.
 *
 * <p>Each edge has two <em>entries</em>, one in the row of either end:
 *
 * <pre>{@code
 * for (int entry = graph.start(node); entry < graph.end(node); entry++) {
 *   use(graph.neighbor(entry), graph.weight(entry));
 * }
 * }</pre>
 *
 * <p>The rows of a graph from {@link GraphBuilder} are ascending. Those of a graph that is handed
 * to a detector may be in any order.
 */
public final class Graph {
  /** The most nodes, and the most edges, that a graph can have: entries are counted in an int. */
  public static final int MAX_SIZE = 1_000_000_000;

  private final int[] offsets;
  private final int[] neighbors;
  private final double @Nullable [] weights;

  private Graph(int[] offsets, int[] neighbors, double @Nullable [] weights) {
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.weights = weights;
  }

  /**
   * Wraps compressed rows without copying or checking them; {@link GraphBuilder} is the safe way.
   *
   * @param offsets where each of the N rows starts, and then where the last one ends
   * @param weights null for an unweighted graph
   */
  public static Graph ofRows(int[] offsets, int[] neighbors, double @Nullable [] weights) {
    return new Graph(offsets, neighbors, weights);
  }

  /** The heap that a graph of this size holds. */
  public static long bytes(long nodeCount, long edgeCount, boolean weighted) {
    long offsets = Integer.BYTES * nodeCount;
    long neighbors = 2L * Integer.BYTES * edgeCount;
    long weights = weighted ? 2L * Double.BYTES * edgeCount : 0;
    return offsets + neighbors + weights;
  }

  /** N. */
  public int nodeCount() {
    return offsets.length - 1;
  }

  /** m, which counts each edge once. */
  public int edgeCount() {
    return offsets[offsets.length - 1] / 2;
  }

  /** False where every edge weighs 1 because no weights were given. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** The number of the node's neighbours. */
  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** The sum of the weights of the node's edges. */
  public double strength(int node) {
    if (weights == null) {
      return degree(node);
    }
    double sum = 0;
    for (int entry = start(node); entry < end(node); entry++) {
      sum += weights[entry];
    }
    return sum;
  }

  /** The highest weight of an edge, and 1 where there is none. */
  @Internal
  public double heaviestWeight() {
    return weights == null ? 1 : Arrays.stream(weights, 0, 2 * edgeCount()).max().orElse(1);
  }

  /** The first entry of the node's row. */
  public int start(int node) {
    return offsets[node];
  }

  /** One past the last entry of the node's row. */
  public int end(int node) {
    return offsets[node + 1];
  }

  /** The node at the far end of an entry. */
  public int neighbor(int entry) {
    return neighbors[entry];
  }

  /** The weight of an entry, which is positive. */
  public double weight(int entry) {
    return weights == null ? 1 : weights[entry];
  }

  /** The entry of v in the row of u, or a negative number. The rows must be ascending. */
  public int entryOf(int u, int v) {
    return Arrays.binarySearch(neighbors, start(u), end(u), v);
  }

  /** Whether an edge joins two nodes. The rows must be ascending. */
  public boolean adjacent(int u, int v) {
    return (degree(u) <= degree(v) ? entryOf(u, v) : entryOf(v, u)) >= 0;
  }

  /** Sorts a row of an unweighted graph that is still being built, and so is not shared yet. */
  void sortRow(int node) {
    Arrays.sort(neighbors, start(node), end(node));
  }

  /** The same rows, with every edge of weight 1. */
  public Graph withoutWeights() {
    return new Graph(offsets, neighbors, null);
  }

  /** The same rows with other weights: one for each entry, and the same at both ends. */
  public Graph withWeights(double[] entryWeights) {
    return new Graph(offsets, neighbors, entryWeights);
  }

  /** The same edges among more or fewer nodes. Those that are added or dropped have no edge. */
  public Graph withNodeCount(int nodeCount) {
    int entries = offsets[nodeCount()];
    if (nodeCount < 0 || offsets[Math.min(nodeCount, nodeCount())] != entries) {
      throw new IllegalArgumentException("The nodes from " + nodeCount + " on have edges.");
    }
    int[] resized = Arrays.copyOf(offsets, nodeCount + 1);
    Arrays.fill(resized, Math.min(nodeCount, nodeCount()), resized.length, entries);
    return new Graph(resized, neighbors, weights);
  }

  /** This graph and further edges, which must be new and distinct, each of the given weight. */
  public Graph withEdges(long[] pairs, int count, double weight, Monitor monitor) {
    int entries = 2 * (edgeCount() + count);
    Graph target =
        new Graph(
            new int[offsets.length],
            new int[entries],
            weights == null ? null : new double[entries]);
    return withEdges(pairs, count, weight, target, monitor);
  }

  /**
   * The same, written over the arrays of a graph of as many nodes that has room and is not shared.
   */
  @Internal
  public Graph withEdges(long[] pairs, int count, double weight, Graph target, Monitor monitor) {
    assert target.nodeCount() == nodeCount() && target.isWeighted() == isWeighted();
    Pulse pulse = new Pulse(monitor);
    // Each offset first counts a row's new entries, then marks its end, and falls as the row fills.
    int[] cursor = target.offsets;
    Arrays.fill(cursor, 0);
    for (int i = 0; i < count; i++) {
      pulse.beat(1);
      cursor[Pair.low(pairs[i])]++;
      cursor[Pair.high(pairs[i])]++;
    }
    int entries = 0;
    for (int node = 0; node < nodeCount(); node++) {
      entries += degree(node) + cursor[node];
      cursor[node] = entries;
    }
    cursor[nodeCount()] = entries;
    for (int i = count - 1; i >= 0; i--) {
      pulse.beat(1);
      int u = Pair.low(pairs[i]);
      int v = Pair.high(pairs[i]);
      target.neighbors[--cursor[u]] = v;
      target.neighbors[--cursor[v]] = u;
    }
    if (target.weights != null) {
      Arrays.fill(target.weights, 0, entries, weight);
    }
    for (int node = 0; node < nodeCount(); node++) {
      pulse.beat(degree(node));
      cursor[node] -= degree(node);
      System.arraycopy(neighbors, start(node), target.neighbors, cursor[node], degree(node));
      if (weights != null && target.weights != null) {
        System.arraycopy(weights, start(node), target.weights, cursor[node], degree(node));
      }
    }
    return target;
  }
}
