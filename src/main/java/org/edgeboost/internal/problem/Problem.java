package org.edgeboost.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;

/**
 * All that is known before the first iteration. The steps work on the graph and the constraints,
 * which share one numbering. Only a result goes back to the caller's.
 *
 * @param graph what is clustered
 * @param linked the same without its last nodes, which have no edge. The iterations see only this,
 *     so that such a node changes nothing for the others.
 * @param renumbering from the caller's numbers to these
 */
public record Problem(
    Graph graph,
    Graph linked,
    Constraints constraints,
    Renumbering renumbering,
    Evidence evidence) {
  /** A problem as it is posed, in the caller's numbers. */
  public static Problem of(Graph graph, Constraints constraints) {
    Evidence evidence = new Evidence(graph, List.of(), constraints.counted(), new Notes());
    return new Problem(graph, graph, constraints, Renumbering.none(graph.nodeCount()), evidence);
  }

  /** Other edges or weights among the linked nodes. */
  public Problem withLinked(Graph edges) {
    return new Problem(
        edges.withNodeCount(graph.nodeCount()), edges, constraints, renumbering, evidence);
  }

  public Problem with(Constraints other) {
    return new Problem(graph, linked, other, renumbering, evidence);
  }

  public Problem with(Evidence other) {
    return new Problem(graph, linked, constraints, renumbering, other);
  }

  /** The same problem, with the linked nodes in another order. */
  public Problem renumbered(Renumbering ofLinked, Monitor monitor) {
    IntUnaryOperator before = node -> node < linked.nodeCount() ? ofLinked.original(node) : node;
    int[] order = IntStream.range(0, graph.nodeCount()).map(before).toArray();
    Constraints moved = constraints.renumbered(new Renumbering(order));
    Renumbering fromCaller =
        new Renumbering(Arrays.stream(order).map(renumbering::original).toArray());
    return new Problem(graph, linked, moved, fromCaller, evidence)
        .withLinked(ofLinked.apply(linked, monitor));
  }

  /**
   * The graph, with a path of edges through each unit of the decisions. A step that keeps
   * communities connected works on this, since a known group need not be.
   */
  public Graph tied(Monitor monitor) {
    if (!constraints.decisions().joins()) {
      return graph;
    }
    GraphBuilder tied =
        new GraphBuilder(graph.nodeCount(), graph.isWeighted(), Workers.uncharged(monitor));
    tied.reserve((long) graph.edgeCount() + graph.nodeCount());
    Edges.forEach(graph, tied::addEdge, monitor);
    Groups units = constraints.decisions().units(graph.nodeCount()).members();
    for (int unit = 0; unit < units.count(); unit++) {
      for (int i = units.start(unit) + 1; i < units.end(unit); i++) {
        tied.addEdge(units.item(i - 1), units.item(i));
      }
    }
    return tied.build();
  }

  /** A partition of the linked nodes, as one of all nodes. */
  public Partition withIsolatedNodes(Partition ofLinked) {
    if (linked.nodeCount() == graph.nodeCount()) {
      return ofLinked;
    }
    int[] labels = new int[graph.nodeCount()];
    Arrays.setAll(labels, node -> node < linked.nodeCount() ? ofLinked.community(node) : node);
    return Partition.of(labels);
  }
}
