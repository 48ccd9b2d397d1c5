package org.edgeboost.internal.problem;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of single nodes, beyond their edges.
 *
 * @param counted the nodes that the size of a community counts
 * @param sizes what each node adds to that size; empty where each counted one adds 1
 * @param earlier what a warm start keeps
 * @param bounds no community may span two of these
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Constraints(
    NodeSubset counted,
    double[] sizes,
    Decisions decisions,
    @Nullable Earlier earlier,
    @Nullable Partition bounds) {
  public static Constraints none(int nodeCount) {
    return of(NodeSubset.all(nodeCount), null);
  }

  /** Takes what is earlier of the counted nodes alone. The others then had no community. */
  public static Constraints of(NodeSubset counted, @Nullable Earlier earlier) {
    Earlier ofAll =
        earlier == null || counted.isAll() ? earlier : earlier.map(one -> widened(one, counted));
    return new Constraints(counted, new double[0], Decisions.NONE, ofAll, null);
  }

  private static Partition widened(Partition ofCounted, NodeSubset counted) {
    return Partition.of(
        IntStream.range(0, counted.nodeCount())
            .map(
                node -> counted.contains(node) ? ofCounted.community(counted.indexOf(node)) : ~node)
            .toArray());
  }

  public Constraints within(Partition communities) {
    return new Constraints(counted, sizes, decisions, earlier, communities);
  }

  public Constraints with(Decisions other) {
    return new Constraints(counted, sizes, other, earlier, bounds);
  }

  public Constraints withSizes(double[] others) {
    return new Constraints(counted, others, decisions, earlier, bounds);
  }

  /**
   * The communities that have a node that counts, and are not under a least size. A least size of 1
   * bounds nothing, whatever the nodes' sizes.
   */
  public BitSet shown(Partition communities, int leastSize) {
    double[] sums = new double[communities.communityCount()];
    BitSet shown = new BitSet();
    for (int index = 0; index < counted.size(); index++) {
      int community = communities.community(counted.node(index));
      sums[community] += size(counted.node(index));
      shown.set(community, leastSize == 1 || sums[community] >= leastSize);
    }
    return shown;
  }

  /** What a node adds to the size of its community. */
  public double size(int node) {
    return !counted.contains(node) ? 0 : sizes.length == 0 ? 1 : sizes[node];
  }

  Constraints renumbered(Renumbering renumbering) {
    return new Constraints(
        counted.renumbered(renumbering),
        IntStream.range(0, sizes.length)
            .mapToDouble(node -> sizes[renumbering.original(node)])
            .toArray(),
        decisions.renumbered(renumbering),
        earlier == null ? null : earlier.map(level -> moved(level, renumbering)),
        bounds == null ? null : moved(bounds, renumbering));
  }

  private static Partition moved(Partition partition, Renumbering renumbering) {
    return Partition.of(renumbering.apply(partition).toArray());
  }
}
