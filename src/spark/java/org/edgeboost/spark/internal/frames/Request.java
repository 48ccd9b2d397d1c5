package org.edgeboost.spark.internal.frames;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.Settings;
import org.edgeboost.internal.request.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * What a run is given.
 *
 * @param nodes further nodes, with any seeds and features
 * @param keys those of the procedures that shape the input and the result; the method's are in the
 *     settings
 */
public record Request(
    Dataset<Row> edges, @Nullable NodeTable nodes, Settings settings, Configuration keys) {}
