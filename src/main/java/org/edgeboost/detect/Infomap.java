package org.edgeboost.detect;

import org.edgeboost.graph.Graph;
import org.edgeboost.internal.multilevel.CutQuality;

/**
 * Infomap: shortens the two-level code for a random walk on an undirected graph. Its length is q
 * H(Q) + the sum over communities of p H(P), where the walker changes community at the rate q and
 * uses a community's code book at the rate p.
 *
 * <p>Takes time near linear in the edges. The order of visits is random.
 *
 * <p>Rosvall and Bergstrom, "Maps of random walks on complex networks reveal community structure",
 * PNAS 105(4), 1118, 2008.
 */
public final class Infomap extends CutDetector {
  /**
   * The negated code length in nats, without the entropy of the nodes, which no partition changes.
   * A walker is in a community for its share of the volume, and exits for its share of the cut.
   */
  static final CutQuality MAP_EQUATION =
      new CutQuality() {
        @Override
        public double ofCommunity(double size, double volume, double cut) {
          return 2 * plogp(cut) - plogp(cut + volume);
        }

        @Override
        public double ofTotals(double cut, double pairs) {
          return -plogp(cut);
        }
      };

  @Override
  public String name() {
    return "infomap";
  }

  @Override
  CutQuality qualityOn(Graph graph) {
    return MAP_EQUATION;
  }

  private static double plogp(double p) {
    return p > 0 ? p * Math.log(p) : 0;
  }
}
