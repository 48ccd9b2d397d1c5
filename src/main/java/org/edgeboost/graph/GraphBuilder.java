package org.edgeboost.graph;

import java.util.Arrays;

/**
 * Collects edges and builds a {@link Graph} that does not depend on their order or direction.
 *
 * <p>Self-loops and edges of weight 0 are dropped. Parallel edges become one, which in a weighted
 * graph weighs their sum. A builder builds once.
 */
public final class GraphBuilder {
  private final int nodeCount;
  private final boolean weighted;
  private final Monitor monitor;
  private final Pulse pulse;
  private long[] pairs = new long[0];
  private double[] weights = new double[0];
  private int size;
  private boolean built;

  /** Edges that come in order and once each need no sort. */
  private boolean ascending = true;

  /** Starts an unweighted graph on the nodes 0 to {@code nodeCount} - 1. */
  public GraphBuilder(int nodeCount) {
    this(nodeCount, false, Monitor.NONE);
  }

  /** Starts a graph whose memory is announced to {@code monitor}. */
  public GraphBuilder(int nodeCount, boolean weighted, Monitor monitor) {
    if (nodeCount < 0 || nodeCount > Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "A graph has 0 to " + Graph.MAX_SIZE + " nodes, not " + nodeCount + ".");
    }
    this.nodeCount = nodeCount;
    this.weighted = weighted;
    this.monitor = monitor;
    this.pulse = new Pulse(monitor);
  }

  /** The most heap that building takes, the finished graph included. */
  public static long peakBytes(long nodeCount, long addedEdges, boolean weighted) {
    // The buffer grows by half. It is gone before the rows are sorted into a second graph.
    long rows = Graph.bytes(nodeCount, addedEdges, weighted);
    long buffer = (Long.BYTES + (weighted ? Double.BYTES : 0)) * addedEdges * 3 / 2;
    long sortingScratch = Integer.BYTES * nodeCount;
    return rows + buffer + sortingScratch;
  }

  /** Adds an edge of weight 1. */
  public GraphBuilder addEdge(int u, int v) {
    return addEdge(u, v, 1);
  }

  /** Adds an edge whose weight is finite and 0 or more, and is 1 in an unweighted graph. */
  public GraphBuilder addEdge(int u, int v, double weight) {
    if (u < 0 || v < 0 || u >= nodeCount || v >= nodeCount) {
      throw new IllegalArgumentException(
          "The edge (" + u + ", " + v + ") is outside the nodes 0 to " + (nodeCount - 1) + ".");
    }
    if (weighted ? !(Double.isFinite(weight) && weight >= 0) : weight != 1) {
      throw new IllegalArgumentException(
          "The edge (%d, %d) weighs %s, but a weight must be %s."
              .formatted(
                  u, v, weight, weighted ? "finite and 0 or more" : "1 in an unweighted graph"));
    }
    if (u != v && weight > 0) {
      if (size == pairs.length) {
        grow();
      }
      pairs[size] = Pair.of(u, v);
      ascending &= size == 0 || pairs[size] > pairs[size - 1];
      if (weighted) {
        weights[size] = weight;
      }
      size++;
    }
    return this;
  }

  private void checkUnbuilt() {
    if (built) {
      throw new IllegalStateException("A builder builds once. Keep the graph that it returned.");
    }
  }

  private void grow() {
    if (size == Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "A graph is limited to " + Graph.MAX_SIZE + " relationships. Read fewer of them.");
    }
    reserve(16 + size * 3L / 2);
  }

  /** Makes room for so many edges in all, which saves growing step by step. More may be added. */
  public GraphBuilder reserve(long edgeCount) {
    checkUnbuilt();
    int capacity = (int) Math.min(Graph.MAX_SIZE, edgeCount);
    if (edgeCount <= pairs.length) {
      return this;
    }
    long before = bufferBytes(pairs.length);
    monitor.allocate(bufferBytes(capacity));
    pairs = Arrays.copyOf(pairs, capacity);
    if (weighted) {
      weights = Arrays.copyOf(weights, capacity);
    }
    monitor.release(before);
    return this;
  }

  private long bufferBytes(long capacity) {
    return (weighted ? 16 : 8) * capacity;
  }

  /** Builds the graph, with ascending rows, in time linear in nodes and edges. */
  public Graph build() {
    checkUnbuilt();
    built = true;
    monitor.allocate(Graph.bytes(nodeCount, size, weighted));
    Graph arrived = rowsInOrderOfArrival();
    monitor.release(bufferBytes(pairs.length));
    pairs = new long[0];
    weights = new double[0];
    size = 0;
    return ascending ? arrived : AdjacencySorter.ascending(arrived, monitor);
  }

  private Graph rowsInOrderOfArrival() {
    int[] offsets = new int[nodeCount + 1];
    for (int i = 0; i < size; i++) {
      pulse.beat(1);
      offsets[Pair.low(pairs[i])]++;
      offsets[Pair.high(pairs[i])]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      offsets[node + 1] += offsets[node];
    }
    int[] neighbors = new int[2 * size];
    double[] entryWeights = weighted ? new double[2 * size] : null;
    // Rows fill from their ends, so going backwards keeps the order.
    for (int i = size - 1; i >= 0; i--) {
      pulse.beat(1);
      int u = Pair.low(pairs[i]);
      int v = Pair.high(pairs[i]);
      neighbors[--offsets[u]] = v;
      neighbors[--offsets[v]] = u;
      if (entryWeights != null) {
        entryWeights[offsets[u]] = weights[i];
        entryWeights[offsets[v]] = weights[i];
      }
    }
    return Graph.ofRows(offsets, neighbors, entryWeights);
  }
}
