package org.edgeboost.graph;

import org.edgeboost.internal.Internal;

/** An unordered pair of nodes in one long. Pairs sort by their lower node, then by their higher. */
@Internal
public final class Pair {
  private Pair() {}

  /** The pair of two nodes, in either order. */
  public static long of(int u, int v) {
    return (long) Math.min(u, v) << 32 | Math.max(u, v);
  }

  /** The lower node. */
  public static int low(long pair) {
    return (int) (pair >>> 32);
  }

  /** The higher node. */
  public static int high(long pair) {
    return (int) pair;
  }
}
