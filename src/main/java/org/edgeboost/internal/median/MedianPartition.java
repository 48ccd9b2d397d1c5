package org.edgeboost.internal.median;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.Partitions;

/**
 * The partition that keeps together the pairs that most of an ensemble keeps together. It has the
 * largest sum of w - 1/2 over its inner pairs, as far as average linkage can find it. The observed
 * edges then settle what the ensemble leaves open. Its communities are connected.
 *
 * <p>Takes time near linear in the edges plus the N x T labels, and draws nothing at random.
 */
public final class MedianPartition {
  /** Clear majorities are merged first, so that a narrow one cannot stand in their way. */
  private static final double CLEAR_MAJORITY = 0.7;

  private static final double MAJORITY = 0.5;

  /** A fragment is under this share of the mean size of its nodes' communities in the ensemble. */
  private static final double FRAGMENT = 0.25;

  private MedianPartition() {}

  /** The heap that it takes, where each partition has that many communities. */
  public static long bytes(long nodeCount, long edgeCount, int iterations, long communityCount) {
    long edgeWeights = 2L * Double.BYTES * edgeCount;
    long labelCounts = Integer.BYTES * communityCount * iterations;
    long partitionsInHand = 4 * Partition.bytes(nodeCount, nodeCount);
    long sumsOfCommunities = 3L * Double.BYTES * nodeCount;
    long withoutFaintEdges = Graph.bytes(nodeCount, edgeCount, false);
    return edgeWeights + withoutFaintEdges + labelCounts + partitionsInHand + sumsOfCommunities;
  }

  /**
   * Finds the median.
   *
   * @param edgeWeights the co-community weight of each entry of the graph
   * @param gamma the resolution of modularity that the user set, or 0. Imputed edges blur borders,
   *     so a narrow majority merges two groups only where the observed edges agree at that scale.
   */
  public static Partition of(
      Graph observed, Partitions ensemble, double[] edgeWeights, double gamma, Monitor monitor) {
    Partition nodes = Partition.of(IntStream.range(0, observed.nodeCount()).toArray());
    AverageLinkage linkage = new AverageLinkage(observed, edgeWeights, ensemble, monitor);
    Partition median = linkage.merge(linkage.merge(nodes, CLEAR_MAJORITY, 0), MAJORITY, gamma);
    median = attachFragments(observed, ensemble, edgeWeights, median.byFallingSize(), monitor);
    BorderMoves moves = new BorderMoves(observed, edgeWeights, median, monitor);
    return moves
        .move(nodes, node -> true, moves.fittedResolution())
        .connectedParts(observed, monitor);
  }

  /** The observed edges, each the heavier the more partitions keep it inside a community. */
  public static Graph reweighted(Graph observed, double[] edgeWeights) {
    double[] weights = new double[edgeWeights.length];
    Arrays.setAll(weights, entry -> BorderMoves.weight(observed, edgeWeights, entry));
    return observed.withWeights(weights);
  }

  /** A few nodes that each partition puts somewhere else are left over, and no community. */
  private static Partition attachFragments(
      Graph observed,
      Partitions ensemble,
      double[] edgeWeights,
      Partition median,
      Monitor monitor) {
    long[] summedSizes = new long[median.communityCount()];
    for (Partition run : ensemble) {
      monitor.checkCancelled();
      for (int node = 0; node < run.nodeCount(); node++) {
        summedSizes[median.community(node)] += run.size(run.community(node));
      }
    }
    double resolution =
        new BorderMoves(observed, edgeWeights, ensemble.get(0), monitor).fittedResolution();
    return new BorderMoves(observed, edgeWeights, median, monitor)
        .move(
            median,
            group -> {
              double size = median.size(group);
              return size < FRAGMENT * summedSizes[group] / (size * ensemble.size());
            },
            resolution);
  }
}
