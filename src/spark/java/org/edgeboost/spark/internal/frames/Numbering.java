package org.edgeboost.spark.internal.frames;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;

/** The way from the nodes' numbers back to the user's ids, and the session that those came from. */
record Numbering(SparkSession session, DataType idType, Broadcast<NodeIds> ids) {
  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session.sparkContext());
  }
}
