package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Problem;

/** Adds the {@link CoCitation} links as a layer. The arcs of a supernode do not count. */
record DirectionLinking(Facts facts) implements Step<Problem, Problem> {
  /** Groups that show only in direction need the links to count more than the edges. */
  private static final double WEIGHT = 2;

  @Override
  public Cost cost(Size size) {
    if (facts.arcs().length == 0) {
      return Cost.NONE;
    }
    long arcs = Math.max(facts.arcs().length, size.edges());
    return new Cost(
        Graph.bytes(size.nodes(), CoCitation.mostLinks(size.nodes()), true),
        CoCitation.workingBytes(size.nodes(), arcs, size.threads()));
  }

  @Override
  public Size after(Size size) {
    return facts.arcs().length == 0
        ? size
        : size.withLinks(size.links() + CoCitation.mostLinks(size.nodes()));
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    if (facts.arcs().length == 0) {
      return problem;
    }
    Evidence evidence = problem.evidence();
    Graph observed = evidence.observed();
    long[] arcs =
        Arrays.stream(facts.arcs())
            .filter(arc -> observed.adjacent(Pair.low(arc), Pair.high(arc)))
            .toArray();
    Graph links = CoCitation.links(observed.nodeCount(), arcs, workers);
    List<Evidence.Layer> layers = new ArrayList<>(evidence.layers());
    layers.add(new Evidence.Layer(links, WEIGHT));
    return links.edgeCount() == 0 ? problem : problem.with(evidence.with(observed, layers));
  }
}
