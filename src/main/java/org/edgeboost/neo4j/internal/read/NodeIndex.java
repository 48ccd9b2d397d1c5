package org.edgeboost.neo4j.internal.read;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Messages;

/** Numbers a set of node ids 0, 1, 2 ... in rising order. */
public final class NodeIndex {
  /** The most ids for each node over which a table is laid, in place of a binary search. */
  private static final int SPREAD = 4;

  private final long[] ids;
  private final int[] table;

  private NodeIndex(long[] ids, Monitor monitor) {
    this.ids = ids;
    long span = ids.length == 0 ? 0 : ids[ids.length - 1] - ids[0] + 1;
    int length = span <= Math.min(Graph.MAX_SIZE, (long) SPREAD * ids.length) ? (int) span : 0;
    monitor.allocate((long) Integer.BYTES * length);
    table = new int[length];
    Arrays.fill(table, -1);
    for (int node = 0; length > 0 && node < ids.length; node++) {
      table[(int) (ids[node] - ids[0])] = node;
    }
  }

  /** The most heap that an index holds. */
  public static long bytes(long nodeCount) {
    long ids = Long.BYTES * nodeCount;
    long table = Integer.BYTES * SPREAD * nodeCount;
    return ids + table;
  }

  long[] ids() {
    return ids;
  }

  /** The number of an id, which is negative where the set lacks it. */
  int nodeOf(long id) {
    if (table.length == 0) {
      return Arrays.binarySearch(ids, id);
    }
    long offset = id - ids[0];
    return offset >= 0 && offset < table.length ? table[(int) offset] : -1;
  }

  /** Collects ids in any order, repeated or not. */
  static final class Builder {
    private final Monitor monitor;
    private long[] ids = new long[0];
    private int size;

    Builder(Monitor monitor) {
      this.monitor = monitor;
    }

    void add(long id) {
      if (size == ids.length) {
        dropRepeats();
        if (size >= Graph.MAX_SIZE) {
          throw Messages.refusal("A graph is limited to %,d nodes. Read fewer.", Graph.MAX_SIZE);
        }
        resize((int) Math.max(ids.length, 16 + size * 3L / 2));
      }
      ids[size++] = id;
    }

    NodeIndex build() {
      dropRepeats();
      resize(size);
      return new NodeIndex(ids, monitor);
    }

    private void dropRepeats() {
      monitor.checkCancelled();
      Arrays.sort(ids, 0, size);
      int distinct = 0;
      for (int i = 0; i < size; i++) {
        if (i == 0 || ids[i] != ids[i - 1]) {
          ids[distinct++] = ids[i];
        }
      }
      size = distinct;
    }

    private void resize(int capacity) {
      long before = (long) Long.BYTES * ids.length;
      monitor.allocate((long) Long.BYTES * capacity);
      ids = Arrays.copyOf(ids, capacity);
      monitor.release(before);
    }
  }
}
