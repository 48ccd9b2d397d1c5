package org.edgeboost.detect;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;

/**
 * Numbers nodes so that neighbours lie close in memory: by the nested levels of a hasty Louvain.
 */
public final class Locality {
  private static final Tuning HASTY = new Tuning(OptionalDouble.empty(), Integer.MAX_VALUE, 3, 0);
  private static final int MAX_DEPTH = 8;

  private Locality() {}

  /** The new numbers. Takes no more heap than Louvain. */
  public static Renumbering of(Graph graph, RandomGenerator random, Monitor monitor) {
    return new Renumbering(order(Level.of(graph.withoutWeights()), 1, random, monitor));
  }

  private static int[] order(Level level, int depth, RandomGenerator random, Monitor monitor) {
    int[] community = level.singletons();
    LocalMoving.run(level, community, Potts.modularity(1, random), HASTY, random, monitor);
    Partition groups = Partition.of(community);
    int[] groupOrder = new int[groups.communityCount()];
    Arrays.setAll(groupOrder, group -> group);
    if (groupOrder.length < level.nodeCount() && depth < MAX_DEPTH) {
      groupOrder = order(level.merge(groups, monitor), depth + 1, random, monitor);
    }
    Groups members = groups.members();
    int[] order = new int[level.nodeCount()];
    int at = 0;
    for (int group : groupOrder) {
      for (int i = members.start(group); i < members.end(group); i++) {
        order[at++] = members.item(i);
      }
    }
    return order;
  }
}
