package org.edgeboost.internal.median;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Restores what anyone would draw by hand, and no one resolution gives in all parts of a graph. A
 * chain of cliques, or of groups with faint edges between them, comes apart at its bridges, a
 * clique that is a component of its own stays whole, and a leaf goes with its neighbour.
 */
public final class EvidentCommunities {
  private EvidentCommunities() {}

  /** The communities with those cases mended. Connected ones stay connected. */
  public static Partition restore(Graph graph, Partition communities, Monitor monitor) {
    Partition components = Partition.components(graph, monitor);
    Partition cliques = BridgedCliques.split(graph, components, monitor);
    boolean[] complete = completeComponents(graph, components);
    int[] labels = communities.toArray();
    for (int node = 0; node < labels.length; node++) {
      int component = components.community(node);
      int clique = cliques.community(node);
      if (complete[component] || cliques.size(clique) < components.size(component)) {
        labels[node] = ~clique;
      }
    }
    for (int node = 0; node < labels.length; node++) {
      if (graph.degree(node) == 1) {
        labels[node] = labels[graph.neighbor(graph.start(node))];
      }
    }
    Partition tight = FaintBridges.split(graph, Partition.of(labels), monitor);
    return BridgedCliques.split(graph, tight, monitor);
  }

  /** The components in which all pairs have an edge, and of one weight. */
  private static boolean[] completeComponents(Graph graph, Partition components) {
    boolean[] complete = new boolean[components.communityCount()];
    Arrays.fill(complete, true);
    for (int node = 0; node < graph.nodeCount(); node++) {
      int component = components.community(node);
      complete[component] &= graph.degree(node) == components.size(component) - 1;
      for (int entry = graph.start(node); complete[component] && entry < graph.end(node); entry++) {
        complete[component] = graph.weight(entry) == graph.weight(graph.start(node));
      }
    }
    return complete;
  }
}
