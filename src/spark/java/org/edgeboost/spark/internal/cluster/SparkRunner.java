package org.edgeboost.spark.internal.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.iteration.IterationRunner;
import org.jspecify.annotations.Nullable;

/**
 * Runs each iteration as a Spark task. An iteration is a pure function, so Spark may place it
 * anywhere, and run it again where an executor is lost.
 */
final class SparkRunner implements IterationRunner {
  /** As Spark's UI and listeners see the tasks. */
  private static final String NAME = "EdgeBoost iterations";

  private final JavaSparkContext spark;
  private final Broadcast<SharedGraph> graph;
  private final Broadcast<ExecutorWork> work;
  private final int tasksInOneJob;

  /** An iteration on its way to an executor. */
  private static final class Order implements Serializable {
    private static final long serialVersionUID = 1;

    private final int index;
    private final @Nullable Double gamma;
    private final boolean constrained;

    Order(Iteration iteration) {
      index = iteration.index();
      constrained = iteration.constrained();
      gamma = PortableSettings.boxed(iteration.gamma());
    }

    Iteration iteration() {
      return new Iteration(index, PortableSettings.unboxed(gamma), constrained);
    }
  }

  /** An outcome on its way back. */
  private static final class Labels implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] communities;
    private final boolean converged;

    Labels(Iteration.Outcome outcome) {
      communities = outcome.partition().toArray();
      converged = outcome.converged();
    }

    Iteration.Outcome outcome() {
      return new Iteration.Outcome(Partition.of(communities), converged);
    }
  }

  SparkRunner(
      JavaSparkContext spark, Broadcast<SharedGraph> graph, int nodeCount, ExecutorWork work) {
    this.spark = spark;
    this.graph = graph;
    this.work = spark.broadcast(work);
    long fitting = ResultLimit.of(spark) / ResultLimit.ofLabels(nodeCount);
    this.tasksInOneJob = (int) Math.max(1, Math.min(Integer.MAX_VALUE, fitting));
  }

  @Override
  public List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress) {
    // The tasks must not capture this runner.
    Broadcast<SharedGraph> graph = this.graph;
    Broadcast<ExecutorWork> work = this.work;
    List<Iteration.Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < iterations.size()) {
      List<Order> orders =
          iterations.stream().skip(outcomes.size()).limit(tasksInOneJob).map(Order::new).toList();
      spark
          .parallelize(orders, orders.size())
          .map(order -> new Labels(work.value().run(graph.value().graph(), order.iteration())))
          .setName(NAME)
          .collect()
          .forEach(labels -> outcomes.add(labels.outcome()));
      onProgress.accept(outcomes.size());
    }
    return outcomes;
  }

  @Override
  public void close() {
    Broadcasts.destroy(spark, work);
  }
}
