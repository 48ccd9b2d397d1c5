package org.edgeboost.consensus;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.Affinities;
import org.edgeboost.internal.runtime.TopKHeap;

/** Overlap: the communities to which a node's mean co-community weight reaches a cutoff. */
@Internal
public final class Memberships {
  private final Partition communities;
  private final int iterations;
  private final double cutoff;

  private Memberships(Partition communities, int iterations, double cutoff) {
    this.communities = communities;
    this.iterations = iterations;
    this.cutoff = cutoff;
  }

  /** Each node with its own community, and then the others by falling weight. Announces them. */
  public static ScoredPairs of(
      PartnerIndex index,
      Partition communities,
      double cutoff,
      Renumbering renumbering,
      Workers workers) {
    Memberships all = new Memberships(communities, index.ensemble.iterations(), cutoff);
    int nodeCount = communities.nodeCount();
    try (Affinities affinities =
        new Affinities(index.lists, communities, 1, node -> true, workers)) {
      // Counting first doubles the time, but lets the memory be announced before it is taken.
      int[] starts = new int[nodeCount + 1];
      workers.forEach(
          nodeCount,
          affinities::newSums,
          (sums, node) -> starts[renumbering.original(node) + 1] = all.count(sums, node));
      accumulate(starts);
      workers.allocate((long) ScoredPairs.BYTES_EACH * starts[nodeCount]);
      int[] nodes = new int[starts[nodeCount]];
      int[] ids = new int[nodes.length];
      double[] values = new double[nodes.length];
      workers.forEach(
          nodeCount,
          affinities::newSums,
          (sums, node) -> {
            int original = renumbering.original(node);
            Arrays.fill(nodes, starts[original], starts[original + 1], original);
            all.fill(sums, node, new TopKHeap(ids, values), starts[original], starts[original + 1]);
          });
      return new ScoredPairs(nodes, ids, values);
    }
  }

  private static void accumulate(int[] starts) {
    for (int i = 1; i < starts.length; i++) {
      if ((long) starts[i] + starts[i - 1] > Graph.MAX_SIZE) {
        throw new IllegalArgumentException(
            "There are more than " + Graph.MAX_SIZE + " memberships. Raise `weightCutoff`.");
      }
      starts[i] += starts[i - 1];
    }
  }

  private int count(Affinities.Sums sums, int node) {
    int count = 1;
    for (int i = sums.weigh(node) - 1; i >= 0; i--) {
      count += isFurther(sums, node, sums.community(i)) ? 1 : 0;
    }
    return count;
  }

  private void fill(Affinities.Sums sums, int node, TopKHeap ranking, int from, int to) {
    int found = sums.weigh(node);
    int own = communities.community(node);
    double others = communities.size(own) - 1;
    ranking.begin(from, 1);
    ranking.offer(own, others == 0 ? 0 : (sums.sum(own) - iterations) / (others * iterations));
    ranking.begin(from + 1, to - from - 1);
    for (int i = 0; i < found; i++) {
      if (isFurther(sums, node, sums.community(i))) {
        ranking.offer(sums.community(i), mean(sums, sums.community(i)));
      }
    }
    ranking.sort();
  }

  private boolean isFurther(Affinities.Sums sums, int node, int community) {
    return community != communities.community(node) && mean(sums, community) >= cutoff;
  }

  private double mean(Affinities.Sums sums, int community) {
    return sums.sum(community) / ((double) communities.size(community) * iterations);
  }
}
