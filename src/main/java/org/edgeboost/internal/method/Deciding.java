package org.edgeboost.internal.method;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.Repair;

/**
 * Turns sizes, known groups and decisions into constraints, and refuses those that contradict each
 * other.
 */
record Deciding(Facts facts) implements Step<Problem, Problem> {
  /** A copy of a token, with its slot in a table. */
  private static final int COPY_BYTES = 48;

  /**
   * It also holds the room in which later steps obey them: a graph of the units for each thread's
   * detector, which serves the repairs afterwards.
   */
  @Override
  public Cost cost(Size size) {
    long copies = size.nodes() + 2L * facts.cannotLinks().length;
    long units = Graph.bytes(size.nodes(), 2 * size.edges(), true) + COPY_BYTES * copies;
    return facts.decides()
        ? new Cost(
            Math.max(size.threads() * units, units + Repair.bytes(size.nodes(), size.edges())), 0)
        : Cost.NONE;
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    Constraints sized = problem.constraints().withSizes(facts.sizes());
    return problem.with(facts.decides() ? sized.with(Decisions.of(facts)) : sized);
  }
}
