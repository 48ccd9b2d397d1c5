package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Groups;

/**
 * Names the components of a forest by their lowest node. The forest's own roots will not do: they
 * depend on which thread found which link.
 */
final class Hierarchy {
  private final Rows rows;
  private final Forest forest;

  /** For each row, the links that put another under it, by falling level. */
  private final Groups linksUnder;

  /** For each link, the lowest row of the component that it completed. */
  private final int[] lowestAfter;

  Hierarchy(Rows rows, Forest forest) {
    this.rows = rows;
    this.forest = forest;
    int[] roots = new int[forest.links.size()];
    int[] lowest = new int[forest.rowCount()];
    Arrays.setAll(lowest, row -> row);
    lowestAfter = new int[roots.length];
    for (int link = 0; link < roots.length; link++) {
      roots[link] = forest.parent(forest.joined(link));
      lowest[roots[link]] = Math.min(lowest[roots[link]], lowest[forest.joined(link)]);
      lowestAfter[link] = lowest[roots[link]];
    }
    linksUnder = Groups.of(roots, lowest.length);
  }

  static long bytes(long rowCount) {
    return 12 * rowCount;
  }

  int lowestNode(int row, int level) {
    int root = forest.rootAt(row, level);
    int low = linksUnder.start(root);
    for (int high = linksUnder.end(root); low < high; ) {
      int middle = (low + high) >>> 1;
      if (forest.links.levels[linksUnder.item(middle)] >= level) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean alone = low == linksUnder.start(root);
    return rows.firstNode(alone ? root : lowestAfter[linksUnder.item(low - 1)]);
  }
}
