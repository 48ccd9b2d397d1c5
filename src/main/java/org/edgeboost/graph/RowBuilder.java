package org.edgeboost.graph;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.Optional;
import org.edgeboost.internal.Internal;

/**
 * Builds an unweighted {@link Graph} from a source that has each edge in the rows of both ends. It
 * gives what {@link GraphBuilder} would, in less time and heap. A builder builds once.
 */
@Internal
public final class RowBuilder {
  private final int[] offsets;
  private final Monitor monitor;
  private int[] neighbors;
  private int node;
  private int size;
  private int previous = -1;
  private boolean ascending = true;
  private boolean overflowed;
  private boolean built;

  /** A hash of each entry, added at the lower end of its edge and taken off at the higher. */
  private long imbalance;

  /** Makes room for the rows of at most so many edges, and announces it. */
  public RowBuilder(int nodeCount, int mostEdges, Monitor monitor) {
    if (Math.min(nodeCount, mostEdges) < 0 || Math.max(nodeCount, mostEdges) > Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "A graph has 0 to %d nodes and edges, not %d and %d."
              .formatted(Graph.MAX_SIZE, nodeCount, mostEdges));
    }
    monitor.allocate(Graph.bytes(nodeCount, mostEdges, false));
    this.offsets = new int[nodeCount + 1];
    this.neighbors = new int[2 * mostEdges];
    this.monitor = monitor;
  }

  /** Adds a node to the present row, which at first is that of node 0. Drops a self-loop. */
  public void add(int neighbor) {
    if (neighbor == node) {
      return;
    }
    if (size == neighbors.length) {
      overflowed = true;
      return;
    }
    neighbors[size++] = neighbor;
    ascending &= neighbor > previous;
    previous = neighbor;
    imbalance += BitMixer.mix64(Pair.of(node, neighbor)) * Integer.signum(neighbor - node);
  }

  /** Goes on to the row of the next node. */
  public void endRow() {
    offsets[++node] = size;
    previous = -1;
  }

  /**
   * The graph, once all rows are ended. Gives the heap back and is empty where the source broke its
   * word: where an edge is not as often in one row as in the other, or there are too many.
   */
  public Optional<Graph> build() {
    int nodeCount = offsets.length - 1;
    if (built || node != nodeCount) {
      throw new IllegalStateException("A builder builds once, after the end of its last row.");
    }
    built = true;
    long announced = Graph.bytes(nodeCount, neighbors.length / 2, false);
    if (overflowed || imbalance != 0) {
      monitor.release(announced);
      return Optional.empty();
    }
    if (size < neighbors.length) {
      monitor.allocate(Graph.bytes(nodeCount, size / 2, false));
      neighbors = Arrays.copyOf(neighbors, size);
      monitor.release(announced);
    }
    Graph rows = Graph.ofRows(offsets, neighbors, null);
    return Optional.of(ascending ? rows : AdjacencySorter.ascending(rows, monitor));
  }
}
