package org.edgeboost.internal.method;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Partitions;

/** The communities of a level, and the stability of each. */
public record Tier(Partition communities, DoubleArrayList stabilities) {
  static Tier measured(Partition communities, Partitions runs, Monitor monitor) {
    double[] sums = new double[communities.communityCount()];
    for (Partition partition : runs) {
      monitor.checkCancelled();
      BestMatches matches = new BestMatches(communities, partition);
      Arrays.setAll(sums, community -> sums[community] + matches.jaccard(community));
    }
    Arrays.setAll(sums, community -> sums[community] / runs.size());
    return new Tier(communities, DoubleArrayList.from(sums));
  }

  /** Over the communities that are shown, and 0 where there is none. */
  double meanStability(Constraints constraints, int leastSize) {
    return constraints.shown(communities, leastSize).stream()
        .mapToDouble(stabilities::get)
        .average()
        .orElse(0);
  }
}
