package org.edgeboost.internal.sizes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * Splits the communities that are too large. Each is divided again and again until all parts fit.
 * Parts that are no communities in their own right are then put together again as far as they fit,
 * so that a dense group is not cut finer than it must be.
 */
public final class MaximumSize {
  private final int maxSize;
  private final long seed;
  private final Monitor monitor;

  private MaximumSize(int maxSize, long seed, Monitor monitor) {
    this.maxSize = maxSize;
    this.seed = seed;
    this.monitor = monitor;
  }

  /** The most heap that this or {@link FixedCount} takes. Threads share out the graph. */
  public static long bytes(long nodeCount, long edgeCount) {
    return Subgraph.bytes(nodeCount, edgeCount) + GroupMerging.bytes(nodeCount, edgeCount);
  }

  /**
   * The communities, of which none has more {@code counted} nodes. Those that fit are left as they
   * are.
   */
  public static Partition apply(
      Graph graph,
      NodeSubset counted,
      Partition communities,
      int maxSize,
      long seed,
      Workers workers) {
    MaximumSize limit = new MaximumSize(maxSize, seed, workers);
    List<Subgraph> large = limit.tooLarge(Subgraph.whole(graph, counted), communities);
    int[] labels = communities.toArray();
    workers.forEach(
        large.size(), i -> large.get(i).split(limit.split(large.get(i).asWhole()), labels));
    return Partition.of(labels);
  }

  private List<Subgraph> tooLarge(Subgraph graph, Partition communities) {
    int[] sizes = graph.sizes(communities);
    return graph.parts(communities, community -> sizes[community] > maxSize, monitor);
  }

  private Partition split(Subgraph community) {
    GroupMerging parts = new GroupMerging(community, divideUntilAllFit(community), monitor);
    Partition joined =
        parts.merge(
            Integer.MAX_VALUE,
            (first, second) ->
                parts.size(first) + parts.size(second) <= maxSize
                    && !(parts.isCommunity(first) && parts.isCommunity(second)));
    return groupSingleNodes(community.graph(), joined);
  }

  private Partition divideUntilAllFit(Subgraph community) {
    int[] labels = new int[community.nodeCount()];
    Deque<Subgraph> tooLarge = new ArrayDeque<>(List.of(community));
    int named = 0;
    while (!tooLarge.isEmpty()) {
      Subgraph next = tooLarge.pop();
      Partition parts = next.divide(seed, monitor);
      next.name(parts, named, labels);
      named += parts.communityCount();
      tooLarge.addAll(tooLarge(next, parts));
    }
    return Partition.of(labels);
  }

  /**
   * The leaves of a hub whose community is full have no edge among them. They are grouped all the
   * same, by their first neighbour, since thousands of single nodes would serve nobody.
   */
  private Partition groupSingleNodes(Graph community, Partition parts) {
    int[] labels = parts.toArray();
    int[] openLabel = new int[labels.length];
    int[] grouped = new int[labels.length];
    for (int node = 0; node < labels.length; node++) {
      if (parts.size(parts.community(node)) == 1 && community.degree(node) > 0) {
        int hub = community.neighbor(community.start(node));
        if (grouped[hub]++ % maxSize == 0) {
          openLabel[hub] = labels[node];
        }
        labels[node] = openLabel[hub];
      }
    }
    return Partition.of(labels);
  }
}
