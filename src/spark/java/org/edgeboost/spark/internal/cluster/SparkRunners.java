package org.edgeboost.spark.internal.cluster;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Makes the runners of one run. Its ensemble and its levels share one broadcast of the graph. */
public final class SparkRunners implements IterationRunner.Factory, AutoCloseable {
  /** For an estimate of the driver's heap, of which the iterations take none. */
  static final IterationRunner.Factory ON_EXECUTORS =
      (problem, settings, workers) -> {
        throw new IllegalStateException("An estimate runs no iteration.");
      };

  private final JavaSparkContext spark;
  private final Capacity capacity;
  private @Nullable Broadcast<SharedGraph> graph;

  /** What was broadcast. Asking the broadcast could read a second copy back from the disk. */
  private @Nullable Graph shared;

  public SparkRunners(JavaSparkContext spark, Capacity capacity) {
    this.spark = spark;
    this.capacity = capacity;
  }

  @Override
  public synchronized IterationRunner open(
      Problem problem, IterationSettings settings, Workers workers) {
    Graph observed = problem.linked();
    if (graph == null || !observed.equals(shared)) {
      close();
      shared = observed;
      graph = spark.broadcast(new SharedGraph(observed));
    }
    ExecutorWork work =
        new ExecutorWork(
            new PortableSettings(settings),
            problem.constraints().decisions(),
            capacity.executorThreads(),
            capacity.iterationsAtOnce(observed, settings));
    return new SparkRunner(spark, graph, observed.nodeCount(), work);
  }

  /** Takes the graph off the executors. A further runner would broadcast it again. */
  @Override
  public synchronized void close() {
    if (graph != null) {
      Broadcasts.destroy(spark, graph);
      graph = null;
      shared = null;
    }
  }
}
