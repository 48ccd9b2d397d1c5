package org.edgeboost.detect;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;

/**
 * Reads what the next few nodes of a queue will need, so that their visits find it in the
 * processor's cache. It never changes a result.
 *
 * <p>A visit waits for one read of far memory after another, since each gives the address of the
 * next. In a plain loop over many <em>keys</em> those waits overlap. Java has no instruction to
 * prefetch, so what is read is summed into a field, which keeps the compiler from dropping it.
 */
final class Lookahead {
  /** Enough nodes for their reads to overlap, and so few that the last leaves the first cached. */
  static final int BATCH = 64;

  /** A graph of fewer nodes stays in the cache anyway. */
  static final int LEAST_NODES = 1 << 15;

  /** The reads along a row of this length overlap by themselves. */
  static final int LONG_ROW = 32;

  private static final int MOST_KEYS = 2 * LONG_ROW * BATCH;

  /** A node's own value brings along those of the nodes that share all but these low bits. */
  private static final int NEAR_BITS = 6;

  private final Graph graph;
  private final int[] nodes;
  private final int[] keys;
  private int nodeCount;
  private int keyCount;

  @SuppressWarnings("UnusedVariable")
  private long sum;

  Lookahead(Graph graph) {
    boolean pays =
        graph.nodeCount() >= LEAST_NODES
            && graph.edgeCount() > 0
            && 2L * graph.edgeCount() < (long) LONG_ROW * graph.nodeCount();
    this.graph = graph;
    this.nodes = new int[pays ? BATCH : 0];
    this.keys = new int[pays ? MOST_KEYS : 0];
  }

  /** Whether to read ahead at a position, counted from the start of the queue. */
  boolean isDue(int position) {
    return position % BATCH == 0 && nodes.length > 0;
  }

  /** Takes the first nodes of a stretch of a queue as the batch, and as the keys. */
  Lookahead nodes(int[] queue, int from, int to) {
    nodeCount = Math.min(BATCH, to - from);
    System.arraycopy(queue, from, nodes, 0, nodeCount);
    return withNodesAsKeys();
  }

  /** The same, where the queue is the items of all groups. */
  Lookahead nodes(Groups groups, int from) {
    nodeCount = Math.min(BATCH, groups.start(groups.count()) - from);
    for (int i = 0; i < nodeCount; i++) {
      nodes[i] = groups.item(from + i);
    }
    return withNodesAsKeys();
  }

  private Lookahead withNodesAsKeys() {
    keyCount = nodeCount;
    System.arraycopy(nodes, 0, keys, 0, keyCount);
    return this;
  }

  /** Reads the rows of the batch, and takes their far neighbours as the keys, as many as fit. */
  Lookahead neighbors() {
    readRows();
    int count = 0;
    for (int i = 0; i < nodeCount; i++) {
      int node = nodes[i];
      int start = graph.start(node);
      int end = start + Math.min(graph.degree(node), MOST_KEYS - count);
      for (int entry = start; entry < end; entry++) {
        int neighbor = graph.neighbor(entry);
        keys[count] = neighbor;
        count += -((neighbor ^ node) >>> NEAR_BITS) >>> 31;
      }
    }
    keyCount = count;
    return this;
  }

  /**
   * Reads the rows of consecutive nodes in one loop, which is quicker than batch by batch, and
   * takes the neighbours outside that block as the keys. False where they are too many.
   */
  boolean takesBlock(int first, int size) {
    int count = 0;
    int end = graph.end(first + size - 1);
    for (int entry = graph.start(first); entry < end && count < keys.length; entry++) {
      int local = graph.neighbor(entry) - first;
      keys[count] = first + local;
      count += (local | (size - 1 - local)) >>> 31;
    }
    keyCount = count;
    return count < keys.length;
  }

  private void readRows() {
    long seen = 0;
    for (int i = 0; i < nodeCount; i++) {
      seen += graph.degree(nodes[i]);
    }
    int lastEntry = 2 * graph.edgeCount() - 1;
    for (int i = 0; i < nodeCount; i++) {
      int first = Math.min(lastEntry, graph.start(nodes[i]));
      int last = Math.max(0, graph.end(nodes[i]) - 1);
      seen += graph.neighbor(first);
      seen += graph.neighbor(last);
      seen += Double.doubleToRawLongBits(graph.weight(first) + graph.weight(last));
    }
    sum += seen;
  }

  /** Reads the values of the neighbours of a batch of consecutive nodes, as many as fit. */
  void readNeighbors(int first, int[] values) {
    int start = graph.start(first);
    int entries = graph.end(Math.min(graph.nodeCount(), first + BATCH) - 1) - start;
    long seen = 0;
    for (int entry = start, end = start + Math.min(entries, MOST_KEYS); entry < end; entry++) {
      seen += values[graph.neighbor(entry)];
    }
    sum += seen;
  }

  /** Takes the value of each key as the new key. */
  Lookahead follow(int[] values) {
    for (int i = 0; i < keyCount; i++) {
      keys[i] = values[keys[i]];
    }
    return this;
  }

  /** Reads the value of each key. */
  Lookahead read(double[] values) {
    long seen = 0;
    for (int i = 0; i < keyCount; i++) {
      seen += Double.doubleToRawLongBits(values[keys[i]]);
    }
    sum += seen;
    return this;
  }

  Lookahead read(int[] values) {
    long seen = 0;
    for (int i = 0; i < keyCount; i++) {
      seen += values[keys[i]];
    }
    sum += seen;
    return this;
  }

  /** The same, where each key has two values side by side. */
  Lookahead readPairs(int[] values) {
    long seen = 0;
    for (int i = 0; i < keyCount; i++) {
      seen += values[2 * keys[i]];
    }
    sum += seen;
    return this;
  }

  Lookahead read(byte[] values) {
    long seen = 0;
    for (int i = 0; i < keyCount; i++) {
      seen += values[keys[i]];
    }
    sum += seen;
    return this;
  }
}
