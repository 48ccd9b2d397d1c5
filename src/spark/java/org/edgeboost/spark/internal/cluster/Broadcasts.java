package org.edgeboost.spark.internal.cluster;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Cleans up after a run, whichever way it ended. */
final class Broadcasts {
  private Broadcasts() {}

  /** A stopped context has dropped it already, and its complaint would hide why it stopped. */
  static void destroy(JavaSparkContext spark, Broadcast<?> broadcast) {
    if (!spark.sc().isStopped()) {
      broadcast.destroy();
    }
  }
}
