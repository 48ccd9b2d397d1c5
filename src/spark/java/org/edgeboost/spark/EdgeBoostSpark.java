package org.edgeboost.spark;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;
import static org.edgeboost.internal.request.Messages.suggest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.Settings;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.spark.internal.cluster.SparkConnect;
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
  private static final List<String> KNOWN =
      Stream.of(
              Keys.KNOWN_PROPERTY,
              Keys.DISTINCT_PROPERTY,
              Keys.NODE_SIZE_PROPERTY,
              Keys.MUST_LINK_TYPES,
              Keys.CANNOT_LINK_TYPES,
              Keys.DIRECTED)
          .map(Key::name)
          .toList();

  private EdgeBoostSpark() {}

  /**
   * Finds the communities of a graph.
   *
   * @param edges with the columns {@code source} and {@code target}, of one atomic type, and
   *     perhaps {@code weight}. Where types have weights, {@code type} is read too.
   * @throws IllegalArgumentException before any iteration, where the edges are faulty or the graph
   *     does not fit
   */
  public static SparkResult run(Dataset<Row> edges, Settings settings) {
    return run(edges, null, settings, Map.of());
  }

  /**
   * As above, with the nodes' features.
   *
   * @param features with the column {@code node}, and at most one row for each. Every other column
   *     is a feature. A node that no edge names joins the graph.
   */
  public static SparkResult run(Dataset<Row> edges, Dataset<Row> features, Settings settings) {
    return run(edges, features, settings, Map.of());
  }

  /**
   * As above, with what is known of the communities. Types are in the edges' column {@code type}.
   *
   * @param nodes null, or as the features above, but for the columns that {@code known} names
   * @param known any of the procedures' keys {@code knownProperty}, {@code distinctProperty},
   *     {@code nodeSizeProperty}, {@code mustLinkTypes}, {@code cannotLinkTypes} and {@code
   *     directed}
   */
  public static SparkResult run(
      Dataset<Row> edges, @Nullable Dataset<Row> nodes, Settings settings, Map<String, ?> known) {
    SparkConnect.refuse(edges.sparkSession());
    Configuration keys = keys(settings, known);
    List<String> named = NodeTable.knownColumns(keys);
    if (nodes == null && !named.isEmpty()) {
      throw refusal("%s is to be a column of the nodes, but there are none.", show(named.get(0)));
    }
    NodeTable table = nodes == null ? null : new NodeTable(nodes, features(nodes, named), keys);
    return new SparkResult(new SparkRun(new Request(edges, table, settings, keys), Monitor.NONE));
  }

  private static Configuration keys(Settings settings, Map<String, ?> known) {
    for (String name : known.keySet()) {
      if (KNOWN.stream().noneMatch(name::equalsIgnoreCase)) {
        throw refusal("What is known has no key %s. %s", show(name), suggest(name, KNOWN));
      }
    }
    Map<String, Object> keys = new HashMap<>(known);
    keys.put(Keys.TOP_K.name(), 0);
    // The settings hold the bounds that `nodeSizeProperty` needs.
    settings.maxCommunitySize().ifPresent(most -> keys.put(Keys.MAX_COMMUNITY_SIZE.name(), most));
    if (settings.mergeCommunitiesBelow() > 1) {
      keys.put(Keys.MIN_COMMUNITY_SIZE.name(), settings.mergeCommunitiesBelow());
    }
    settings
        .relationshipTypeWeights()
        .ifPresent(given -> keys.put(Keys.TYPE_WEIGHTS.name(), given));
    return SparkResult.keys(keys);
  }

  private static List<String> features(Dataset<Row> nodes, List<String> known) {
    return Stream.of(nodes.columns())
        .filter(name -> !name.equalsIgnoreCase(NodeTable.NODE))
        .filter(name -> known.stream().noneMatch(name::equalsIgnoreCase))
        .toList();
  }
}
