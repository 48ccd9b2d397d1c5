package org.edgeboost;

import java.util.List;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.consensus.PartnerIndex;
import org.edgeboost.consensus.Strays;
import org.edgeboost.consensus.ThresholdConsensus;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.runtime.Reservation;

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
    return run(graph, settings, monitor, ThreadedRunner::new);
  }

  /** As above, with the iterations carried out by a runner of the caller's choice. */
  static Result run(
      Graph graph, Settings settings, Monitor monitor, IterationRunner.Factory runners) {
    checkSize(graph.nodeCount(), settings);
    Workers workers = new Workers(settings.concurrency(), monitor);
    workers.progress("preparing", 0);
    PreparedGraph prepared = PreparedGraph.of(graph, settings, workers);
    Tuning tuning = settings.detector().prepare(prepared.linked(), settings.tuning());
    prepared = prepared.withoutIdleWeights().localised(settings, workers);

    // Steps 1 to 3: score the candidates, impute some, and detect, many times over.
    EnsembleBuilder.Runs runs = EnsembleBuilder.build(prepared, settings, tuning, runners, workers);

    // Steps 4 to 6: co-community weights, their components at a threshold, and the strays.
    workers.progress("threshold consensus", 0);
    Ensemble ensemble = new Ensemble(runs.partitions(), workers);
    PartnerIndex index = new PartnerIndex(prepared.all(), ensemble, PartnerIndex.BUDGET, workers);
    ThresholdConsensus consensus = new ThresholdConsensus(index, settings.threshold(), workers);
    Partition cores = consensus.components();
    Partition byThreshold = settings.attachStrays() ? Strays.attach(index, cores, workers) : cores;

    Partition chosen =
        settings.consensus() == Consensus.THRESHOLD
            ? byThreshold
            : median(prepared.all(), runs, ensemble, workers);
    workers.progress("confidence", 0);
    Consensus winner = chosen.equals(byThreshold) ? Consensus.THRESHOLD : Consensus.REWEIGHTED;
    return new Result(
        graph,
        new Result.Run(
            settings, tuning, prepared, runs, ensemble, index, consensus, winner, workers),
        chosen);
  }

  private static Partition median(
      Graph graph, EnsembleBuilder.Runs runs, Ensemble ensemble, Workers workers) {
    workers.progress("median partition", 0);
    List<Partition> partitions = runs.partitions();
    double labels = partitions.stream().mapToInt(Partition::communityCount).average().orElse(0);
    return Reservation.during(
        workers,
        MedianPartition.bytes(
            graph.nodeCount(), graph.edgeCount(), partitions.size(), (long) labels),
        () -> {
          Partition median =
              MedianPartition.of(graph, partitions, ensemble.edgeWeights(graph, workers), workers);
          // A scale that the user or the detector set is not ours to overrule.
          return runs.surveyed() ? EvidentCommunities.restore(graph, median, workers) : median;
        });
  }

  private static void checkSize(long nodeCount, Settings settings) {
    if (nodeCount * settings.iterations() > Ensemble.MAX_LABELS) {
      throw new IllegalArgumentException(
          "The nodes times `iterations` are limited to %d. For %d nodes, set it to %d or less."
              .formatted(Ensemble.MAX_LABELS, nodeCount, Ensemble.MAX_LABELS / nodeCount));
    }
  }

  /** The heap that a run takes at its peak, besides the graph. */
  public static MemoryRange estimate(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return RunEstimate.of(nodeCount, edgeCount, weighted, settings);
  }

  /** The further heap that {@link Result#topPairs} takes. */
  public static MemoryRange estimateTopPairs(long nodeCount, int topK) {
    long k = Math.max(0, Math.min(topK, nodeCount - 1));
    // Past the limit on pairs a run is refused, and the product could overflow.
    long usable = Math.min(k, 1000L * Graph.MAX_SIZE / Math.max(1, nodeCount));
    return new MemoryRange(4 * usable * nodeCount, TopPairs.bytes(nodeCount, usable, 4));
  }
}
