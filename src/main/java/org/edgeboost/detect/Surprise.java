package org.edgeboost.detect;

import org.edgeboost.graph.Graph;
import org.edgeboost.internal.multilevel.CutQuality;

/**
 * Asymptotic surprise: m D(q, p), where q is the share of the weight inside communities, p the
 * share of the node pairs there, and D the Kullback-Leibler divergence.
 *
 * <p>Takes time near linear in the edges. The order of visits is random.
 *
 * <p>Traag, Aldecoa and Delvenne, "Detecting communities using asymptotical surprise", Physical
 * Review E 92, 022816, 2015.
 */
public final class Surprise extends CutDetector {
  @Override
  public String name() {
    return "surprise";
  }

  /** Surprise divided by m. */
  @Override
  CutQuality qualityOn(Graph graph) {
    double allPairs = CutQuality.pairs(graph.nodeCount());
    return new CutQuality() {
      @Override
      public double ofTotals(double cut, double pairs) {
        return CutQuality.divergence(1 - cut, pairs / allPairs);
      }
    };
  }
}
