package org.edgeboost.internal.method;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.problem.RowFilter;

/** Takes the edges from the nodes with more neighbours than {@code maxDegree}. */
record Supernodes(Settings settings) implements Step<Problem, Problem> {
  @Override
  public Cost cost(Size size) {
    return settings.maxDegree().isEmpty()
        ? Cost.NONE
        : new Cost(
            Graph.bytes(size.nodes(), size.edges(), size.weighted()), Integer.BYTES * size.nodes());
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    Evidence evidence = problem.evidence();
    Graph graph = evidence.observed();
    BitSet hubs = evidence.notes().supernodes;
    int most = settings.maxDegree().orElse(Integer.MAX_VALUE);
    IntStream.range(0, graph.nodeCount()).filter(n -> graph.degree(n) > most).forEach(hubs::set);
    if (hubs.isEmpty()) {
      return problem;
    }
    Graph rest =
        RowFilter.edges(
            graph, (node, entry) -> !hubs.get(node) && !hubs.get(graph.neighbor(entry)), workers);
    return problem.with(evidence.with(rest, evidence.layers()));
  }
}
