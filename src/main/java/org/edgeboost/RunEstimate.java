package org.edgeboost;

import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Settling;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.survey.ScaleSurvey;
import org.edgeboost.predict.Imputer;

/** Adds up the heap of the steps, from the sizes of a graph alone. */
record RunEstimate(long nodeCount, long edgeCount, boolean weighted, Settings settings) {
  /** The forest and its hierarchy, the communities, and the confidences. */
  private static final int RESULT_BYTES_EACH = 56;

  /** The peak of a run, without the caller's graph. */
  static MemoryRange of(long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    RunEstimate run = new RunEstimate(nodeCount, edgeCount, weighted, settings);
    long preparing = PreparedGraph.preparingBytes(nodeCount, edgeCount);
    long most = Math.max(preparing, Math.max(run.clustering(), run.agreeing()));
    // At best the candidates are few, the iterations stop early, and one draws no edge to speak of.
    int fewest = settings.ensembleTolerance().isPresent() ? 1 : settings.iterations();
    long least = fewest * Partition.bytes(nodeCount, 0) + RESULT_BYTES_EACH / 2 * nodeCount;
    long withoutSupernodes =
        settings.maxDegree().isPresent() ? Graph.bytes(nodeCount, edgeCount, weighted) : 0;
    return new MemoryRange(least, most + withoutSupernodes)
        .plus(PreparedGraph.bytes(nodeCount, edgeCount, weighted));
  }

  /** What the levels add to the peak. They run iterations while the result is held. */
  MemoryRange levels() {
    long added = Imputer.bound(edgeCount, settings.imputationRatio());
    long imputer = Imputer.expectedBytes(nodeCount, edgeCount, added, threads());
    long scoring = Imputer.buildingBytes(nodeCount, edgeCount, added, threads());
    long byLouvain =
        threads()
            * ImputeAndDetect.workingBytes(
                nodeCount, edgeCount, weighted, settings.imputationRatio(), new Louvain());
    long running =
        LevelTree.workingBytes(nodeCount, edgeCount, weighted)
            + Math.max(byLouvain, iterating(threads()));
    long peak = held() + RESULT_BYTES_EACH * nodeCount + imputer + Math.max(scoring, running);
    long beyond = Math.max(0, peak - Math.max(clustering(), agreeing()));
    return new MemoryRange(0, LevelTree.heldBytes(nodeCount) + beyond);
  }

  /** The peak without what the iterations work in. Their partitions are less than the ensemble. */
  long withoutIterations(boolean levels) {
    long preparing = PreparedGraph.preparingBytes(nodeCount, edgeCount);
    long surveying = EnsembleBuilder.surveyBytes(nodeCount, edgeCount, weighted);
    long result = held() + RESULT_BYTES_EACH * nodeCount + LevelTree.heldBytes(nodeCount);
    long layering = levels ? result + LevelTree.workingBytes(nodeCount, edgeCount, weighted) : 0;
    int copies = settings.maxDegree().isPresent() ? 2 : 1;
    return copies * PreparedGraph.bytes(nodeCount, edgeCount, weighted)
        + Math.max(Math.max(preparing, surveying), Math.max(agreeing(), layering));
  }

  private int threads() {
    return Workers.threadsFor(settings.concurrency());
  }

  /** In each partition. Nodes without an edge are communities of their own. */
  private long communityCount() {
    return Math.max(nodeCount / 4, nodeCount - edgeCount);
  }

  private long clustering() {
    long added = Imputer.bound(edgeCount, settings.imputationRatio());
    long imputer = Imputer.expectedBytes(nodeCount, edgeCount, added, threads());
    long scoring = Imputer.buildingBytes(nodeCount, edgeCount, added, threads());
    long surveying =
        EnsembleBuilder.maySurvey(settings)
            ? EnsembleBuilder.surveyBytes(nodeCount, edgeCount, weighted)
                + iterating(ScaleSurvey.runCount(edgeCount))
            : 0;
    long partitions = settings.iterations() * Partition.bytes(nodeCount, communityCount());
    long settling = settings.ensembleTolerance().isPresent() ? Settling.bytes(edgeCount) : 0;
    long running = partitions + settling + iterating(settings.iterations());
    return imputer + Math.max(scoring, Math.max(surveying, running));
  }

  private long iterating(int iterations) {
    return Math.min(threads(), iterations)
        * ImputeAndDetect.workingBytes(
            nodeCount, edgeCount, weighted, settings.imputationRatio(), settings.detector());
  }

  /** At worst no two nodes have the same labels throughout. */
  private long held() {
    return Ensemble.bytes(nodeCount, settings.iterations(), communityCount())
        + PartnerIndex.bytes(nodeCount, settings.iterations(), communityCount());
  }

  private long agreeing() {
    int iterations = settings.iterations();
    long sizing = settings.boundsSizes() ? CommunityChoice.sizingBytes(nodeCount, edgeCount) : 0;
    long threshold = ThresholdConsensus.bytes(nodeCount, edgeCount, threads());
    long median =
        settings.consensus() == Consensus.THRESHOLD
            ? 0
            : MedianPartition.bytes(nodeCount, edgeCount, iterations, communityCount());
    long structure = StructureCheck.bytes(nodeCount, edgeCount, weighted, threads());
    long largestStep = Math.max(sizing, Math.max(median, structure));
    return held() + Math.max(threshold, RESULT_BYTES_EACH * nodeCount + largestStep);
  }
}
