package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * A maximum spanning forest of the signatures, by Kruskal's algorithm. It has the same components
 * as all of its input at every level.
 *
 * <p>It keeps the tree of its unions, by size and never compressed. Levels fall on the way to a
 * root, so a signature's component at any level is at most a logarithmic climb away.
 */
public final class MaxSpanningForest {
  /** The links of the forest, by falling level. */
  final ForestEdges links;

  /** For each link, the root that it put under another. */
  private final int[] joined;

  private final int[] parent;

  /** The level at which a signature went under its parent, and 0 for a root. */
  private final int[] level;

  private final int[] size;

  /** Spans links whose levels are at most {@code iterations}. Those at level 0 are ignored. */
  MaxSpanningForest(int signatureCount, int iterations, ForestEdges input, Monitor monitor) {
    links = new ForestEdges(signatureCount);
    joined = new int[signatureCount];
    parent = new int[signatureCount];
    level = new int[signatureCount];
    size = new int[signatureCount];
    Arrays.fill(size, 1);
    Groups byLevel = Groups.of(Arrays.copyOf(input.levels, input.size()), iterations + 1);
    Pulse pulse = new Pulse(monitor);
    for (int i = input.size() - 1; i >= byLevel.end(0); i--) {
      pulse.beat(4);
      int link = byLevel.item(i);
      join(input.first[link], input.second[link], input.levels[link]);
    }
  }

  /** The heap of a forest, and of sorting its input. */
  public static long bytes(long signatureCount, long inputSize) {
    long unionTree = 4L * Integer.BYTES * signatureCount;
    long byLevel = 2L * Integer.BYTES * inputSize;
    return ForestEdges.bytes(signatureCount) + unionTree + byLevel;
  }

  private void join(int a, int b, int linkLevel) {
    int rootA = rootAt(a, 1);
    int rootB = rootAt(b, 1);
    if (rootA != rootB) {
      int larger = size[rootA] >= size[rootB] ? rootA : rootB;
      int smaller = rootA + rootB - larger;
      parent[smaller] = larger;
      level[smaller] = linkLevel;
      size[larger] += size[smaller];
      joined[links.size()] = smaller;
      links.add(a, b, linkLevel);
    }
  }

  public int signatureCount() {
    return parent.length;
  }

  /**
   * The signature that stands for a signature's component under the links of at least that level,
   * from 1.
   */
  public int rootAt(int signature, int leastLevel) {
    int root = signature;
    while (level[root] >= leastLevel) {
      root = parent[root];
    }
    return root;
  }

  /** The level of a link. */
  public int level(int link) {
    return links.levels[link];
  }

  /** The root that a link put under another. */
  public int joined(int link) {
    return joined[link];
  }

  boolean isRoot(int signature) {
    return level[signature] == 0;
  }

  /** The signature under which one that is no root went. */
  public int parent(int signature) {
    return parent[signature];
  }

  /** The number of signatures at and under a signature. */
  public int size(int signature) {
    return size[signature];
  }

  /**
   * Directs every link towards one signature of its tree: gives each signature its next, or -1 for
   * none.
   */
  int[] directed() {
    // A leaf's only neighbour is the exclusive or of all it had, less those that were peeled off.
    int[] next = new int[signatureCount()];
    int[] degree = new int[next.length];
    for (int link = 0; link < links.size(); link++) {
      next[links.first[link]] ^= links.second[link];
      next[links.second[link]] ^= links.first[link];
      degree[links.first[link]]++;
      degree[links.second[link]]++;
    }
    for (int signature = 0; signature < next.length; signature++) {
      for (int leaf = signature; degree[leaf] == 1; leaf = next[leaf]) {
        degree[leaf] = -1;
        degree[next[leaf]]--;
        next[next[leaf]] ^= leaf;
      }
    }
    Arrays.setAll(next, signature -> degree[signature] < 0 ? next[signature] : -1);
    return next;
  }
}
