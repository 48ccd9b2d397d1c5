package org.edgeboost.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.Links;

/**
 * The likeliest missing links.
 *
 * @param rows with the columns {@code source}, {@code target} and {@code probability}, which is
 *     null where the graph is too small to learn from
 * @param result the library's, for the precision. Its node 0 is the lowest id.
 */
public record SparkLinks(Dataset<Row> rows, Links result) {}
