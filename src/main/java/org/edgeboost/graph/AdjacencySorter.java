package org.edgeboost.graph;

import java.util.Arrays;

/** Makes the rows of a new graph ascending, and joins its parallel edges. */
final class AdjacencySorter {
  /** The sort of a row cannot be cancelled, and takes more than linear time. */
  static final int LONGEST_SORTED = 1 << 16;

  private final Graph rows;
  private final int nodeCount;
  private final Monitor monitor;
  private final Pulse pulse;

  private AdjacencySorter(Graph rows, Monitor monitor) {
    this.rows = rows;
    this.nodeCount = rows.nodeCount();
    this.monitor = monitor;
    this.pulse = new Pulse(monitor);
  }

  /** Uses up {@code rows}, whose announced heap becomes that of the result. */
  static Graph ascending(Graph rows, Monitor monitor) {
    AdjacencySorter order = new AdjacencySorter(rows, monitor);
    // Sorting reads no far memory, but cannot take weights along.
    if (!rows.isWeighted() && order.sortInPlace()) {
      return rows;
    }
    long scratch = 4L * rows.nodeCount();
    monitor.allocate(scratch);
    int[] offsets = order.distinctOffsets();
    monitor.allocate(order.bytes(offsets[rows.nodeCount()] / 2));
    Graph graph = order.transpose(offsets);
    monitor.release(scratch + order.bytes(rows.edgeCount()));
    return graph;
  }

  private long bytes(int edgeCount) {
    return Graph.bytes(nodeCount, edgeCount, rows.isWeighted());
  }

  /** Gives up, with false, at the first parallel edge or very long row. */
  private boolean sortInPlace() {
    for (int node = 0; node < nodeCount; node++) {
      if (rows.degree(node) > LONGEST_SORTED) {
        return false;
      }
      pulse.beat(rows.degree(node));
      rows.sortRow(node);
      for (int entry = rows.start(node) + 1; entry < rows.end(node); entry++) {
        if (rows.neighbor(entry) == rows.neighbor(entry - 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private int[] distinctOffsets() {
    int[] offsets = new int[nodeCount + 1];
    int[] seenBy = new int[nodeCount];
    Arrays.fill(seenBy, -1);
    for (int node = 0; node < nodeCount; node++) {
      offsets[node + 1] = offsets[node];
      for (int entry = rows.start(node); entry < rows.end(node); entry++) {
        pulse.beat(1);
        if (seenBy[rows.neighbor(entry)] != node) {
          seenBy[rows.neighbor(entry)] = node;
          offsets[node + 1]++;
        }
      }
    }
    return offsets;
  }

  /** Transposing a symmetric matrix changes nothing but the order, which comes out ascending. */
  private Graph transpose(int[] offsets) {
    int[] next = Arrays.copyOf(offsets, nodeCount);
    int[] neighbors = new int[offsets[nodeCount]];
    double[] sums = rows.isWeighted() ? new double[neighbors.length] : null;
    ParallelEdgeSums parallel = new ParallelEdgeSums(monitor);
    for (int node = 0; node < nodeCount; node++) {
      for (int entry = rows.start(node); entry < rows.end(node); entry++) {
        pulse.beat(1);
        int other = rows.neighbor(entry);
        if (next[other] == offsets[other] || neighbors[next[other] - 1] != node) {
          if (sums != null) {
            sums[next[other]] = rows.weight(entry);
          }
          neighbors[next[other]++] = node;
        } else if (sums != null) {
          parallel.add(next[other] - 1, rows.weight(entry));
        }
      }
      if (sums != null) {
        parallel.addTo(sums);
      }
    }
    parallel.release();
    return Graph.ofRows(offsets, neighbors, sums);
  }
}
