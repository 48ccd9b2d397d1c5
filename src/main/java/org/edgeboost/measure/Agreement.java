package org.edgeboost.measure;

import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.ExpectedInformation;
import org.edgeboost.internal.information.Overlap;

/**
 * How far two partitions of the same nodes agree. Each measure is symmetric, and is 1 for equal
 * groups. The two that are adjusted for chance are near 0, or below it, for unrelated ones.
 *
 * @param nmi the mutual information, over the arithmetic mean of the two entropies
 * @param ami the same, adjusted for chance (Vinh, Epps and Bailey, 2010)
 * @param ari the adjusted Rand index (Hubert and Arabie, 1985)
 */
public record Agreement(double nmi, double ami, double ari) {
  /** Compares two partitions, in about linear time. */
  public static Agreement of(Partition first, Partition second) {
    if (first.nodeCount() != second.nodeCount()) {
      throw new IllegalArgumentException(
          "One partition has %d nodes, but the other has %d."
              .formatted(first.nodeCount(), second.nodeCount()));
    }
    Overlap table = Overlap.of(first, second);
    // Equal groups include every case in which a measure would be 0 / 0.
    if (table.cells() == first.communityCount() && table.cells() == second.communityCount()) {
      return new Agreement(1, 1, 1);
    }
    double entropy = (Overlap.entropy(first) + Overlap.entropy(second)) / 2;
    double information = Math.max(0, table.information());
    double chance = ExpectedInformation.of(first, second);
    return new Agreement(
        information / entropy,
        (information - chance) / (entropy - chance),
        table.adjustedRand(first, second));
  }
}
