package org.edgeboost.internal.problem;

import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.jspecify.annotations.Nullable;

/**
 * All that is said of single nodes, beyond their edges.
 *
 * @param counted the nodes that the size of a community counts
 * @param earlier the communities that a warm start keeps
 * @param bounds no community may span two of these
 */
public record Constraints(
    NodeSubset counted, @Nullable Partition earlier, @Nullable Partition bounds) {
  public static Constraints none(int nodeCount) {
    return of(NodeSubset.all(nodeCount), null);
  }

  /** Takes an earlier label for each counted node, or null. A negative one stands for none. */
  public static Constraints of(NodeSubset counted, int @Nullable [] labels) {
    if (labels == null) {
      return new Constraints(counted, null, null);
    }
    int[] all = IntStream.range(0, counted.nodeCount()).map(node -> ~node).toArray();
    for (int index = 0; index < labels.length; index++) {
      all[counted.node(index)] = labels[index] < 0 ? ~counted.node(index) : labels[index];
    }
    return new Constraints(counted, Partition.of(all), null);
  }

  public Constraints within(Partition communities) {
    return new Constraints(counted, earlier, communities);
  }

  Constraints renumbered(Renumbering renumbering) {
    return new Constraints(
        counted.renumbered(renumbering), moved(earlier, renumbering), moved(bounds, renumbering));
  }

  private static @Nullable Partition moved(@Nullable Partition partition, Renumbering renumbering) {
    return partition == null ? null : Partition.of(renumbering.apply(partition).toArray());
  }
}
