package org.edgeboost.internal.iteration;

import java.util.List;
import java.util.function.IntConsumer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Reservation;

/** Runs iterations on the threads of this process. */
public final class ThreadedRunner implements IterationRunner {
  private final ImputeAndDetect work;
  private final Workers workers;
  private final long bytesEach;

  /** A {@link IterationRunner.Factory}. */
  public ThreadedRunner(Graph observed, IterationSettings settings, Workers workers) {
    this.work = new ImputeAndDetect(observed, settings, workers);
    this.workers = workers;
    this.bytesEach =
        ImputeAndDetect.workingBytes(
            observed.nodeCount(),
            observed.edgeCount(),
            observed.isWeighted(),
            settings.imputationRatio(),
            settings.detector());
  }

  @Override
  public List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress) {
    Iteration.Outcome[] outcomes = new Iteration.Outcome[iterations.size()];
    return Reservation.during(
        workers,
        Math.min(workers.threads(), outcomes.length) * bytesEach,
        () -> {
          workers.forEach(
              outcomes.length,
              workers::forCurrentTask,
              (task, i) -> outcomes[i] = work.run(iterations.get(i), task),
              onProgress);
          return List.of(outcomes);
        });
  }

  @Override
  public void close() {
    workers.release(work.heldBytes());
  }
}
