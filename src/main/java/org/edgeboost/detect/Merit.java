package org.edgeboost.detect;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * What a partition of a connected graph explains, less what it takes to state, in nats. The whole
 * graph as one community has merit 0. The formula is in docs/method.md.
 */
final class Merit {
  /**
   * The share of the labels' entropy that is charged. Many partitions near a good one are almost as
   * good, so the full price would merge sparse graphs into one community.
   */
  private static final double LABEL_PRICE = 0.55;

  private static final double COMMUNITY_PRICE = 2;

  /** For each node, where the edges between communities bunch up, as those within one would. */
  private static final double BUNCHING_PRICE = 0.6;

  /** A complete graph of equal weights has no dispersion at all. */
  private static final double LEAST_DISPERSION = 0.05;

  /** The graph, with each edge weighing what it counts as evidence. The mean count is 1. */
  final Level counts;

  /** The count of the edge that a random unit of count belongs to; 1 without weights. */
  private final double typicalCount;

  /**
   * The variance of the counts over all pairs of nodes, by their mean. The fit supposes it to be 1,
   * and is divided by it: an edge says more in a dense graph, and less where weights scatter.
   */
  private final double dispersion;

  /** The graph's weights, where it has any, are in units of the median. */
  Merit(Graph observed) {
    double typical = 1;
    Graph counted = observed;
    if (observed.isWeighted()) {
      // Raw weights would let a few heavy edges make communities of their own.
      double[] count = new double[2 * observed.edgeCount()];
      double mean = 0;
      for (int entry = 0; entry < count.length; entry++) {
        count[entry] = Math.log1p(observed.weight(entry));
        mean += count[entry] / count.length;
      }
      typical = 0;
      for (int entry = 0; entry < count.length; entry++) {
        count[entry] /= mean;
        typical += count[entry] * count[entry] / count.length;
      }
      counted = observed.withWeights(count);
    }
    double density = observed.edgeCount() / CutQuality.pairs(observed.nodeCount());
    this.counts = Level.of(counted);
    this.typicalCount = typical;
    this.dispersion = Math.max(LEAST_DISPERSION, typical - density);
  }

  double of(Partition partition, Monitor monitor) {
    return of(counts.merge(partition, monitor));
  }

  /**
   * The merit of the communities that are the nodes of a level merged from {@link #counts}. Minus
   * infinity where no more lies inside them than chance would put there.
   */
  double of(Level communities) {
    if (communities.nodeCount() == 1) {
      return 0;
    }
    double edges = counts.totalVolume / 2;
    double fit = 0;
    double chance = 0;
    double outside = 0;
    double entropy = 0;
    for (int r = 0; r < communities.nodeCount(); r++) {
      double leaving = communities.graph.strength(r);
      double inner = (communities.volume[r] - leaving) / 2;
      double expectedShare = square(communities.volume[r] / counts.totalVolume);
      fit += inner > 0 ? inner * Math.log(inner / (edges * expectedShare)) : 0;
      chance += expectedShare;
      outside += leaving / 2;
      entropy -= communities.size[r] * Math.log(communities.size[r] / counts.nodeCount());
    }
    if (outside >= edges * (1 - chance)) {
      return Double.NEGATIVE_INFINITY;
    }
    fit += outside * Math.log(outside / (edges * (1 - chance)));
    return fit / dispersion
        - LABEL_PRICE * entropy
        - COMMUNITY_PRICE * (communities.nodeCount() - 1)
        - BUNCHING_PRICE * counts.nodeCount() * Math.log(bunching(communities.graph, outside));
  }

  /**
   * How much more often than by chance two edges between communities join the same two. It is 1
   * where the communities are unrelated, and more where they are pieces of larger ones.
   */
  private double bunching(Graph between, double outside) {
    double alike = -outside * typicalCount;
    double squares = 0;
    double fourthPowers = 0;
    for (int r = 0; r < between.nodeCount(); r++) {
      for (int entry = between.start(r); entry < between.end(r); entry++) {
        alike += square(between.weight(entry)) / 2;
      }
      double squaredShare = square(between.strength(r) / (2 * outside));
      squares += squaredShare;
      fourthPowers += square(squaredShare);
    }
    double chanceAlike = 2 * (square(squares) - fourthPowers) / square(1 - squares);
    double expected = Math.max(0, outside * (outside - typicalCount)) * chanceAlike;
    return Math.max(1, (alike + 1) / (expected + 1));
  }

  private static double square(double x) {
    return x * x;
  }
}
