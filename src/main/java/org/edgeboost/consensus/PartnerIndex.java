package org.edgeboost.consensus;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.SignatureIndex;

/** An ensemble, made ready for the steps that search each node's heaviest partners. */
@Internal
public final class PartnerIndex {
  /** The budget of a run. */
  public static final long BUDGET = 1L << 32;

  final Graph graph;
  final Ensemble ensemble;
  final SignatureIndex lists;

  /** Builds the index. */
  public PartnerIndex(Graph observed, Ensemble ensemble, long budget, Workers workers) {
    this.graph = observed;
    this.ensemble = ensemble;
    this.lists = new SignatureIndex(observed, ensemble.signatures, budget, workers);
  }

  /** The heap of an index whose partitions have that many communities each. */
  public static long bytes(long signatureCount, int iterations, long communityCount) {
    return SignatureIndex.bytes(signatureCount, iterations, communityCount);
  }

  /** False where the search is bounded, and may miss a pair. */
  public boolean isExact() {
    return lists.isExact();
  }
}
