package org.edgeboost.spark.internal.cluster;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.runtime.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What the tasks of one executor share: the scored candidates, and the workspaces. It is the value
 * of a broadcast, so each executor has one, and lets go of it when the broadcast is destroyed.
 */
final class ExecutorWork implements Serializable {
  private static final long serialVersionUID = 1;

  private final PortableSettings settings;
  private final Decisions decisions;
  private final int threads;
  private final int iterationsAtOnce;
  private transient @Nullable Prepared prepared;

  private record Prepared(ImputeAndDetect work, BlockingDeque<Workspace> idle) {}

  /**
   * Describes the work, on the driver.
   *
   * @param threads for scoring the candidates, during which the executor's other tasks wait
   * @param iterationsAtOnce as many as fit into an executor's heap
   */
  ExecutorWork(PortableSettings settings, Decisions decisions, int threads, int iterationsAtOnce) {
    this.decisions = decisions;
    this.settings = settings;
    this.threads = threads;
    this.iterationsAtOnce = iterationsAtOnce;
  }

  /** Works out an iteration in the calling task. */
  List<Iteration.Outcome> run(Graph graph, Iteration iteration) throws InterruptedException {
    TaskContext task = TaskContext.get();
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            if (task.isInterrupted()) {
              throw new TaskKilledException();
            }
          }
        };
    Prepared shared = prepared(graph, monitor);
    // The last one used comes first, so that no more workspaces fill up than tasks run at once.
    Workspace workspace = shared.idle.takeFirst();
    try {
      monitor.checkCancelled();
      return shared.work.run(iteration, monitor, workspace);
    } finally {
      shared.idle.addFirst(workspace);
    }
  }

  /** Each executor scores the candidates itself: they can be several times the graph's size. */
  private synchronized Prepared prepared(Graph graph, Monitor monitor) {
    if (prepared == null) {
      BlockingDeque<Workspace> idle = new LinkedBlockingDeque<>();
      while (idle.size() < iterationsAtOnce) {
        idle.add(new Workspace());
      }
      Workers workers = new Workers(threads, monitor);
      prepared =
          new Prepared(
              new ImputeAndDetect(
                  graph,
                  Constraints.none(graph.nodeCount()).with(decisions),
                  settings.resolve(),
                  workers),
              idle);
    }
    return prepared;
  }
}
