package org.edgeboost.internal;

/** Disjoint sets, as an array in which each item has a parent, and a root is its own. */
public final class UnionFind {
  private UnionFind() {}

  /** The root of an item's set. Halves the path on the way. */
  public static int root(int[] parents, int item) {
    int at = item;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
