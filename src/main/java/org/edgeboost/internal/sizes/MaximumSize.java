package org.edgeboost.internal.sizes;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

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
   * The communities, of which none but a single unit is larger. Those that fit are left as they
   * are.
   */
  public static Partition apply(
      Units units, Partition communities, int maxSize, long seed, Workers workers) {
    MaximumSize limit = new MaximumSize(maxSize, seed, workers);
    List<Subgraph> large =
        limit.tooLarge(Subgraph.whole(units.graph(), units.sizes()), communities);
    int[] labels = communities.toArray();
    workers.forEach(
        large.size(), i -> large.get(i).split(limit.split(large.get(i).asWhole()), labels));
    return Partition.of(labels);
  }

  private List<Subgraph> tooLarge(Subgraph graph, Partition communities) {
    double[] sizes = graph.sizes(communities);
    return graph.parts(
        communities,
        community -> sizes[community] > maxSize && communities.size(community) > 1,
        monitor);
  }

  private Partition split(Subgraph community) {
    GroupMerging parts = new GroupMerging(community, divideUntilAllFit(community), monitor);
    Partition joined =
        parts.merge(
            Integer.MAX_VALUE,
            (first, second) ->
                parts.size(first) + parts.size(second) <= maxSize
                    && !(parts.isCommunity(first) && parts.isCommunity(second)));
    return groupSingleNodes(community, joined);
  }

  private Partition divideUntilAllFit(Subgraph community) {
    int[] labels = new int[community.nodeCount()];
    // A node that is too large by itself is no reason to cut the others apart.
    Arrays.setAll(labels, node -> community.size(node) > maxSize ? node : -1);
    Partition rest = Partition.of(labels);
    community.name(rest, 0, labels);
    Deque<Subgraph> tooLarge = new ArrayDeque<>(tooLarge(community, rest));
    int named = rest.communityCount();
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
  private Partition groupSingleNodes(Subgraph nodes, Partition parts) {
    Graph community = nodes.graph();
    int[] labels = parts.toArray();
    int[] openLabel = new int[labels.length];
    double[] room = new double[labels.length];
    Arrays.fill(room, -1);
    // In the order of their weights, so that other weights give other groups.
    IntStream.range(0, labels.length)
        .filter(node -> parts.size(parts.community(node)) == 1 && community.degree(node) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -community.weight(community.start(node))))
        .forEachOrdered(
            node -> {
              int hub = community.neighbor(community.start(node));
              if (nodes.size(node) > room[hub]) {
                openLabel[hub] = labels[node];
                room[hub] = maxSize;
              }
              room[hub] -= nodes.size(node);
              labels[node] = openLabel[hub];
            });
    return Partition.of(labels);
  }
}
