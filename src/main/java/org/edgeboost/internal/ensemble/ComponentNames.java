package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import org.edgeboost.graph.Groups;

/**
 * Names the components of a forest by their lowest node. The forest's own roots will not do: they
 * depend on which thread found which link.
 */
public final class ComponentNames {
  private final LabelSignatures signatures;
  private final MaxSpanningForest forest;

  /** For each signature, the links that put another under it, by falling level. */
  private final Groups linksUnder;

  /** For each link, the lowest signature of the component that it completed. */
  private final int[] lowestAfter;

  public ComponentNames(LabelSignatures signatures, MaxSpanningForest forest) {
    this.signatures = signatures;
    this.forest = forest;
    int[] roots = new int[forest.links.size()];
    int[] lowest = new int[forest.signatureCount()];
    Arrays.setAll(lowest, signature -> signature);
    lowestAfter = new int[roots.length];
    for (int link = 0; link < roots.length; link++) {
      roots[link] = forest.parent(forest.joined(link));
      lowest[roots[link]] = Math.min(lowest[roots[link]], lowest[forest.joined(link)]);
      lowestAfter[link] = lowest[roots[link]];
    }
    linksUnder = Groups.of(roots, lowest.length);
  }

  public static long bytes(long signatureCount) {
    long linksUnder = 2L * Integer.BYTES * signatureCount;
    long lowestAfter = Integer.BYTES * signatureCount;
    return linksUnder + lowestAfter;
  }

  public int lowestNode(int signature, int level) {
    int root = forest.rootAt(signature, level);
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
    return signatures.firstNode(alone ? root : lowestAfter[linksUnder.item(low - 1)]);
  }
}
