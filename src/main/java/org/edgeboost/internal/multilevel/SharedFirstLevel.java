package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Runs Louvain several times on one graph, at resolutions that do not rise. On a large graph the
 * first level is most of a run, and its communities are so small that their price hardly matters.
 * So the later runs keep it, and find only upper levels of their own.
 */
public final class SharedFirstLevel {
  /**
   * Where the price of a first level is more than this share of the weight inside its communities,
   * the resolution has shaped them, and a run at another finds its own.
   */
  private static final double MOST_PRICE = 0.25;

  private final Search search;
  private final Level first;
  private @Nullable Partition communities;

  /** The least resolution that those communities serve. */
  private double leastGamma;

  /** The search must not bound the levels. */
  public SharedFirstLevel(Search search) {
    this.search = search;
    this.first = search.firstLevel();
  }

  /** Partitions the first level of the search. */
  public Partition optimise(double gamma) {
    PottsObjective modularity = PottsObjective.modularity(gamma, search.random);
    Partition start = gamma < leastGamma ? null : communities;
    boolean fresh = start == null;
    if (start == null) {
      int[] community = first.singletons();
      LocalMoving.run(first, community, modularity, search);
      start = Partition.of(community);
      communities = start;
    }
    // Upper levels overwrite the merged graph, and keeping a copy would raise the peak of the heap.
    Level merged = first.merge(start, search.monitor);
    if (fresh) {
      leastGamma = isShapedBy(gamma, merged) ? gamma : 0;
    }
    return start.merged(new Multilevel(modularity, Refinement.NONE, search).run(merged));
  }

  private static boolean isShapedBy(double gamma, Level merged) {
    double price = 0;
    double inside = 0;
    for (int node = 0; node < merged.nodeCount(); node++) {
      price += gamma * merged.volume[node] * (merged.volume[node] / merged.totalVolume);
      inside += merged.volume[node] - merged.graph.strength(node);
    }

    return price > MOST_PRICE * inside;
  }
}
