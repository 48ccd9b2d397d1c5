package org.edgeboost.spark.internal.cluster;

import org.edgeboost.EdgeBoost;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.method.RunEstimate;
import org.edgeboost.internal.runtime.SizeLimits;

/**
 * The heap that a run takes on the driver and on an executor.
 *
 * @param edgeCount no fewer than the distinct edges
 * @param features the run's own, or others like them
 * @param topK the partners that are asked for, for each node
 * @param linkBytes what predicting missing links takes
 */
public record Demand(
    InputSize input,
    long edgeCount,
    NodeFeatures features,
    int topK,
    boolean levels,
    long linkBytes,
    Settings settings) {

  public Demand withEdges(long count) {
    return new Demand(input, count, features, topK, levels, linkBytes, settings);
  }

  public Demand withFeatures(NodeFeatures all) {
    return new Demand(input, edgeCount, all, topK, levels, linkBytes, settings);
  }

  /** The same run, of which other pairs or levels are asked. */
  public Demand asking(int partners, boolean withLevels) {
    return new Demand(input, edgeCount, features, partners, withLevels, linkBytes, settings);
  }

  public Demand withLinks(long bytes) {
    return new Demand(input, edgeCount, features, topK, levels, bytes, settings);
  }

  /** Refuses what no heap would help. */
  void checkLimits() {
    SizeLimits.checkLabels(input.nodeCount(), settings.iterations());
    SizeLimits.checkPairs(input.nodeCount(), topK);
    SizeLimits.checkImputed(iterations().imputedEdgeCount());
  }

  /** It builds the graph, prepares and broadcasts it, and draws the consensus from the labels. */
  long driverBytes() {
    long nodeCount = input.nodeCount();
    long building =
        GraphBuilder.peakBytes(nodeCount, input.rowCount(), input.weighted())
            + input.knowledge().collectingBytes(nodeCount, input.rowCount());
    long graph = Graph.bytes(nodeCount, edgeCount, input.weighted());
    long pieces = iterations().broadcastBytes() / 2;
    RunEstimate run =
        new RunEstimate(
            nodeCount,
            edgeCount,
            input.weighted(),
            features.properties(),
            settings,
            false,
            SparkRunners.ON_EXECUTORS);
    long running = run.peak().max() + (levels ? run.levels().max() : 0);
    running += input.knowledge().runningBytes(run, nodeCount, edgeCount);
    long pairs = EdgeBoost.estimateTopPairs(nodeCount, topK).max();
    return input.idBytes()
        + input.valueBytes()
        + Math.max(building, graph + pieces + running + pairs + linkBytes);
  }

  /** With one iteration at a time. Louvain finds the levels of a detector that has no scale. */
  long executorBytes(int threads) {
    long forLevels = levels ? iterations(new Louvain()).bytesEach() : 0;
    return input.idBytes()
        + iterations().sharedBytes(threads)
        + Math.max(iterations().bytesEach(), forLevels);
  }

  IterationHeap iterations() {
    return iterations(settings.detector());
  }

  /** Features and direction each add weighted links to the graph, and types add weights. */
  private IterationHeap iterations(CommunityDetector detector) {
    int layers = (input.hasFeatures() ? 1 : 0) + (input.knowledge().directed() ? 1 : 0);
    long links = layers * FeatureLinks.mostLinks(input.nodeCount());
    return new IterationHeap(
        input.nodeCount(),
        edgeCount + links,
        input.weighted() || links > 0 || input.knowledge().types() > 0,
        settings.imputationRatio(),
        detector);
  }
}
