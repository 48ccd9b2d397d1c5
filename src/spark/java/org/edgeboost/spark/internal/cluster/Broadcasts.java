package org.edgeboost.spark.internal.cluster;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.slf4j.LoggerFactory;

/** Cleans up after a run, whichever way it ended. */
final class Broadcasts {
  private Broadcasts() {}

  /**
   * Waits for the executors, since the next step may need the heap, and since Spark prints a stack
   * trace where it is stopped meanwhile. A failure here must neither end a run nor hide its error.
   */
  static void destroy(JavaSparkContext spark, Broadcast<?> broadcast) {
    if (spark.sc().isStopped()) {
      return;
    }
    try {
      broadcast.destroy(true);
    } catch (Exception e) {
      LoggerFactory.getLogger(Broadcasts.class).warn("An executor kept a broadcast.", e);
    }
  }
}
