package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Partition;

/**
 * The NMI of Lancichinetti, Fortunato and Kertesz (2009), between a partition and known groups that
 * may overlap and leave nodes out. Each group is matched with the one that tells most about it.
 */
final class OverlappingNmi {
  /** As in the EdgeBoost paper, smaller known groups are dropped. */
  private static final int MIN_GROUP = 3;

  private OverlappingNmi() {}

  static double of(List<int[]> known, Partition found) {
    List<int[]> groups = known.stream().filter(group -> group.length >= MIN_GROUP).toList();
    double nodes = found.nodeCount();
    double[] openInKnown = new double[groups.size()];
    double[] openInFound = new double[found.communityCount()];
    Arrays.fill(openInKnown, 1);
    Arrays.fill(openInFound, 1);
    for (int group = 0; group < groups.size(); group++) {
      int[] shared = new int[found.communityCount()];
      for (int node : groups.get(group)) {
        shared[found.community(node)]++;
      }
      int size = groups.get(group).length;
      for (int other = 0; other < shared.length; other++) {
        int otherSize = found.size(other);
        openInKnown[group] =
            Math.min(openInKnown[group], leftOpen(size, otherSize, shared[other], nodes));
        openInFound[other] =
            Math.min(openInFound[other], leftOpen(otherSize, size, shared[other], nodes));
      }
    }
    return 1 - (mean(openInKnown) + mean(openInFound)) / 2;
  }

  /** H(X | Y) / H(X); 1 where Y is more like the complement of X than like X. */
  private static double leftOpen(int x, int y, int both, double nodes) {
    double agreeing = h(both / nodes) + h((nodes - x - y + both) / nodes);
    double differing = h((x - both) / nodes) + h((y - both) / nodes);
    double entropy = h(x / nodes) + h(1 - x / nodes);
    if (agreeing <= differing || entropy == 0) {
      return 1;
    }
    return (agreeing + differing - h(y / nodes) - h(1 - y / nodes)) / entropy;
  }

  private static double h(double p) {
    return p > 0 ? -p * Math.log(p) : 0;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(1);
  }
}
