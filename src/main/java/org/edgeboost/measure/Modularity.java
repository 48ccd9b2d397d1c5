package org.edgeboost.measure;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/**
 * The share of the weight that lies inside communities, less the share that chance would put there
 * (Newman and Girvan, "Finding and evaluating community structure in networks", Physical Review E
 * 69, 026113, 2004): the sum over communities of e / m - gamma (d / 2m)^2, for inner weight e and
 * summed degree d. Linear in the size of the graph.
 */
public final class Modularity {
  private Modularity() {}

  /** The modularity at resolution 1. */
  public static double of(Graph graph, Partition partition) {
    return of(graph, partition, 1);
  }

  /** The modularity at resolution {@code gamma}; 0 for a graph without edges. */
  public static double of(Graph graph, Partition partition, double gamma) {
    if (graph.nodeCount() != partition.nodeCount()) {
      throw new IllegalArgumentException(
          "The graph has %d nodes, but the partition has %d."
              .formatted(graph.nodeCount(), partition.nodeCount()));
    }
    if (graph.edgeCount() == 0) {
      return 0;
    }
    // In units of the heaviest edge no sum overflows, whatever the weights.
    double unit = graph.heaviestWeight();
    double[] strengths = new double[partition.communityCount()];
    double inside = 0;
    double total = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      int community = partition.community(node);
      double strength = strengths[community];
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        double weight = graph.isWeighted() ? graph.weight(entry) / unit : 1;
        strength += weight;
        total += weight;
        inside += partition.community(graph.neighbor(entry)) == community ? weight : 0;
      }
      strengths[community] = strength;
    }
    double expected = 0;
    for (double strength : strengths) {
      expected += (strength / total) * (strength / total);
    }
    return inside / total - gamma * expected;
  }
}
