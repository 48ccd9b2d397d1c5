package org.edgeboost.internal.iteration;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;

/** Runs iterations on the threads of this process. */
public final class ThreadedRunner implements IterationRunner {
  private final ImputeAndDetect work;
  private final Workers workers;
  private final long bytesEach;

  /** One for each thread that has run so far. They are charged until the runner is closed. */
  private final List<Workspace> workspaces = new ArrayList<>();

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
    while (workspaces.size() < Math.min(workers.threads(), outcomes.length)) {
      workers.allocate(bytesEach);
      workspaces.add(new Workspace());
    }
    Queue<Workspace> idle = new ConcurrentLinkedQueue<>(workspaces);
    workers.forEach(
        outcomes.length,
        idle::remove,
        (workspace, i) ->
            outcomes[i] = work.run(iterations.get(i), workers.forCurrentTask(), workspace),
        onProgress);
    return List.of(outcomes);
  }

  @Override
  public void close() {
    workers.release(work.heldBytes() + workspaces.size() * bytesEach);
    workspaces.clear();
  }
}
