package org.edgeboost.predict;

import org.edgeboost.graph.Pair;

/**
 * The distinct pairs drawn so far. Each hangs in a short chain at its lower node, so that draws
 * from one region of the graph stay in one region of memory, as they would not in a hash table.
 */
final class DrawnPairs {
  private final long[] pairs;

  /** One more than the index of a node's latest pair, and of the pair before each; 0 for none. */
  private final int[] latest;

  private final int[] before;
  private int size;

  DrawnPairs(int nodeCount, int capacity) {
    pairs = new long[capacity];
    before = new int[capacity];
    latest = new int[nodeCount];
  }

  static long bytes(long nodeCount, long capacity) {
    return 4 * nodeCount + 12 * capacity;
  }

  boolean contains(long pair) {
    for (int link = latest[Pair.low(pair)]; link > 0; link = before[link - 1]) {
      if (pairs[link - 1] == pair) {
        return true;
      }
    }
    return false;
  }

  /** Adds a pair unless it is there. */
  void add(long pair) {
    if (!contains(pair)) {
      pairs[size] = pair;
      before[size] = latest[Pair.low(pair)];
      latest[Pair.low(pair)] = ++size;
    }
  }

  /** How many more pairs fit. */
  int missing() {
    return pairs.length - size;
  }

  long[] pairs() {
    return pairs;
  }
}
