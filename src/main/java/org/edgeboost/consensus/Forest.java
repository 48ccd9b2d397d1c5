package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * A maximum spanning forest of the rows, by Kruskal's algorithm. It has the same components as all
 * of its input at every level.
 *
 * <p>It keeps the tree of its unions, by size and never compressed. Levels fall on the way to a
 * root, so a row's component at any level is at most a logarithmic climb away.
 */
final class Forest {
  /** The links of the forest, by falling level. */
  final Links links;

  /** For each link, the root that it put under another. */
  private final int[] joined;

  private final int[] parent;

  /** The level at which a row went under its parent, and 0 for a root. */
  private final int[] level;

  private final int[] size;

  /** Spans links whose levels are at most {@code iterations}. Those at level 0 are ignored. */
  Forest(int rowCount, int iterations, Links input, Monitor monitor) {
    links = new Links(rowCount);
    joined = new int[rowCount];
    parent = new int[rowCount];
    level = new int[rowCount];
    size = new int[rowCount];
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
  static long bytes(long rowCount, long inputSize) {
    return 28 * rowCount + 8 * inputSize;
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

  int rowCount() {
    return parent.length;
  }

  /** The row that stands for a row's component under the links of at least that level, from 1. */
  int rootAt(int row, int leastLevel) {
    int root = row;
    while (level[root] >= leastLevel) {
      root = parent[root];
    }
    return root;
  }

  /** The root that a link put under another. */
  int joined(int link) {
    return joined[link];
  }

  boolean isRoot(int row) {
    return level[row] == 0;
  }

  /** The row under which one that is no root went. */
  int parent(int row) {
    return parent[row];
  }

  /** The number of rows at and under a row. */
  int size(int row) {
    return size[row];
  }

  /** Directs every link towards one row of its tree: gives each row its next, or -1 for none. */
  int[] directed() {
    // A leaf's only neighbour is the exclusive or of all it had, less those that were peeled off.
    int[] next = new int[rowCount()];
    int[] degree = new int[next.length];
    for (int link = 0; link < links.size(); link++) {
      next[links.first[link]] ^= links.second[link];
      next[links.second[link]] ^= links.first[link];
      degree[links.first[link]]++;
      degree[links.second[link]]++;
    }
    for (int row = 0; row < next.length; row++) {
      for (int leaf = row; degree[leaf] == 1; leaf = next[leaf]) {
        degree[leaf] = -1;
        degree[next[leaf]]--;
        next[next[leaf]] ^= leaf;
      }
    }
    Arrays.setAll(next, row -> degree[row] < 0 ? next[row] : -1);
    return next;
  }
}
