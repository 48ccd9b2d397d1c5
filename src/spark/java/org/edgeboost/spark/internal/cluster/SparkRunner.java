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
  private final long partitionsInOneJob;

  /** An iteration on its way to an executor. */
  private static final class Order implements Serializable {
    private static final long serialVersionUID = 1;

    private final int index;
    private final ArrayList<@Nullable Double> gammas = new ArrayList<>();
    private final boolean constrained;

    Order(Iteration iteration) {
      index = iteration.index();
      constrained = iteration.constrained();
      iteration.gammas().forEach(gamma -> gammas.add(PortableSettings.boxed(gamma)));
    }

    Iteration iteration() {
      return new Iteration(
          index, gammas.stream().map(PortableSettings::unboxed).toList(), constrained);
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
    this.partitionsInOneJob = ResultLimit.of(spark) / ResultLimit.ofLabels(nodeCount);
  }

  @Override
  public List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress) {
    // The tasks must not capture this runner.
    Broadcast<SharedGraph> graph = this.graph;
    Broadcast<ExecutorWork> work = this.work;
    List<Iteration.Outcome> outcomes = new ArrayList<>();
    int most = iterations.stream().mapToInt(one -> one.gammas().size()).max().orElse(1);
    long tasksInOneJob = Math.max(1, partitionsInOneJob / most);
    for (int done = 0; done < iterations.size(); ) {
      List<Order> orders =
          iterations.stream().skip(done).limit(tasksInOneJob).map(Order::new).toList();
      spark
          .parallelize(orders, orders.size())
          .flatMap(
              order ->
                  work.value().run(graph.value().graph(), order.iteration()).stream()
                      .map(Labels::new)
                      .iterator())
          .setName(NAME)
          .collect()
          .forEach(labels -> outcomes.add(labels.outcome()));
      done += orders.size();
      onProgress.accept(done);
    }
    return outcomes;
  }

  @Override
  public void close() {
    Broadcasts.destroy(spark, work);
  }
}
