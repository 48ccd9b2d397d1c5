package org.edgeboost.spark.internal.cluster;

import static org.edgeboost.internal.request.Messages.bytes;
import static org.edgeboost.internal.request.Messages.refusal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.IterationSettings;

/** The heaps of the driver and the executors, and what fits into them. */
public final class Capacity {
  /** What Spark sets aside for itself in each JVM. */
  private static final long SPARK_BYTES = 300L << 20;

  /** The garbage collector needs the rest. */
  private static final double USABLE_SHARE = 0.8;

  /** More than any executor has cores. An unused workspace takes no heap. */
  private static final int MOST_AT_ONCE = 1024;

  /** Enough to meet every size of executor that a cluster is likely to mix. */
  private static final int MOST_PROBES = 64;

  private final boolean local;
  private final long driverHeap;
  private final long executorHeap;
  private final int executorThreads;
  private final long resultLimit;

  /** What an executor's heap holds besides the iterations. */
  private long occupied;

  /** Asks the executors for their heap, since each cluster manager sets it in its own way. */
  public Capacity(JavaSparkContext spark) {
    local = spark.isLocal();
    driverHeap = Runtime.getRuntime().maxMemory();
    int probes = Math.min(MOST_PROBES, spark.defaultParallelism());
    executorHeap =
        local
            ? driverHeap
            : spark
                .parallelize(Collections.nCopies(probes, 0), probes)
                .map(probe -> Runtime.getRuntime().maxMemory())
                .reduce(Math::min);
    executorThreads =
        local
            ? Workers.threadsFor(spark.defaultParallelism())
            : spark.getConf().getInt("spark.executor.cores", 1);
    resultLimit = ResultLimit.of(spark);
  }

  /** False where the run might be admitted with fewer edges. */
  public boolean fits(Demand demand) {
    return demand.iterations().imputedEdgeCount() <= Graph.MAX_SIZE && shortages(demand).isEmpty();
  }

  /** Refuses a run that would not fit, with the memory that it needs. */
  public void admit(Demand demand) {
    demand.checkLimits();
    List<String> shortages = shortages(demand);
    if (!shortages.isEmpty()) {
      throw refusal(
          "The graph of %,d nodes and %,d edges must fit in the driver and in one executor. %s",
          demand.input().nodeCount(), demand.edgeCount(), String.join(" ", shortages));
    }
    occupied = demand.input().idBytes() + (local ? demand.driverBytes() : 0);
  }

  private List<String> shortages(Demand demand) {
    List<String> shortages = new ArrayList<>();
    long onExecutor = demand.executorBytes(executorThreads);
    long driver = heapFor(demand.driverBytes() + (local ? onExecutor : 0));
    if (driver > driverHeap) {
      String who = local ? "The driver, which is also the executor," : "The driver";
      shortages.add(shortage(who, driver, driverHeap, "spark.driver.memory"));
    }
    if (!local && heapFor(onExecutor) > executorHeap) {
      shortages.add(
          shortage("Each executor", heapFor(onExecutor), executorHeap, "spark.executor.memory"));
    }
    long labels = demand.iterations().returnedBytes();
    if (labels > resultLimit) {
      shortages.add(
          "An iteration returns %s, but %s is %s. Set it to 0."
              .formatted(bytes(labels), ResultLimit.KEY, bytes(resultLimit)));
    }
    return shortages;
  }

  /** Some collectors report a ninth less heap than they were given, so the advice is higher. */
  private static String shortage(String who, long needed, long heap, String key) {
    long advice = (long) Math.ceil(needed * 1.125 / (1 << 20));
    return "%s needs a heap of %s, but has %s. Set %s to %dm or more."
        .formatted(who, bytes(needed), bytes(heap), key, advice);
  }

  private static long heapFor(long bytes) {
    return SPARK_BYTES + (long) (bytes / USABLE_SHARE);
  }

  int executorThreads() {
    return executorThreads;
  }

  /** How many iterations fit into an executor. Where it has more cores, the other tasks wait. */
  int iterationsAtOnce(Graph graph, IterationSettings settings) {
    IterationHeap heap =
        new IterationHeap(
            graph.nodeCount(),
            graph.edgeCount(),
            graph.isWeighted(),
            settings.imputationRatio(),
            settings.detector());
    long usable = (long) ((executorHeap - SPARK_BYTES) * USABLE_SHARE);
    long room = usable - occupied - heap.sharedBytes(executorThreads);
    return (int) Math.max(1, Math.min(MOST_AT_ONCE, room / heap.bytesEach()));
  }
}
