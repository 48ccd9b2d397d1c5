package org.edgeboost.internal.sizes;

import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/** Joins each community that is too small to its closest neighbour, where it has one with room. */
public final class MinimumSize {
  private MinimumSize() {}

  public static Partition apply(
      Units units, Partition communities, int minSize, int maxSize, Monitor monitor) {
    if (minSize == 1) {
      return communities;
    }
    GroupMerging groups =
        new GroupMerging(Subgraph.whole(units.graph(), units.sizes()), communities, monitor)
            .obeying(units.tokens());
    return groups.merge(
        Integer.MAX_VALUE,
        (first, second) ->
            Math.min(groups.size(first), groups.size(second)) < minSize
                && groups.size(first) + groups.size(second) <= maxSize);
  }
}
