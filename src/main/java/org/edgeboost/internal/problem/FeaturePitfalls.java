package org.edgeboost.internal.problem;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;

/**
 * Values that links between the nearest nodes cannot do justice to, and that a user is warned of.
 *
 * @param nearCopies the nodes whose nearest values are all but equal to their own
 * @param stretches where one number is all that is clustered, the parts into which its gaps divide
 *     the nodes; else 0
 */
public record FeaturePitfalls(BitSet nearCopies, int stretches) {
  public static FeaturePitfalls none() {
    return new FeaturePitfalls(new BitSet(), 0);
  }

  /** The communities of which over three quarters are near-copies. */
  public long nearCopyCommunities(Partition communities) {
    int[] counts = new int[communities.communityCount()];
    nearCopies.stream().forEach(node -> counts[communities.community(node)]++);
    return IntStream.range(0, counts.length)
        .filter(one -> counts[one] > 1 && counts[one] > 0.75 * communities.size(one))
        .count();
  }

  /** Whether the communities cut the one number where it has no gap. */
  public boolean cutsOneNumber(Partition communities) {
    return stretches > 0 && communities.communityCount() > stretches;
  }
}
