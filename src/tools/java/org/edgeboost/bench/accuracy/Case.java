package org.edgeboost.bench.accuracy;

import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/**
 * A graph as the methods see it. Its weights are used if it has any.
 *
 * @param missing the share of the edges that it has lost
 * @param overlapping whether its known groups overlap
 */
record Case(Network network, double missing, boolean overlapping) {
  Case(Network network, double missing) {
    this(network, missing, false);
  }

  /** What is scored. Where groups overlap, both are the overlapping NMI. */
  record Score(double ami, double nmi) {}

  Graph graph() {
    return network.hasWeights() ? network.weightedGraph() : network.graph();
  }

  /** Unless overlaps are scored, only the nodes that are in exactly one group count. */
  Score score(Partition found) {
    if (overlapping) {
      double nmi = OverlappingNmi.of(network.groups(), found);
      return new Score(nmi, nmi);
    }
    Agreement agreement = Agreement.of(network.labelledPart(found), network.labelledTruth());
    return new Score(agreement.ami(), agreement.nmi());
  }
}
