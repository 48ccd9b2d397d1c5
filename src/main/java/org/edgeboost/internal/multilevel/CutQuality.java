package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * A quality of partitions that depends only on each community's size, volume and cut, which is the
 * weight that leaves it. Volumes and cuts are shares of the graph's volume.
 */
public interface CutQuality {
  /** What one community adds; 0 for an empty one. */
  default double ofCommunity(double size, double volume, double cut) {
    return 0;
  }

  /** What depends on all communities at once: their summed cut, and the node pairs inside them. */
  default double ofTotals(double cut, double pairs) {
    return 0;
  }

  /** The quality of a whole partition. Higher is better. */
  default double of(Level level, Partition partition, Monitor monitor) {
    return new CutMover(this, level, partition.toArray(), monitor).quality();
  }

  /** The pairs among so many nodes. */
  static double pairs(double size) {
    return size * (size - 1) / 2;
  }

  /**
   * The Kullback-Leibler divergence of a coin of bias q from one of bias p. It is negated where q
   * is below p, so that too few edges never count as evidence of a community.
   */
  static double divergence(double q, double p) {
    double heads = q > 0 && p > 0 ? q * Math.log(q / p) : 0;
    double tails = q < 1 && p < 1 ? (1 - q) * Math.log((1 - q) / (1 - p)) : 0;
    return q < p ? -(heads + tails) : heads + tails;
  }
}
