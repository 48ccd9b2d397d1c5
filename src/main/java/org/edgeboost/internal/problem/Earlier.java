package org.edgeboost.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.edgeboost.graph.Partition;
import org.jspecify.annotations.Nullable;

/**
 * What a warm start keeps. A node that had no community on a level is alone there.
 *
 * @param finer the levels below the communities, the nearest first; null where they are not known
 * @param coarser the same, above
 */
public record Earlier(
    Partition communities, @Nullable List<Partition> finer, @Nullable List<Partition> coarser) {
  /** Communities without levels. */
  public static Earlier of(int[] labels) {
    return new Earlier(partition(labels), null, null);
  }

  /** Groups the nodes of equal labels. A negative one stands for none. */
  public static Partition partition(int[] labels) {
    int[] all = new int[labels.length];
    Arrays.setAll(all, node -> labels[node] < 0 ? ~node : labels[node]);
    return Partition.of(all);
  }

  /** Whether any level is known, if only that there was none. */
  public boolean knowsLevels() {
    return finer != null || coarser != null;
  }

  Earlier map(UnaryOperator<Partition> change) {
    return new Earlier(
        change.apply(communities),
        finer == null ? null : finer.stream().map(change).toList(),
        coarser == null ? null : coarser.stream().map(change).toList());
  }
}
