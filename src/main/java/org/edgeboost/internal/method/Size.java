package org.edgeboost.internal.method;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Problem;

/**
 * What the cost of a step depends on. An estimate guesses it, and a run counts it.
 *
 * @param links those of all layers
 * @param communities the most in a partition of the ensemble
 */
record Size(
    long nodes,
    long observedEdges,
    boolean observedWeights,
    long links,
    int iterations,
    long communities,
    int threads) {
  static Size of(Problem problem, int iterations, long communities, Workers workers) {
    Graph observed = problem.evidence().observed();
    long links =
        problem.evidence().layers().stream().mapToLong(layer -> layer.links().edgeCount()).sum();
    return new Size(
        observed.nodeCount(),
        observed.edgeCount(),
        observed.isWeighted(),
        links,
        iterations,
        communities,
        workers.threads());
  }

  /** Of the graph that is clustered, at most. */
  long edges() {
    return observedEdges + links;
  }

  boolean weighted() {
    return observedWeights || links > 0;
  }

  Size withWeights() {
    return new Size(nodes, observedEdges, true, links, iterations, communities, threads);
  }

  Size withLinks(long count) {
    return new Size(nodes, observedEdges, observedWeights, count, iterations, communities, threads);
  }

  Size withEnsemble(int partitions, long most) {
    return new Size(nodes, observedEdges, observedWeights, links, partitions, most, threads);
  }
}
