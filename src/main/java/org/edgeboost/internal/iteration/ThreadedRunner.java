package org.edgeboost.internal.iteration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.predict.Imputer;

/** Runs iterations on the threads of this process. */
public final class ThreadedRunner implements IterationRunner {
  public static final Factory FACTORY =
      new Factory() {
        @Override
        public IterationRunner open(Problem problem, IterationSettings settings, Workers workers) {
          return new ThreadedRunner(problem, settings, workers);
        }

        @Override
        public long bytes(
            long nodes,
            long edges,
            boolean weighted,
            IterationSettings settings,
            int threads,
            int atOnce) {
          double ratio = settings.imputationRatio();
          long added = Imputer.bound(edges, ratio);
          long each =
              ImputeAndDetect.workingBytes(nodes, edges, weighted, ratio, settings.detector());
          long scoring = Imputer.buildingBytes(nodes, edges, added, threads);
          return Imputer.expectedBytes(nodes, edges, added, threads)
              + Math.max(scoring, Math.min(threads, atOnce) * each);
        }
      };

  private final ImputeAndDetect work;
  private final Workers workers;
  private final long bytesEach;

  /** One for each thread that has run so far. They are charged until the runner is closed. */
  private final List<Workspace> workspaces = new ArrayList<>();

  private ThreadedRunner(Problem problem, IterationSettings settings, Workers workers) {
    Graph observed = problem.linked();
    this.work = new ImputeAndDetect(observed, problem.constraints(), settings, workers);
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
    List<List<Iteration.Outcome>> outcomes =
        new ArrayList<>(Collections.nCopies(iterations.size(), List.of()));
    while (workspaces.size() < Math.min(workers.threads(), outcomes.size())) {
      workers.allocate(bytesEach);
      workspaces.add(new Workspace());
    }
    Queue<Workspace> idle = new ConcurrentLinkedQueue<>(workspaces);
    workers.forEach(
        outcomes.size(),
        idle::remove,
        (workspace, i) ->
            outcomes.set(i, work.run(iterations.get(i), workers.forCurrentTask(), workspace)),
        onProgress);
    return outcomes.stream().flatMap(List::stream).toList();
  }

  @Override
  public void close() {
    workers.release(work.heldBytes() + workspaces.size() * bytesEach);
    workspaces.clear();
  }
}
