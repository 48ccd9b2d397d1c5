package org.edgeboost.internal.iteration;

import java.util.List;
import java.util.function.IntConsumer;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Problem;

/**
 * Carries out all independent work of a run, the survey's and the ensemble's. An implementation
 * decides where that happens, and leaves the work itself to an {@link ImputeAndDetect}.
 */
public interface IterationRunner extends AutoCloseable {
  /**
   * The outcomes, in the order of the iterations and of their clusterings.
   *
   * @param onProgress is told on the calling thread how many iterations are done
   */
  List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress);

  /** Lets go of what was held for the graph. */
  @Override
  void close();

  /** Makes the runner for one graph. */
  @FunctionalInterface
  interface Factory {
    /** The linked graph has ascending rows and a median weight of 1. */
    IterationRunner open(Problem problem, IterationSettings settings, Workers workers);

    /**
     * The most heap that a runner takes in this process, for up to so many iterations at a time.
     */
    default long bytes(
        long nodes,
        long edges,
        boolean weighted,
        IterationSettings settings,
        int threads,
        int atOnce) {
      return 0;
    }
  }
}
