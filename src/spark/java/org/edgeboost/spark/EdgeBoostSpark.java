package org.edgeboost.spark;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.Settings;
import org.edgeboost.graph.Monitor;
import org.edgeboost.spark.internal.frames.NodeTable;
import org.edgeboost.spark.internal.frames.Request;
import org.edgeboost.spark.internal.frames.SparkRun;
import org.jspecify.annotations.Nullable;

/**
 * EdgeBoost on DataFrames. The driver collects the graph and broadcasts it once, each iteration is
 * a task, and the driver draws the consensus. So the graph must fit in the driver and in one
 * executor.
 *
 * <p>Nodes are numbered by rising id. For the same graph, order of nodes and seed, the result is
 * that of the plugin, with any number of executors.
 */
public final class EdgeBoostSpark {
  private EdgeBoostSpark() {}

  /**
   * Finds the communities of a graph.
   *
   * @param edges with the columns {@code source} and {@code target}, of one atomic type, and
   *     perhaps {@code weight}. Other columns are not read.
   * @throws IllegalArgumentException before any iteration, where the edges are faulty or the graph
   *     does not fit
   */
  public static SparkResult run(Dataset<Row> edges, Settings settings) {
    return start(edges, null, settings);
  }

  /**
   * As above, with what is known of the nodes.
   *
   * @param features with the column {@code node}, and at most one row for each. Every other column
   *     is a feature. A node that no edge names joins the graph.
   */
  public static SparkResult run(Dataset<Row> edges, Dataset<Row> features, Settings settings) {
    List<String> names =
        Stream.of(features.columns())
            .filter(name -> !name.equalsIgnoreCase(NodeTable.NODE))
            .toList();
    return start(edges, new NodeTable(features, names, null), settings);
  }

  private static SparkResult start(
      Dataset<Row> edges, @Nullable NodeTable nodes, Settings settings) {
    Request request = new Request(edges, nodes, settings, SparkResult.keys(Map.of("topK", 0)));
    return new SparkResult(new SparkRun(request, Monitor.NONE));
  }
}
