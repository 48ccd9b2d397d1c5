package org.edgeboost;

import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Strays;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.runtime.SizeLimits;

/**
 * Link-prediction enhanced consensus clustering (Burgess, Adar and Cafarella, 2016): guess the
 * missing edges many times over, cluster each guess, and keep what the clusterings agree on.
 */
public final class EdgeBoost {
  private EdgeBoost() {}

  /** Finds the communities of a graph from {@link org.edgeboost.graph.GraphBuilder}. */
  public static Result run(Graph graph, Settings settings) {
    return run(graph, settings, Monitor.NONE);
  }

  /** As above, under a monitor, which the result goes on using for what it computes on demand. */
  public static Result run(Graph graph, Settings settings, Monitor monitor) {
    return run(graph, NodeFeatures.none(graph.nodeCount()), settings, monitor);
  }

  /** As above, and also links the nodes whose features are similar. */
  public static Result run(Graph graph, NodeFeatures features, Settings settings, Monitor monitor) {
    return run(new RunInput(graph, features, null), settings, monitor, ThreadedRunner::new);
  }

  /**
   * A warm start: keeps earlier communities, but where the ensemble clearly speaks against them.
   *
   * @param earlierCommunities any label for each node, and a negative one for a node that has none
   */
  public static Result rerun(
      Graph graph, int[] earlierCommunities, Settings settings, Monitor monitor) {
    return rerun(
        graph, NodeFeatures.none(graph.nodeCount()), earlierCommunities, settings, monitor);
  }

  /** A warm start with features. */
  public static Result rerun(
      Graph graph,
      NodeFeatures features,
      int[] earlierCommunities,
      Settings settings,
      Monitor monitor) {
    RunInput input = new RunInput(graph, features, earlierCommunities);
    return run(input, settings, monitor, ThreadedRunner::new);
  }

  /** Any of those, with the iterations carried out by a runner of the caller's choice. */
  @Internal
  public static Result run(
      RunInput input, Settings settings, Monitor monitor, IterationRunner.Factory runners) {
    SizeLimits.checkLabels(input.graph().nodeCount(), settings.iterations());
    Workers workers = new Workers(settings.concurrency(), monitor);
    workers.progress("preparing", 0);
    Supernodes supernodes = Supernodes.of(input, settings.maxDegree(), workers);
    FeaturedGraph given =
        FeaturedGraph.of(supernodes.remaining(), supernodes.features(), settings, workers);
    NodeSubset resultNodes = input.resultNodes();
    PreparedGraph prepared = given.prepare(settings, workers);
    CommunityChoice.check(prepared, resultNodes, settings, workers);
    Tuning tuning = settings.detector().prepare(prepared.linked(), settings.tuning());
    prepared = prepared.withoutIdleWeights().localised(settings, workers);

    // Steps 1 to 3: score the candidates, impute some, and detect, many times over.
    EnsembleBuilder.Runs runs =
        EnsembleBuilder.build(given, prepared, settings, tuning, runners, workers);

    // Steps 4 to 6: co-community weights, their components at a threshold, and the strays.
    workers.progress("threshold consensus", 0);
    Ensemble ensemble = new Ensemble(runs.partitions(), workers);
    PartnerIndex index = new PartnerIndex(prepared.all(), ensemble, budget(settings), workers);
    ThresholdConsensus consensus = new ThresholdConsensus(index, settings.threshold(), workers);
    Partition cores = consensus.components();
    Partition byThreshold = settings.attachStrays() ? Strays.attach(index, cores, workers) : cores;

    CommunityChoice choice =
        new CommunityChoice(
            prepared.all(),
            resultNodes.renumbered(prepared.renumbering()),
            runs,
            ensemble,
            settings,
            workers);
    Partition chosen =
        choice.sized(settings.consensus() == Consensus.THRESHOLD ? byThreshold : choice.median());
    int[] earlier = input.earlier();
    if (earlier != null) {
      chosen = choice.warm(prepared.partitionOf(earlier, resultNodes), chosen);
    }
    workers.progress("confidence", 0);
    Consensus winner = chosen.equals(byThreshold) ? Consensus.THRESHOLD : Consensus.REWEIGHTED;
    return new Result(
        supernodes.count(),
        new Result.Run(
            settings,
            tuning,
            given,
            resultNodes,
            prepared,
            runs,
            ensemble,
            index,
            consensus,
            winner,
            runners,
            workers),
        chosen);
  }

  /** An exact search for heavy pairs is worth less time where the communities do not rest on it. */
  static long budget(Settings settings) {
    return settings.consensus() == Consensus.THRESHOLD
        ? PartnerIndex.BUDGET
        : PartnerIndex.BUDGET / 4;
  }

  /** The heap that a run takes at its peak, besides the graph. */
  public static MemoryRange estimate(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return RunEstimate.of(nodeCount, edgeCount, weighted, settings).peak();
  }

  /** The same for a run with features, of whose values it looks at a few. */
  public static MemoryRange estimate(
      NodeFeatures features, long edgeCount, boolean weighted, Settings settings) {
    return RunEstimate.of(features, edgeCount, weighted, settings).peak();
  }

  /** The further heap that {@link #rerun} takes. */
  public static MemoryRange estimateRerun(long nodeCount) {
    return new MemoryRange(0, WarmStart.bytes(nodeCount));
  }

  /** The further heap that {@link Result#levels} takes. */
  public static MemoryRange estimateLevels(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return RunEstimate.of(nodeCount, edgeCount, weighted, settings).levels();
  }

  /** The further heap that {@link Result#topPairs} takes. */
  public static MemoryRange estimateTopPairs(long nodeCount, int topK) {
    long k = Math.max(0, Math.min(topK, nodeCount - 1));
    // Past the limit on pairs a run is refused, and the product could overflow.
    long usable = Math.min(k, 1000L * Graph.MAX_SIZE / Math.max(1, nodeCount));
    return new MemoryRange(4 * usable * nodeCount, TopPairs.bytes(nodeCount, usable, 4));
  }
}
