package org.edgeboost.internal.problem;

import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of single nodes, beyond their edges.
 *
 * @param counted the nodes that the size of a community counts
 * @param sizes what each node adds to that size; empty where each counted one adds 1
 * @param earlier the communities that a warm start keeps
 * @param bounds no community may span two of these
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Constraints(
    NodeSubset counted,
    double[] sizes,
    Decisions decisions,
    @Nullable Partition earlier,
    @Nullable Partition bounds) {
  public static Constraints none(int nodeCount) {
    return of(NodeSubset.all(nodeCount), null);
  }

  /** Takes an earlier label for each counted node, or null. A negative one stands for none. */
  public static Constraints of(NodeSubset counted, int @Nullable [] labels) {
    if (labels == null) {
      return new Constraints(counted, new double[0], Decisions.NONE, null, null);
    }
    int[] all = IntStream.range(0, counted.nodeCount()).map(node -> ~node).toArray();
    for (int index = 0; index < labels.length; index++) {
      all[counted.node(index)] = labels[index] < 0 ? ~counted.node(index) : labels[index];
    }
    return new Constraints(counted, new double[0], Decisions.NONE, Partition.of(all), null);
  }

  public Constraints within(Partition communities) {
    return new Constraints(counted, sizes, decisions, earlier, communities);
  }

  public Constraints with(Decisions other) {
    return new Constraints(counted, sizes, other, earlier, bounds);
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
        moved(earlier, renumbering),
        moved(bounds, renumbering));
  }

  private static @Nullable Partition moved(@Nullable Partition partition, Renumbering renumbering) {
    return partition == null ? null : Partition.of(renumbering.apply(partition).toArray());
  }
}
