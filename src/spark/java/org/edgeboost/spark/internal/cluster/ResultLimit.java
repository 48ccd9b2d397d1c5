package org.edgeboost.spark.internal.cluster;

import org.apache.spark.api.java.JavaSparkContext;

/** Spark fails a job whose tasks return too much together, so we fetch in several jobs. */
public final class ResultLimit {
  static final String KEY = "spark.driver.maxResultSize";

  /** A task also returns its metrics. */
  private static final int TASK_BYTES = 8 << 10;

  private ResultLimit() {}

  /** The bytes that the tasks of one job may return. */
  public static long of(JavaSparkContext spark) {
    long limit = spark.getConf().getSizeAsBytes(KEY, "1g");
    return limit == 0 ? Long.MAX_VALUE : limit;
  }

  /** What counts against the limit for a task that returns so many bytes, with their framing. */
  public static long ofTask(long bytes) {
    return bytes + bytes / 64 + TASK_BYTES;
  }

  /** The same for a task that returns a label for each node. */
  static long ofLabels(long nodeCount) {
    return ofTask(Integer.BYTES * nodeCount);
  }
}
