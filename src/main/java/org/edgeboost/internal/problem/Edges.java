package org.edgeboost.internal.problem;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** Visits each edge of a graph once. */
public final class Edges {
  private Edges() {}

  /** Is told of an edge, its lower node first. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int u, int v, double weight);
  }

  public static void forEach(Graph graph, Visitor visitor, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (node < graph.neighbor(entry)) {
          visitor.visit(node, graph.neighbor(entry), graph.weight(entry));
        }
      }
    }
  }
}
