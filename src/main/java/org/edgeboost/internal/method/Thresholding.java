package org.edgeboost.internal.method;

import org.edgeboost.Consensus;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Strays;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.ensemble.ComponentNames;
import org.edgeboost.internal.ensemble.LabelSignatures;
import org.edgeboost.internal.ensemble.MaxSpanningForest;

/**
 * Steps 4 to 6: the co-community weights, their components at a threshold, and the strays.
 *
 * @param decides whether those become the communities. Otherwise they are only reported.
 */
record Thresholding(Settings settings, boolean decides) implements Step<Clustering, Clustering> {
  /** An exact search for heavy pairs is worth less time where the communities do not rest on it. */
  static long budget(Settings settings) {
    return PartnerIndex.BUDGET / (settings.consensus() == Consensus.THRESHOLD ? 1 : 4);
  }

  /** At worst no two nodes have the same labels throughout. */
  @Override
  public Cost cost(Size size) {
    if (!decides
        && settings.consensus() == Consensus.THRESHOLD
        && new Sizing(settings, false).isIdle()) {
      return Cost.NONE;
    }
    long nodes = size.nodes();
    long held =
        LabelSignatures.bytes(nodes, size.iterations(), size.communities())
            + PartnerIndex.bytes(nodes, size.iterations(), size.communities())
            + MaxSpanningForest.bytes(nodes, 0)
            + ComponentNames.bytes(nodes)
            + Partition.bytes(nodes, size.communities());
    return new Cost(held, ThresholdConsensus.bytes(nodes, size.edges(), size.threads()));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    if (found.weights() != null) {
      return found;
    }
    workers.progress("threshold consensus", 0);
    Ensemble ensemble = new Ensemble(found.ensemble(), workers);
    PartnerIndex index =
        new PartnerIndex(found.problem().graph(), ensemble, budget(settings), workers);
    ThresholdConsensus consensus = new ThresholdConsensus(index, settings.threshold(), workers);
    Partition cores = consensus.components();
    Partition cut = settings.attachStrays() ? Strays.attach(index, cores, workers) : cores;
    return new Clustering(
        found.problem(),
        found.runs(),
        decides ? found.obeying(cut, workers) : found.communities(),
        new Clustering.CoCommunityWeights(ensemble, index, consensus, cut));
  }
}
