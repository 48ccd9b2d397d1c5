package org.edgeboost.internal.method;

import java.util.Map;
import java.util.TreeMap;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.internal.problem.Problem;

/** Puts the weighted sum of the types' edges in the place of the observed ones. */
record TypeWeighting(Settings settings, Map<String, Graph> types)
    implements Step<Problem, Problem> {
  @Override
  public Cost cost(Size size) {
    long edges = Math.max(size.edges(), types.values().stream().mapToLong(Graph::edgeCount).sum());
    return types.isEmpty() ? Cost.NONE : cost(size.nodes(), edges);
  }

  static Cost cost(long nodes, long edges) {
    return new Cost(Graph.bytes(nodes, edges, true), GraphBuilder.peakBytes(nodes, edges, true));
  }

  @Override
  public Size after(Size size) {
    return types.isEmpty() ? size : size.withWeights();
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    Map<String, Double> weights = settings.relationshipTypeWeights().orElse(Map.of());
    if (weights.isEmpty()) {
      return problem;
    }
    for (String name : new TreeMap<>(weights).keySet()) {
      if (!types.containsKey(name)) {
        throw new IllegalArgumentException(
            "`relationshipTypeWeights` names '%s', but the types of the graph are %s."
                .formatted(name, types.keySet()));
      }
    }
    GraphBuilder sum =
        new GraphBuilder(problem.graph().nodeCount(), true, Workers.uncharged(workers));
    sum.reserve(types.values().stream().mapToLong(Graph::edgeCount).sum());
    types.forEach(
        (name, edges) -> {
          double factor = weights.getOrDefault(name, 1.0);
          Edges.forEach(
              edges,
              (u, v, weight) ->
                  sum.addEdge(u, v, Math.min(Double.MAX_VALUE / types.size(), weight * factor)),
              workers);
        });
    return problem.with(problem.evidence().with(sum.build(), problem.evidence().layers()));
  }
}
