package org.edgeboost.consensus;

import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.Affinities;

/** Step 6: each single node joins the core to which its mean co-community weight is highest. */
@Internal
public final class Strays {
  private Strays() {}

  /**
   * Attaches the strays, which do not see one another's moves. Among equal means the larger core
   * wins, and then the earlier. A stray with no weight to any core stays alone.
   */
  public static Partition attach(PartnerIndex index, Partition components, Workers workers) {
    int[] labels = components.toArray();
    try (Affinities affinities =
        new Affinities(index.lists, components, 2, node -> isStray(components, node), workers)) {
      workers.forEach(
          labels.length,
          affinities::newSums,
          (sums, node) -> {
            if (isStray(components, node)) {
              labels[node] = bestCore(components, sums, node);
            }
          });
    }
    return Partition.of(labels);
  }

  private static boolean isStray(Partition components, int node) {
    return components.size(components.community(node)) == 1;
  }

  private static int bestCore(Partition components, Affinities.Sums sums, int node) {
    int best = components.community(node);
    for (int i = sums.weigh(node) - 1; i >= 0; i--) {
      int core = sums.community(i);
      // The means are compared as whole numbers, so that equal ones are seen to be equal.
      long lead = sums.sum(core) * components.size(best) - sums.sum(best) * components.size(core);
      if (lead == 0) {
        lead = (long) components.size(core) - components.size(best);
      }
      if (lead > 0 || (lead == 0 && core < best)) {
        best = core;
      }
    }
    return best;
  }
}
