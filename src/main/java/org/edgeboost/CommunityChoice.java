package org.edgeboost;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.sizes.FixedCount;
import org.edgeboost.internal.sizes.MaximumSize;

/**
 * The steps from an ensemble to the communities, each with the heap that it works in.
 *
 * @param counted the nodes that the size of a community counts
 */
record CommunityChoice(
    Graph graph,
    NodeSubset counted,
    EnsembleBuilder.Runs runs,
    Ensemble ensemble,
    Settings settings,
    Workers workers) {
  private static final int MAX_ROUNDS = 8;

  /** Refuses, before the work, a {@code communityCount} that the graph cannot have. */
  static void check(
      PreparedGraph graph, NodeSubset resultNodes, Settings settings, Workers workers) {
    if (settings.communityCount().isPresent()) {
      NodeSubset counted = resultNodes.renumbered(graph.renumbering());
      FixedCount.check(graph.all(), counted, settings.communityCount().getAsInt(), workers);
    }
  }

  Partition median() {
    return step(
        "median partition",
        MedianPartition.bytes(
            graph.nodeCount(), graph.edgeCount(), ensemble.iterations(), labelsEach()),
        () -> {
          double[] edgeWeights = ensemble.edgeWeights(graph, workers);
          Partition median =
              MedianPartition.atResolution(
                  graph, runs.partitions(), edgeWeights, setResolution(), workers);
          return isOurScale() ? EvidentCommunities.restore(graph, median, workers) : median;
        });
  }

  /** A scale that the user or a plug-in set is not ours to overrule. */
  private boolean isOurScale() {
    return runs.surveyed()
        || (settings.consensus() == Consensus.AUTO && Detectors.isBuiltIn(settings.detector()));
  }

  /** The resolution of modularity that the user set, and else 0. */
  private double setResolution() {
    boolean modularity =
        settings.detector() instanceof Louvain || settings.detector() instanceof Leiden;
    return modularity && !runs.surveyed() ? runs.resolution().orElse(0) : 0;
  }

  /** Holds the communities to {@code maxCommunitySize} or {@code communityCount}, where set. */
  Partition sized(Partition communities) {
    if (!settings.boundsSizes()) {
      return communities;
    }
    return step(
        "sizing communities",
        sizingBytes(graph.nodeCount(), graph.edgeCount()),
        () -> {
          Graph reweighted =
              MedianPartition.reweighted(graph, ensemble.edgeWeights(graph, workers));
          long seed = settings.randomSeed();
          return settings.communityCount().isPresent()
              ? FixedCount.apply(
                  reweighted,
                  counted,
                  communities,
                  settings.communityCount().getAsInt(),
                  seed,
                  workers)
              : MaximumSize.apply(reweighted, counted, communities, maxSize(), seed, workers);
        });
  }

  static long sizingBytes(long nodeCount, long edgeCount) {
    long twoSetsOfWeights = 4L * Double.BYTES * edgeCount;
    return twoSetsOfWeights + MaximumSize.bytes(nodeCount, edgeCount);
  }

  /** The earlier communities, moved towards the fresh ones where the ensemble is clear. */
  Partition warm(Partition earlier, Partition fresh) {
    // Sizing can undo a move, or call for the next. A result must be one that a rerun would keep,
    // and the fresh communities always are.
    Partition current = earlier;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      Partition next = sized(moved(current, fresh));
      if (next.equals(current)) {
        return current;
      }
      current = next;
    }
    return fresh;
  }

  private Partition moved(Partition earlier, Partition fresh) {
    long labelCounts = (long) Integer.BYTES * ensemble.iterations() * labelsEach();
    long bytes = WarmStart.bytes(graph.nodeCount()) + labelCounts;
    if (!counted.isAll()) {
      long labels = ensemble.iterations() * Partition.bytes(counted.size(), labelsEach());
      return step("warm start", bytes + labels, () -> movedAmongCounted(earlier, fresh));
    }
    UnaryOperator<Partition> connected = moved -> moved.connectedParts(graph, workers);
    return step(
        "warm start",
        bytes,
        () -> new WarmStart(runs.partitions(), fresh, connected, maxSize(), workers).from(earlier));
  }

  /**
   * The other nodes have no earlier community, so they cannot hold one together, nor part it. Each
   * goes where most of its fresh community has gone.
   */
  private Partition movedAmongCounted(Partition earlier, Partition fresh) {
    List<Partition> partitions = runs.partitions().stream().map(counted::restrict).toList();
    Partition freshPart = counted.restrict(fresh);
    Partition moved =
        new WarmStart(partitions, freshPart, UnaryOperator.identity(), maxSize(), workers)
            .from(counted.restrict(earlier));
    BestMatches matches = new BestMatches(freshPart, moved);
    int[] gone = IntStream.range(0, fresh.communityCount()).map(community -> ~community).toArray();
    for (int index = 0; index < counted.size(); index++) {
      gone[fresh.community(counted.node(index))] =
          matches.largestOverlap(freshPart.community(index));
    }
    return Partition.of(
        IntStream.range(0, graph.nodeCount())
            .map(
                node ->
                    counted.contains(node)
                        ? moved.community(counted.indexOf(node))
                        : gone[fresh.community(node)])
            .toArray());
  }

  private int maxSize() {
    return settings.maxCommunitySize().orElse(Integer.MAX_VALUE);
  }

  private long labelsEach() {
    return runs.partitions().stream().mapToLong(Partition::communityCount).sum()
        / ensemble.iterations();
  }

  private Partition step(String phase, long bytes, Supplier<Partition> work) {
    workers.progress(phase, 0);
    return Reservation.during(workers, bytes, work);
  }
}
