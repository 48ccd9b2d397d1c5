package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.AbstractStringAssert;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.BeforeEach;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.ClientException;

/**
 * Tests on one shared harness with GDS and authentication. Each starts with no projection, and a
 * database that holds all that can differ between a projection and a direct read: two labels, two
 * types, parallel and reciprocal relationships, loops, weights of 0, lone nodes and gaps in the
 * ids.
 */
abstract class WithGds {
  static final String PASSWORD = "a test's password";
  static final int NODES = 60;
  static final int PEOPLE = 45;
  static final Map<String, Object> WEIGHTED = Map.of("relationshipWeightProperty", "w");

  static final Embedded SERVER =
      Embedded.builder().procedures(Plugin.classes()).withGds().password(PASSWORD).start();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(SERVER::close));
  }

  @BeforeEach
  void loadTheGraph() {
    query(
        """
        CALL gds.graph.list() YIELD graphName AS name
        CALL gds.graph.drop(name) YIELD graphName RETURN graphName""");
    query("MATCH (n) DETACH DELETE n");
    SERVER.query(
        """
        UNWIND range(1, $nodes) AS _
        CREATE (n), (:Gap)
        // Neo4j reuses ids in any order, and results depend on that order.
        WITH n ORDER BY id(n)
        WITH collect(n) AS created
        UNWIND range(0, $nodes - 1) AS id
        WITH created[id] AS n, id
        SET n.id = id
        FOREACH (_ IN CASE WHEN id % 4 = 3 THEN [] ELSE [1] END | SET n:Person)
        FOREACH (_ IN CASE WHEN id % 4 > 1 THEN [1] ELSE [] END | SET n:Firm)
        WITH collect(n) AS nodes
        UNWIND $rows AS row
        WITH nodes[row[0]] AS a, nodes[row[1]] AS b, row[2] AS w, row[3] AS knows
        FOREACH (_ IN CASE WHEN knows THEN [1] ELSE [] END | CREATE (a)-[:KNOWS {w: w}]->(b))
        FOREACH (_ IN CASE WHEN knows THEN [] ELSE [1] END | CREATE (a)-[:PAYS {w: w}]->(b))""",
        Map.of("nodes", NODES, "rows", rows()));
    query("MATCH (gap:Gap) DELETE gap");
  }

  /** Four blocks of 14 nodes, mixed enough that confidences tell one graph from another. */
  private static List<List<Object>> rows() {
    Random random = new Random(7);
    List<List<Object>> rows = new ArrayList<>();
    for (int i = 0; i < 320; i++) {
      int source = random.nextInt(56);
      int target = random.nextInt(3) == 0 ? random.nextInt(56) : source / 14 * 14 + i % 14;
      rows.add(List.of(source, target, random.nextInt(30) / 7.0, random.nextInt(4) > 0));
    }
    return rows;
  }

  static List<Record> query(String cypher) {
    return SERVER.query(cypher);
  }

  /** The only row of a statement. */
  static Record row(String cypher) {
    List<Record> rows = query(cypher);
    if (rows.size() != 1) {
      throw new AssertionError("Expected one row, but got " + rows);
    }
    return rows.get(0);
  }

  /** The first value of the only row. */
  static Object value(String cypher) {
    return row(cypher).get(0).asObject();
  }

  /** Projects the whole database with its weights, as {@code g}. */
  static void project(String orientation) {
    SERVER.query(
        "CALL gds.graph.project('g', ['Person', 'Firm'], {KNOWS: $type, PAYS: $type})",
        Map.of("type", Map.of("orientation", orientation, "properties", "w")));
  }

  /** All that the read-only procedures say of a graph, down to each iteration's partition. */
  static List<List<Record>> result(Object graph, Map<String, ?> configuration) {
    Map<String, ?> parameters = Map.of("graph", graph, "config", configuration);
    Map<String, ?> withPartitions =
        Map.of("graph", graph, "config", merge(configuration, Map.of("includePartitions", true)));
    return List.of(
        SERVER.query(
            """
            CALL edgeboost.stream($graph, $config)
            YIELD nodeId, node, communityId, confidence, partitions
            RETURN nodeId, node.id, communityId, confidence, partitions""",
            withPartitions),
        SERVER.query(
            """
            CALL edgeboost.stats($graph, $config)
            YIELD nodeCount, relationshipCount, communityCount, modularity, consensusScore
            RETURN nodeCount, relationshipCount, communityCount, modularity, consensusScore""",
            parameters),
        SERVER.query(
            """
            CALL edgeboost.coCommunity.stream($graph, $config) YIELD source, target, weight
            RETURN source.id, target.id, weight""",
            parameters));
  }

  static List<List<Record>> result(Object graph) {
    return result(graph, Map.of());
  }

  static Map<String, Object> merge(Map<String, ?> first, Map<String, ?> second) {
    Map<String, Object> merged = new HashMap<>(first);
    merged.putAll(second);
    return merged;
  }

  /** The message with which a statement is refused. It never names a class of ours. */
  static AbstractStringAssert<?> refusal(String cypher) {
    return assertThatThrownBy(() -> query(cypher))
        .isInstanceOf(ClientException.class)
        .message()
        .doesNotContain("org.edgeboost");
  }
}
