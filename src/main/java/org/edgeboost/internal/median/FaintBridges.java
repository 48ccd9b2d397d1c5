package org.edgeboost.internal.median;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.RowFilter;

/**
 * Splits each community that is nothing but tight groups, joined by faint edges. Such are records
 * with sure matches and stray ones. Modularity joins them once the graph is large, and the survey
 * does not mind, since groups of two or three hold little information beyond chance.
 */
final class FaintBridges {
  /** A faint edge is under this share of the heaviest edge at each of its ends. */
  private static final double FAINT = 0.2;

  /** A tight group lets at most this share of its volume out. */
  private static final double LEAK = 0.1;

  private FaintBridges() {}

  static Partition split(Graph graph, Partition communities, Monitor monitor) {
    if (!graph.isWeighted()) {
      return communities;
    }
    Pulse pulse = new Pulse(monitor);
    Partition groups = communities.connectedParts(withoutFaintEdges(graph, monitor), monitor);
    double[] spare = new double[groups.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      int group = groups.community(node);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        boolean leaves = groups.community(graph.neighbor(entry)) != group;
        spare[group] += (leaves ? LEAK - 1 : LEAK) * graph.weight(entry);
      }
    }
    boolean[] stays = new boolean[communities.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      stays[communities.community(node)] |= spare[groups.community(node)] < 0;
    }
    int[] labels = communities.toArray();
    Arrays.setAll(labels, node -> stays[labels[node]] ? labels[node] : ~groups.community(node));
    return Partition.of(labels);
  }

  private static Graph withoutFaintEdges(Graph graph, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    double[] heaviest = new double[graph.nodeCount()];
    for (int node = 0; node < heaviest.length; node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        heaviest[node] = Math.max(heaviest[node], graph.weight(entry));
      }
    }
    return RowFilter.edges(
        graph.withoutWeights(),
        (node, entry) ->
            graph.weight(entry)
                >= FAINT * Math.min(heaviest[node], heaviest[graph.neighbor(entry)]),
        monitor);
  }
}
