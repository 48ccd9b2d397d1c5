package org.edgeboost.detect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.Bounds;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.LocalMoving;
import org.edgeboost.internal.multilevel.PottsObjective;
import org.edgeboost.internal.multilevel.Search;

/**
 * Numbers nodes so that neighbours lie close in memory: by the nested levels of a hasty Louvain.
 */
@Internal
public final class Locality {
  private static final Bounds HASTY = new Bounds(Integer.MAX_VALUE, 8, 0);
  private static final int MAX_DEPTH = 8;

  private Locality() {}

  /** The new numbers. Takes no more heap than Louvain. */
  public static Renumbering of(Graph graph, RandomGenerator random, Monitor monitor) {
    Deque<Groups> nesting = new ArrayDeque<>();
    Search search = new Search(graph.withoutWeights(), HASTY, random, monitor);
    Level level = search.firstLevel();
    while (true) {
      int[] community = level.singletons();
      LocalMoving.run(level, community, PottsObjective.modularity(1, random), search);
      Partition groups = Partition.of(community);
      nesting.push(groups.members());
      if (groups.communityCount() == level.nodeCount() || nesting.size() == MAX_DEPTH) {
        break;
      }
      level = level.merge(groups, monitor);
    }
    int[] order = IntStream.range(0, nesting.getFirst().count()).toArray();
    for (Groups members : nesting) {
      order = expand(order, members);
    }
    return new Renumbering(order);
  }

  /** Puts each group's members in its place. */
  private static int[] expand(int[] groupOrder, Groups members) {
    return IntStream.of(groupOrder)
        .flatMap(group -> IntStream.range(members.start(group), members.end(group)))
        .map(members::item)
        .toArray();
  }
}
