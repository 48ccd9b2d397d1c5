package org.edgeboost.internal.iteration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;

/**
 * Carries out all independent work of a run, the survey's and the ensemble's. An implementation
 * decides where that happens, and leaves the work itself to an {@link ImputeAndDetect}.
 */
public interface IterationRunner extends AutoCloseable {
  /**
   * The outcomes, in the order of the iterations.
   *
   * @param onProgress is told on the calling thread how many are done
   */
  List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress);

  /** The partitions of the first so many iterations, all at one resolution. */
  default List<Partition> partitionsAt(double gamma, int count) {
    List<Iteration> iterations =
        IntStream.range(0, count)
            .mapToObj(i -> new Iteration(i, OptionalDouble.of(gamma)))
            .toList();
    return run(iterations, done -> {}).stream().map(Iteration.Outcome::partition).toList();
  }

  /** Lets go of what was held for the graph. */
  @Override
  void close();

  /** Makes the runner for one graph. */
  @FunctionalInterface
  interface Factory {
    /** The graph has ascending rows and a median weight of 1. */
    IterationRunner open(Graph observed, IterationSettings settings, Workers workers);
  }
}
