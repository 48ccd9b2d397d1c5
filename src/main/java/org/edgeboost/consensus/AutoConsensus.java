package org.edgeboost.consensus;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.problem.Partitions;

/**
 * The median partition of an ensemble that is already there.
 *
 * @deprecated The scale is chosen before the ensemble is run. Call {@code EdgeBoost.run}.
 */
@Deprecated
@Internal
public final class AutoConsensus {
  private AutoConsensus() {}

  /** The most heap that choosing takes, besides a count for each label of the ensemble. */
  public static long bytes(long nodeCount, long edgeCount, int threads) {
    return MedianPartition.bytes(nodeCount, edgeCount, 0, 0);
  }

  /** The median partition, which depends on neither {@code byThreshold} nor {@code seed}. */
  public static Partition choose(
      Graph observed, Ensemble ensemble, Partition byThreshold, long seed, Workers workers) {
    Partitions runs = ensemble.partitions;
    Partition median =
        MedianPartition.of(observed, runs, runs.edgeWeights(observed, workers), 0, workers);
    return EvidentCommunities.restore(observed, median, workers);
  }
}
