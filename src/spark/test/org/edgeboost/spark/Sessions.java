package org.edgeboost.spark;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Starts Spark on loopback, and makes small DataFrames. */
final class Sessions {
  /** The tag of the tests that also run on Spark 3.5, with each Scala. */
  static final String EVERY_SPARK = "everySpark";

  private Sessions() {}

  static SparkSession.Builder on(String master) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.sql.shuffle.partitions", "3");
  }

  static Row row(Object... cells) {
    return RowFactory.create(cells);
  }

  static Dataset<Row> frame(String schema, Row... rows) {
    return frame(schema, Stream.of(rows).toList());
  }

  static Dataset<Row> frame(String schema, List<Row> rows) {
    return SparkSession.active().createDataFrame(rows, StructType.fromDDL(schema));
  }
}
