package org.edgeboost.internal.multilevel;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.runtime.Workspace;

/** One run of an {@link Optimiser}: all that it is given, and whether it converged. */
public final class Search {
  public final Graph graph;
  public final Constraints constraints;
  public final RandomGenerator random;
  public final Monitor monitor;
  final Bounds bounds;
  final Workspace workspace;
  boolean cutShort;

  /** The graph has the linked nodes of the problem that the constraints are of. */
  public Search(
      Graph graph,
      Constraints constraints,
      Bounds bounds,
      RandomGenerator random,
      Workspace workspace,
      Monitor monitor) {
    this.graph = graph;
    this.constraints = constraints;
    this.bounds = bounds;
    this.random = random;
    this.workspace = workspace;
    this.monitor = monitor;
  }

  /** A search without constraints, in arrays of its own. */
  public Search(Graph graph, Bounds bounds, RandomGenerator random, Monitor monitor) {
    this(graph, Constraints.none(graph.nodeCount()), bounds, random, Workspace.NONE, monitor);
  }

  /** The first level, where each node stands for a unit of the decisions, or else for itself. */
  public Level firstLevel() {
    return Level.of(graph, workspace).under(constraints.decisions(), monitor);
  }

  /** A partition of the first level, as one of the graph's nodes. */
  public Partition ofNodes(Partition ofUnits) {
    return constraints.decisions().joins()
        ? constraints.decisions().units(graph.nodeCount()).merged(ofUnits)
        : ofUnits;
  }

  /** False once a bound of the user's has ended the run. */
  public boolean converged() {
    return !cutShort;
  }
}
