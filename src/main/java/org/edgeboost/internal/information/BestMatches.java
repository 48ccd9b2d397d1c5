package org.edgeboost.internal.information;

import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;

/** For each community of one partition, the communities of another that are most like it. */
public final class BestMatches {
  private final int[] largestOverlaps;
  private final double[] bestJaccard;

  /** Takes time linear in the nodes. */
  public BestMatches(Partition first, Partition second) {
    largestOverlaps = new int[first.communityCount()];
    bestJaccard = new double[first.communityCount()];
    Groups members = first.members();
    int[] shared = new int[second.communityCount()];
    for (int community = 0; community < members.count(); community++) {
      int most = 0;
      for (int i = members.start(community); i < members.end(community); i++) {
        int other = second.community(members.item(i));
        // An overlap and its index only grow as its nodes are counted.
        if (++shared[other] > most) {
          most = shared[other];
          largestOverlaps[community] = other;
        }
        double union = (double) members.size(community) + second.size(other) - shared[other];
        bestJaccard[community] = Math.max(bestJaccard[community], shared[other] / union);
      }
      for (int i = members.start(community); i < members.end(community); i++) {
        shared[second.community(members.item(i))] = 0;
      }
    }
  }

  /** The community of the other partition that holds the most of its nodes. */
  public int largestOverlap(int community) {
    return largestOverlaps[community];
  }

  /** Its highest Jaccard index with any community of the other partition. */
  public double jaccard(int community) {
    return bestJaccard[community];
  }
}
