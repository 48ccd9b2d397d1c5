package org.edgeboost.internal.median;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.Partitions;

/**
 * Merges adjacent groups of nodes whose mean co-community weight reaches a level.
 *
 * <p>One group grows at a time, the largest first. It tries only the groups to which one of its
 * edges reaches the level, since the pairs across two groups are seldom closer than every edge
 * between them.
 */
final class AverageLinkage {
  private static final int NONE = -1;

  private final Graph graph;
  private final double[] edgeWeights;
  private final Pulse pulse;
  private final LabelCounts grown;

  AverageLinkage(Graph graph, double[] edgeWeights, Partitions ensemble, Monitor monitor) {
    this.graph = graph;
    this.edgeWeights = edgeWeights;
    this.pulse = new Pulse(monitor);
    this.grown = new LabelCounts(ensemble, monitor);
  }

  /**
   * One round of merges.
   *
   * @param gamma a merge must also raise the graph's modularity at this resolution; 0 for any
   */
  Partition merge(Partition start, double level, double gamma) {
    Partition groups = start.byFallingSize();
    Groups members = groups.members();
    int[] mergedInto = new int[groups.communityCount()];
    double[] volumes = new double[groups.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      volumes[groups.community(node)] += graph.strength(node);
    }
    double price = gamma / Arrays.stream(volumes).sum();
    int[] triedBy = new int[groups.communityCount()];
    Arrays.fill(mergedInto, NONE);
    Arrays.fill(triedBy, NONE);
    for (int group = 0; group < mergedInto.length; group++) {
      if (mergedInto[group] != NONE) {
        continue;
      }
      mergedInto[group] = group;
      grown.add(members, group);
      for (int i = 0; i < grown.size(); i++) {
        int node = grown.node(i);
        pulse.beat(graph.degree(node));
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          int other = edgeWeights[entry] < level ? group : groups.community(graph.neighbor(entry));
          if (mergedInto[other] == NONE && triedBy[other] != group) {
            triedBy[other] = group;
            if (grown.meanWeightTo(members, other) >= level
                && (gamma == 0
                    || weightBetween(groups, members, other, mergedInto, group)
                        >= price * volumes[group] * volumes[other])) {
              volumes[group] += volumes[other];
              mergedInto[other] = group;
              grown.add(members, other);
            }
          }
        }
      }
      grown.clear();
    }
    int[] labels = new int[graph.nodeCount()];
    Arrays.setAll(labels, node -> mergedInto[groups.community(node)]);
    return Partition.of(labels);
  }

  /** The weight of the edges from one group to all that have been merged into another. */
  private double weightBetween(
      Partition groups, Groups members, int from, int[] mergedInto, int to) {
    double sum = 0;
    for (int i = members.start(from); i < members.end(from); i++) {
      int node = members.item(i);
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        sum += mergedInto[groups.community(graph.neighbor(entry))] == to ? graph.weight(entry) : 0;
      }
    }
    return sum;
  }
}
