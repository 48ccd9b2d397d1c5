package org.edgeboost;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * Takes the edges and the features from the nodes with more neighbours than {@code maxDegree}.
 *
 * @param remaining the graph without those edges, on the same nodes
 */
record Supernodes(int count, Graph remaining, NodeFeatures features) {
  /** Announces the remaining graph, where it is a copy. */
  static Supernodes of(RunInput input, OptionalInt maxDegree, Monitor monitor) {
    Graph graph = input.graph();
    int most = maxDegree.orElse(Integer.MAX_VALUE);
    int count =
        (int) IntStream.range(0, graph.nodeCount()).filter(n -> graph.degree(n) > most).count();
    if (count == 0) {
      return new Supernodes(0, graph, input.features());
    }
    monitor.allocate(Graph.bytes(graph.nodeCount(), graph.edgeCount(), graph.isWeighted()));
    Pulse pulse = new Pulse(monitor);
    int[] offsets = new int[graph.nodeCount() + 1];
    int[] neighbors = new int[2 * graph.edgeCount()];
    double[] weights = graph.isWeighted() ? new double[neighbors.length] : null;
    int kept = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (Math.max(graph.degree(node), graph.degree(graph.neighbor(entry))) <= most) {
          if (weights != null) {
            weights[kept] = graph.weight(entry);
          }
          neighbors[kept++] = graph.neighbor(entry);
        }
      }
      offsets[node + 1] = kept;
    }
    return new Supernodes(
        count,
        Graph.ofRows(offsets, neighbors, weights),
        input.features().without(node -> graph.degree(node) > most));
  }
}
