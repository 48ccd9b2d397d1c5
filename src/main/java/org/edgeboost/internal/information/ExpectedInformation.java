package org.edgeboost.internal.information;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.edgeboost.graph.Partition;

/**
 * The mean mutual information of two partitions when the nodes of one are shuffled.
 *
 * <p>A cell's term depends on the two sizes alone, and N nodes allow fewer than sqrt(2N) distinct
 * sizes, so there are fewer than 2N terms however many communities there are.
 */
public final class ExpectedInformation {
  /** An overlap that is this much less likely than the likeliest cannot change a double. */
  private static final double NEGLIGIBLE = 1e-18;

  private ExpectedInformation() {}

  /** In nats. */
  public static double of(Partition first, Partition second) {
    SortedMap<Integer, Integer> columns = countBySize(second);
    double sum = 0;
    for (Map.Entry<Integer, Integer> row : countBySize(first).entrySet()) {
      for (Map.Entry<Integer, Integer> column : columns.entrySet()) {
        double cells = (double) row.getValue() * column.getValue();
        sum += cells * ofCell(row.getKey(), column.getKey(), first.nodeCount());
      }
    }
    return sum;
  }

  private static SortedMap<Integer, Integer> countBySize(Partition partition) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int community = 0; community < partition.communityCount(); community++) {
      counts.merge(partition.size(community), 1, Integer::sum);
    }
    return counts;
  }

  /**
   * The overlap k of communities of sizes a and b among n nodes is hypergeometric. Walking outward
   * from its mode by the ratio of neighbouring probabilities needs no factorials, whose logarithms
   * would lose digits at large n.
   */
  private static double ofCell(double a, double b, double n) {
    double mode = Math.floor((a + 1) * (b + 1) / (n + 2));
    double mean = a * b / n;
    double mass = 1;
    double sum = term(mode, mean);
    double odds = 1;
    for (double k = mode + 1; k <= Math.min(a, b) && odds > NEGLIGIBLE; k++) {
      odds *= (a - k + 1) * (b - k + 1) / (k * (n - a - b + k));
      mass += odds;
      sum += odds * term(k, mean);
    }
    odds = 1;
    for (double k = mode - 1; k >= Math.max(0, a + b - n) && odds > NEGLIGIBLE; k--) {
      odds *= (k + 1) * (n - a - b + k + 1) / ((a - k) * (b - k));
      mass += odds;
      sum += odds * term(k, mean);
    }
    return sum / mass / n;
  }

  private static double term(double overlap, double mean) {
    return overlap == 0 ? 0 : overlap * Math.log(overlap / mean);
  }
}
