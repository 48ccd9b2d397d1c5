package org.edgeboost.spark;

import static org.edgeboost.spark.Sessions.frame;
import static org.edgeboost.spark.Sessions.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.NodeFeatures;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;

/** A graph of two types with all that can be known of it, both for the library and for Spark. */
final class Known {
  static final Map<String, Object> KEYS =
      Map.of(
          "knownProperty", "team",
          "distinctProperty", "seat",
          "mustLinkTypes", "SAME",
          "cannotLinkTypes", "OTHER",
          "directed", true);

  private static final int NODES = 200;

  private final List<Row> edges = new ArrayList<>();
  private final Result result;

  Known(Settings settings) {
    Random random = new Random(1);
    Knowledge.Builder knowledge = Knowledge.builder(NODES);
    GraphBuilder all = new GraphBuilder(NODES, true, Monitor.NONE);
    for (String type : List.of("NEAR", "FAR")) {
      GraphBuilder ofType = new GraphBuilder(NODES, true, Monitor.NONE);
      for (int i = 0; i < 3 * NODES; i++) {
        int u = i % NODES;
        int v = type.equals("FAR") ? random.nextInt(NODES) : u / 20 * 20 + random.nextInt(20);
        double weight = random.nextInt(5);
        all.addEdge(u, v, weight);
        ofType.addEdge(u, v, weight);
        if (u != v && weight > 0) {
          knowledge.arc(u, v);
        }
        edges.add(row(Network.id(u), Network.id(v), weight, type));
      }
      knowledge.type(type, ofType.build());
    }
    edges.add(row(Network.id(101), Network.id(1), null, "SAME"));
    edges.add(row(Network.id(42), Network.id(43), 9.0, "OTHER"));
    knowledge
        .mustLink(1, 101)
        .cannotLink(42, 43)
        .knownGroups(Known::team)
        .distinctValues(Known::seat);
    NodeFeatures none = NodeFeatures.builder(NODES).build();
    result = EdgeBoost.run(all.build(), none, knowledge.build(), settings, Monitor.NONE);
  }

  private static String team(int node) {
    return node % 4 == 0 && node < 160 ? "team " + node / 20 : null;
  }

  private static Long seat(int node) {
    return node % 10 == 7 ? (Long) 1L : null;
  }

  Dataset<Row> edges() {
    return frame("source long, target long, weight double, type string", edges);
  }

  Dataset<Row> nodes() {
    return frame(
        "node long, team string, seat long",
        IntStream.range(0, NODES).mapToObj(n -> row(Network.id(n), team(n), seat(n))).toList());
  }

  /** The library's result, as the rows of the nodes. */
  List<Row> expected() {
    return IntStream.range(0, NODES)
        .mapToObj(
            node ->
                row(
                    Network.id(node),
                    (long) result.communities().community(node),
                    result.confidence(node),
                    result.knownGroup(node)))
        .toList();
  }
}
