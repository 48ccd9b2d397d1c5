package org.edgeboost.explain;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The evidence of one node for each community. Clearing costs only what was added. */
final class Tally {
  private final double[] votes;
  private final IntArrayList touched = new IntArrayList();
  private double total;

  Tally(int communityCount) {
    votes = new double[communityCount];
  }

  void clear() {
    for (int i = 0; i < touched.size(); i++) {
      votes[touched.get(i)] = 0;
    }
    touched.elementsCount = 0;
    total = 0;
  }

  void add(int community, double vote) {
    if (vote > 0) {
      if (votes[community] == 0) {
        touched.add(community);
      }
      votes[community] += vote;
      total += vote;
    }
  }

  /** Counts evidence that is spread too thinly to be given to any community. */
  void addUnassigned(double vote) {
    total += Math.max(0, vote);
  }

  double shareOfVote(double vote) {
    return vote > 0 ? Math.min(1, vote / total) : 0;
  }

  double share(int community) {
    return community == Grouping.NONE ? 0 : shareOfVote(votes[community]);
  }

  /** The community with most evidence but for one, or {@link Grouping#NONE}. */
  int bestBeside(int own) {
    int best = Grouping.NONE;
    for (int i = 0; i < touched.size(); i++) {
      int community = touched.get(i);
      if (community != own && (best == Grouping.NONE || compare(community, best) < 0)) {
        best = community;
      }
    }
    return best;
  }

  /** The communities with at least a share, the best first. */
  List<Integer> withShare(double least) {
    Comparator<Integer> bestFirst = this::compare;
    return IntStream.range(0, touched.size())
        .map(touched::get)
        .filter(community -> share(community) >= least)
        .boxed()
        .sorted(bestFirst)
        .toList();
  }

  private int compare(int a, int b) {
    return votes[a] == votes[b] ? a - b : Double.compare(votes[b], votes[a]);
  }
}
