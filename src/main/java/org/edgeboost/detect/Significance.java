package org.edgeboost.detect;

import org.edgeboost.graph.Graph;
import org.edgeboost.internal.multilevel.CutQuality;

/**
 * Significance: the sum over communities of their node pairs times the Kullback-Leibler divergence
 * of their density from the graph's. It says how unlikely a random graph is to hold subgraphs as
 * dense.
 *
 * <p>Takes time near linear in the edges. The order of visits is random.
 *
 * <p>Traag, Krings and Van Dooren, "Significant scales in community structure", Scientific Reports
 * 3, 2930, 2013.
 */
public final class Significance extends CutDetector {
  @Override
  public String name() {
    return "significance";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    refuseWeights(observed);
    return tuning;
  }

  private static void refuseWeights(Graph graph) {
    if (graph.isWeighted()) {
      throw new IllegalArgumentException(
          "The detector 'significance' counts edges and is not defined for weights. Leave the"
              + " weights out, and any features, whose links are weighted. Or use 'surprise', which is"
              + " similar and takes them.");
    }
  }

  /** Significance divided by m. */
  @Override
  CutQuality qualityOn(Graph graph) {
    refuseWeights(graph);
    double edges = graph.edgeCount();
    double density = edges / CutQuality.pairs(graph.nodeCount());
    return new CutQuality() {
      @Override
      public double ofCommunity(double size, double volume, double cut) {
        double pairs = CutQuality.pairs(size);
        double inside = Math.rint((volume - cut) * edges);
        return pairs > 0 ? pairs * CutQuality.divergence(inside / pairs, density) / edges : 0;
      }
    };
  }
}
