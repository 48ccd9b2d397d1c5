package org.edgeboost.spark.internal.cluster;

import org.apache.spark.sql.SparkSession;

/** Refuses Spark Connect, whose client has no broadcasts and runs no tasks of its own. */
public final class SparkConnect {
  private static final String REFUSAL =
      "EdgeBoost needs a SparkContext, which Spark Connect does not have. Run it on the cluster,"
          + " with spark-submit --master. On Databricks, choose dedicated compute.";

  private SparkConnect() {}

  /** Refuses a session of Spark Connect. */
  public static void refuse(SparkSession session) {
    try {
      session.sparkContext();
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      // The client of Spark 4 throws, and that of Spark 3 lacks the method.
      throw new IllegalArgumentException(REFUSAL, e);
    }
  }

  /** Refuses {@code spark-submit --remote}, before any session starts. */
  public static void refuseRemote() {
    if (System.getProperty("spark.remote") != null) {
      throw new IllegalArgumentException(REFUSAL);
    }
  }
}
