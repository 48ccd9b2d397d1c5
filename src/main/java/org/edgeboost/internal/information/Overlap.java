package org.edgeboost.internal.information;

import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;

/**
 * Sums over the contingency table of two partitions of the same nodes.
 *
 * @param cells the pairs of communities that share a node
 * @param information the mutual information, in nats
 * @param sharedPairs the pairs of nodes that are together in both
 */
public record Overlap(int cells, double information, double sharedPairs) {
  /** The entropy of one partition, in nats. */
  public static double entropy(Partition partition) {
    double entropy = 0;
    for (int community = 0; community < partition.communityCount(); community++) {
      double share = (double) partition.size(community) / partition.nodeCount();
      entropy -= share * Math.log(share);
    }
    return entropy;
  }

  /** The adjusted Rand index of the two partitions that this is the table of. */
  public double adjustedRand(Partition first, Partition second) {
    if (cells == first.communityCount() && cells == second.communityCount()) {
      return 1;
    }
    double chancePairs = pairsInside(first) * (pairsInside(second) / pairs(first.nodeCount()));
    return (sharedPairs - chancePairs)
        / ((pairsInside(first) + pairsInside(second)) / 2 - chancePairs);
  }

  private static double pairsInside(Partition partition) {
    double sum = 0;
    for (int community = 0; community < partition.communityCount(); community++) {
      sum += pairs(partition.size(community));
    }
    return sum;
  }

  private static double pairs(int size) {
    return size * (size - 1.0) / 2;
  }

  /** Takes time linear in the nodes. */
  public static Overlap of(Partition first, Partition second) {
    double nodeCount = first.nodeCount();
    Groups rows = first.members();
    int[] counts = new int[second.communityCount()];
    int cells = 0;
    double information = 0;
    double sharedPairs = 0;
    for (int row = 0; row < rows.count(); row++) {
      for (int i = rows.start(row); i < rows.end(row); i++) {
        counts[second.community(rows.item(i))]++;
      }
      for (int i = rows.start(row); i < rows.end(row); i++) {
        int column = second.community(rows.item(i));
        int count = counts[column];
        if (count > 0) {
          counts[column] = 0;
          cells++;
          sharedPairs += count * (count - 1.0) / 2;
          double independent = (double) rows.size(row) * second.size(column) / nodeCount;
          information += count / nodeCount * Math.log(count / independent);
        }
      }
    }
    return new Overlap(cells, information, sharedPairs);
  }
}
