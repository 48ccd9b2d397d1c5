package org.edgeboost.consensus;

import java.util.SplittableRandom;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/**
 * Lets the observed edges choose the scale: between the threshold consensus, and Leiden at many
 * resolutions on the edges as the ensemble weighs them.
 */
public final class AutoConsensus {
  private static final double WEIGHT_FLOOR = 0.05;

  /** Lets the threshold consensus stand where a tiny graph gives little evidence against it. */
  private static final double HEAD_START = 5;

  private AutoConsensus() {}

  /** The most heap that choosing takes. */
  public static long bytes(long nodeCount, long edgeCount, int threads) {
    return 16 * edgeCount + new Leiden().workingBytes(nodeCount, edgeCount);
  }

  /** The candidate of the highest merit. */
  public static Partition choose(
      Graph observed, Ensemble ensemble, Partition byThreshold, long seed, Workers workers) {
    if (observed.edgeCount() == 0) {
      return byThreshold;
    }
    long bytes = bytes(observed.nodeCount(), observed.edgeCount(), workers.threads());
    workers.allocate(bytes);
    double[] weights = ensemble.edgeWeights(observed, workers);
    for (int entry = 0; entry < weights.length; entry++) {
      weights[entry] = (weights[entry] + WEIGHT_FLOOR) * observed.weight(entry);
    }
    Graph reweighted = observed.withWeights(weights);
    Partition best = byThreshold;
    double bestMerit = Merit.of(observed, byThreshold) + HEAD_START;
    double bestLeiden = Double.NEGATIVE_INFINITY;
    double bestGamma = 0;
    for (double gamma = 0.125; gamma <= Math.max(8, 4 * bestGamma); gamma *= 2) {
      Tuning tuning = Tuning.DEFAULT.withGamma(gamma);
      Partition found =
          new Leiden().detect(reweighted, tuning, new SplittableRandom(seed), workers);
      double merit = Merit.of(observed, found);
      if (merit > bestLeiden) {
        bestLeiden = merit;
        bestGamma = gamma;
      }
      if (merit > bestMerit) {
        bestMerit = merit;
        best = found;
      }
    }
    workers.release(bytes);
    return best;
  }
}
