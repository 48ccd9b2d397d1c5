package org.edgeboost.explain;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;

/**
 * A node without a community, such as a shared device, through which its neighbours hear of each
 * other. Those that have a community are summed by it once, so that a hub does not cost the square
 * of its degree. A <em>group</em> is the neighbours of one community.
 */
final class Intermediary {
  /** The object and its five arrays. */
  static final int BYTES = 160;

  /** A neighbour that is a group of its own. */
  static final int MEMBER_BYTES = 24;

  /** Only so many groups are heard by outsiders. Each further one has under 1/64 of the weight. */
  private static final int LEADING_GROUPS = 64;

  private final Graph graph;
  private final double scale;

  /** Its entries to the members, by community and then by falling weight. */
  private final int[] entries;

  private final int[] starts;
  private final int[] communities;

  /** Each group's part without its heaviest member, which could swallow the rest in a sum. */
  private final double[] rests;

  private final int[] leading;
  private final double minorPart;

  Intermediary(Graph graph, int node, Grouping grouping, double unit) {
    this.graph = graph;
    double strength = 0;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      strength += unit * graph.weight(entry);
    }
    scale = strength > 0 ? Math.min(Double.MAX_VALUE, unit / strength) : 0;
    int[] sorted =
        IndirectSort.mergesort(
            graph.start(node),
            graph.degree(node),
            (a, b) -> {
              int order = grouping.of(graph.neighbor(a)) - grouping.of(graph.neighbor(b));
              return order != 0 ? order : Double.compare(graph.weight(b), graph.weight(a));
            });
    entries = Arrays.stream(sorted).filter(e -> grouping.of(graph.neighbor(e)) >= 0).toArray();
    starts =
        IntStream.rangeClosed(0, entries.length)
            .filter(
                i ->
                    i == 0
                        || i == entries.length
                        || grouping.of(member(i)) != grouping.of(member(i - 1)))
            .toArray();
    communities = new int[starts.length - 1];
    rests = new double[communities.length];
    for (int group = 0; group < communities.length; group++) {
      communities[group] = grouping.of(member(start(group)));
      for (int i = start(group) + 1; i < end(group); i++) {
        rests[group] += partOfMember(i);
      }
    }
    int[] byPart =
        IndirectSort.mergesort(0, communities.length, (a, b) -> Double.compare(part(b), part(a)));
    leading = Arrays.stream(byPart).limit(LEADING_GROUPS).sorted().toArray();
    minorPart = Arrays.stream(byPart).skip(LEADING_GROUPS).mapToDouble(this::part).sum();
  }

  /**
   * Passes a voice on to the communities of the other neighbours.
   *
   * @param listener the neighbour that is being explained
   * @param weight that of its edge to this node
   */
  void vote(double voice, int listener, int ownCommunity, double weight, Tally tally) {
    int own = Arrays.binarySearch(communities, ownCommunity);
    double unheard = minorPart;
    for (int group : leading) {
      if (group != own) {
        tally.add(communities[group], voice * part(group));
      }
    }
    if (own >= 0) {
      int first = start(own);
      double besideRest = member(first) == listener ? 0 : partOfMember(first) - scale * weight;
      tally.add(ownCommunity, voice * (rests[own] + besideRest));
      unheard -= isLeading(own) ? 0 : part(own);
    }
    tally.addUnassigned(voice * unheard);
  }

  /** The group of a community, which is negative where {@link #vote} gives that nothing. */
  int heardGroup(int community, int ownCommunity) {
    int group = Arrays.binarySearch(communities, community);
    return community == ownCommunity || isLeading(group) ? group : -1;
  }

  private boolean isLeading(int group) {
    return Arrays.binarySearch(leading, group) >= 0;
  }

  int start(int group) {
    return starts[group];
  }

  int end(int group) {
    return starts[group + 1];
  }

  int member(int position) {
    return graph.neighbor(entries[position]);
  }

  /** The member's part of the weight of all edges at this node. */
  double partOfMember(int position) {
    return scale * graph.weight(entries[position]);
  }

  private double part(int group) {
    return partOfMember(start(group)) + rests[group];
  }
}
