package org.edgeboost;

import org.edgeboost.consensus.AutoConsensus;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Settling;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.predict.Imputer;

/** Adds up the heap of the steps, from the sizes of a graph alone. */
final class Footprint {
  private Footprint() {}

  /** The peak of a run, without the caller's graph. */
  static MemoryRange of(long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    int threads = Workers.threadsFor(settings.concurrency());
    int iterations = settings.iterations();
    long bound = Imputer.bound(edgeCount, settings.imputationRatio());
    long labels = iterations * Partition.bytes(nodeCount, 0);
    long imputer = Imputer.expectedBytes(nodeCount, edgeCount, bound, threads);
    // Nodes without an edge are communities of their own.
    long communities = Math.max(nodeCount / 4, nodeCount - edgeCount);
    long running =
        iterations * Partition.bytes(nodeCount, communities)
            + iterating(nodeCount, edgeCount, weighted, settings);
    long clustering =
        imputer + Math.max(running, Imputer.buildingBytes(nodeCount, edgeCount, bound, threads));

    // At worst every row is distinct.
    long auto =
        settings.consensus() == Consensus.AUTO
            ? AutoConsensus.bytes(nodeCount, edgeCount, threads)
            : 0;
    long agreeing =
        Ensemble.bytes(nodeCount, iterations, communities)
            + PartnerIndex.bytes(nodeCount, iterations, communities)
            + Math.max(
                ThresholdConsensus.bytes(nodeCount, edgeCount, threads), 48 * nodeCount + auto);

    // At best the candidates are few, the iterations stop early, and one draws no edge to speak of.
    long leastLabels = settings.ensembleTolerance().isPresent() ? labels / iterations : labels;
    return new MemoryRange(leastLabels + 32 * nodeCount, Math.max(clustering, agreeing))
        .plus(Observed.bytes(nodeCount, edgeCount, weighted, settings));
  }

  /** What all threads need at once to impute and to detect, with the most edges added. */
  static long iterating(long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    long bound = Imputer.bound(edgeCount, settings.imputationRatio());
    long imputed = bound == 0 ? 0 : Graph.bytes(nodeCount, edgeCount + bound, weighted);
    long detecting = settings.detector().workingBytes(nodeCount, edgeCount + bound);
    long each = imputed + Math.max(Imputer.drawingBytes(nodeCount, bound), detecting);
    return Math.min(Workers.threadsFor(settings.concurrency()), settings.iterations()) * each
        + (settings.ensembleTolerance().isPresent() ? Settling.bytes(edgeCount) : 0);
  }
}
