package org.edgeboost;

import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.MissingLinks;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Settling;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.survey.ScaleSurvey;
import org.edgeboost.predict.Imputer;

/** Adds up the heap of the steps, from the sizes of a graph alone. */
@Internal
public final class RunEstimate {
  /** The forest and its hierarchy, the communities, and the confidences. */
  private static final int RESULT_BYTES_EACH = 56;

  private final long nodeCount;
  private final long observedEdges;
  private final boolean observedWeights;
  private final Settings settings;

  /** The most links that features add, and the peak of finding them. */
  private final long links;

  private final long linking;

  /** Of the graph that is clustered. */
  private final long edgeCount;

  private final boolean weighted;

  private RunEstimate(
      long nodeCount,
      long observedEdges,
      boolean observedWeights,
      Settings settings,
      long linking) {
    this.nodeCount = nodeCount;
    this.observedEdges = observedEdges;
    this.observedWeights = observedWeights;
    this.settings = settings;
    this.linking = linking;
    links = linking == 0 ? 0 : FeatureLinks.mostLinks(nodeCount);
    edgeCount = observedEdges + links;
    weighted = observedWeights || links > 0;
  }

  /** Of a run without features. */
  public static RunEstimate of(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return new RunEstimate(nodeCount, edgeCount, weighted, settings, 0);
  }

  /** Of a run with features, of whose values it looks at a few. */
  public static RunEstimate of(
      NodeFeatures features, long edgeCount, boolean weighted, Settings settings) {
    int threads = Workers.threadsFor(settings.concurrency());
    long linking =
        features.properties().isEmpty() || FeaturedGraph.weight(settings) == 0
            ? 0
            : FeatureLinks.bytes(features.properties(), features.nodeCount(), threads);
    return new RunEstimate(features.nodeCount(), edgeCount, weighted, settings, linking);
  }

  /** The peak of a run, without the caller's graph. */
  public MemoryRange peak() {
    // At best the candidates are few, the iterations stop early, and one draws no edge to speak of.
    int fewest = settings.ensembleTolerance().isPresent() ? 1 : settings.iterations();
    long least =
        PreparedGraph.bytes(nodeCount, observedEdges, observedWeights)
            + fewest * Partition.bytes(nodeCount, 0)
            + RESULT_BYTES_EACH / 2 * nodeCount;
    return new MemoryRange(least, withGraphs(Math.max(clustering(), agreeing())));
  }

  /** The peak of a run whose later steps take so much besides the graphs that it holds. */
  private long withGraphs(long steps) {
    long withoutSupernodes =
        settings.maxDegree().isPresent()
            ? Graph.bytes(nodeCount, observedEdges, observedWeights)
            : 0;
    long combined =
        links == 0
            ? 0
            : FeaturedGraph.weightBytes(observedEdges)
                + GraphBuilder.peakBytes(nodeCount, edgeCount, true);
    long preparing = Math.max(combined, PreparedGraph.preparingBytes(nodeCount, edgeCount));
    long prepared =
        PreparedGraph.bytes(nodeCount, edgeCount, weighted) + Math.max(preparing, steps);
    long featured = links == 0 ? 0 : Graph.bytes(nodeCount, links, true);
    return withoutSupernodes + Math.max(linking, featured + prepared);
  }

  /** What {@link Result#links} adds to the peak. */
  public long links(int topK) {
    long renumbered = links == 0 ? 0 : 2 * Graph.bytes(nodeCount, observedEdges, false);
    return MissingLinks.bytes(nodeCount, topK, threads()) + renumbered;
  }

  /**
   * What a result for only so many of the nodes adds to the peak.
   *
   * @param ownEnsemble whether pairs or a warm start need the ensemble of those nodes alone
   */
  public long subset(long size, boolean ownEnsemble) {
    long communities = Math.min(size, communityCount());
    long searching =
        ResultPairs.subsetBytes(nodeCount, edgeCount)
            + Ensemble.bytes(size, settings.iterations(), communities)
            + PartnerIndex.bytes(size, settings.iterations(), communities);
    return 2 * NodeSubset.bytes(nodeCount)
        + Partition.bytes(size, size)
        + (ownEnsemble ? searching : 0);
  }

  /** What the levels add to the peak. They run iterations while the result is held. */
  public MemoryRange levels() {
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
  public long withoutIterations(boolean levels) {
    long surveying = surveyBytes();
    long result = held() + RESULT_BYTES_EACH * nodeCount + LevelTree.heldBytes(nodeCount);
    long layering = levels ? result + LevelTree.workingBytes(nodeCount, edgeCount, weighted) : 0;
    return withGraphs(Math.max(surveying, Math.max(agreeing(), layering)));
  }

  private int threads() {
    return Workers.threadsFor(settings.concurrency());
  }

  /** In each partition. Nodes without an edge are communities of their own. */
  private long communityCount() {
    return Math.max(nodeCount / 4, nodeCount - observedEdges);
  }

  private long clustering() {
    long added = Imputer.bound(edgeCount, settings.imputationRatio());
    long imputer = Imputer.expectedBytes(nodeCount, edgeCount, added, threads());
    long scoring = Imputer.buildingBytes(nodeCount, edgeCount, added, threads());
    long surveying =
        EnsembleBuilder.maySurvey(settings)
            ? surveyBytes() + iterating(ScaleSurvey.runCount(edgeCount))
            : 0;
    long partitions = settings.iterations() * Partition.bytes(nodeCount, communityCount());
    long settling = settings.ensembleTolerance().isPresent() ? Settling.bytes(edgeCount) : 0;
    long running = partitions + settling + iterating(settings.iterations());
    return imputer + Math.max(scoring, Math.max(surveying, running));
  }

  private long surveyBytes() {
    long judged = links == 0 ? 0 : FeaturedGraph.weightBytes(edgeCount);
    return EnsembleBuilder.surveyBytes(nodeCount, edgeCount, weighted) + judged;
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
    long edgesAlone =
        links == 0 ? 0 : PreparedGraph.bytes(nodeCount, observedEdges, observedWeights);
    long structure =
        edgesAlone + StructureCheck.bytes(nodeCount, observedEdges, observedWeights, threads());
    long largestStep = Math.max(sizing, Math.max(median, structure));
    return held() + Math.max(threshold, RESULT_BYTES_EACH * nodeCount + largestStep);
  }
}
