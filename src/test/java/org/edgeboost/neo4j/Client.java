package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.edgeboost.bench.data.Network;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.docs.Script;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.edgeboost.server.Server;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.TransientException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** What the tests of the procedures do to a server, all over Bolt. */
record Client(Server server) {
  private static Embedded shared;

  /** The one harness of all these tests, emptied. */
  static synchronized Client empty() {
    if (shared == null) {
      shared = Embedded.builder().procedures(Plugin.classes()).start();
      // Results depend on the order of the nodes, and Neo4j reuses ids in any order, but only once
      // the transactions that were open at their deletion have ended. So this one never does.
      Transaction oldest = shared.database().beginTx();
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    oldest.close();
                    shared.close();
                  }));
    }
    Client client = new Client(shared);
    client.clear();
    return client;
  }

  /** The shared harness, with the karate club alone. */
  static Client karate() {
    Client client = empty();
    // Neo4j reuses ids in any order, and the result depends on the order of the nodes.
    client.load(34, List.of());
    client.rows("MATCH (n:Node) SET n:Member, n.id = n.id + 1 REMOVE n:Node");
    KarateClub.load(client.server.driver());
    return client;
  }

  /** The shared harness, with what a script of the folder {@code graphs} creates. */
  static Client with(String script) {
    Client client = empty();
    try (InputStream text = Client.class.getResourceAsStream("/graphs/" + script + ".cypher")) {
      Script.run(client.server, new String(text.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return client;
  }

  void clear() {
    rows("MATCH ()-[r]->() CALL (r) { DELETE r } IN TRANSACTIONS OF 10000 ROWS");
    rows("MATCH (n) CALL (n) { DELETE n } IN TRANSACTIONS OF 10000 ROWS");
  }

  /** Runs a statement, whose parameters are $0, $1 and so on. */
  List<Record> rows(String cypher, Object... values) {
    Map<String, Object> parameters = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      parameters.put(Integer.toString(i), values[i]);
    }
    return server.query(cypher, parameters);
  }

  Record one(String cypher, Object... values) {
    List<Record> rows = rows(cypher, values);
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  long number(String cypher, Object... values) {
    return one(cypher, values).get(0).asLong();
  }

  /** Each row as a list of plain values. */
  List<List<Object>> table(String cypher, Object... values) {
    return rows(cypher, values).stream()
        .map(row -> row.values().stream().map(value -> value.asObject()).toList())
        .toList();
  }

  CompletableFuture<List<Record>> inBackground(String cypher, Object... values) {
    return CompletableFuture.supplyAsync(
        () -> rows(cypher, values), task -> new Thread(task).start());
  }

  /** The rows of a statement in the background, or its own error. */
  static List<Record> outcome(CompletableFuture<List<Record>> statement) throws Throwable {
    try {
      return statement.join();
    } catch (CompletionException e) {
      throw e.getCause();
    }
  }

  /** Terminates every statement that begins with a call of ours. */
  void terminateCalls() {
    rows(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery
        WHERE currentQuery STARTS WITH 'CALL edgeboost'
        TERMINATE TRANSACTIONS id YIELD message RETURN message""");
  }

  /** The harness's database, through the Java API. */
  GraphDatabaseAPI database() {
    return (GraphDatabaseAPI) ((Embedded) server).database();
  }

  Session session() {
    return server.driver().session();
  }

  /** The message of a statement that must fail. */
  AbstractStringAssert<?> error(String cypher, Object... values) {
    return errorOf(() -> rows(cypher, values));
  }

  /** The message of a statement that must fail in a way that drivers retry. */
  AbstractStringAssert<?> transientError(String cypher, Object... values) {
    TransientException error =
        catchThrowableOfType(TransientException.class, () -> rows(cypher, values));
    assertThat(error).as("the statement's error").isNotNull();
    return assertThat(error.getMessage()).doesNotContain("org.edgeboost");
  }

  static AbstractStringAssert<?> errorOf(ThrowingCallable statement) {
    Neo4jException error = catchThrowableOfType(Neo4jException.class, statement);
    assertThat(error).as("the statement's error").isNotNull();
    for (Throwable shown = error; shown != null; shown = shown.getCause()) {
      // The calendar releases name the class of whatever is thrown, and only ours carries a status.
      String message = String.valueOf(shown.getMessage());
      assertThat(message.replace("due to " + StatusFailure.class.getName(), ""))
          .doesNotContain("org.edgeboost", "\tat ");
    }
    return assertThat(error.getMessage());
  }

  /** Creates (:Node {id: 0, 1 ...}) and, for each [source, target, weight], a :LINK. */
  void load(int nodeCount, List<? extends List<?>> edges) {
    rows("UNWIND range(1, $0) AS i CREATE (:Node)", nodeCount);
    // Neo4j reuses ids in any order, and the result depends on the order of the nodes.
    List<Object> ids =
        one("""
                MATCH (n:Node) WITH n ORDER BY id(n) WITH collect(n) AS nodes
                UNWIND range(0, size(nodes) - 1) AS id WITH nodes[id] AS n, id SET n.id = id
                RETURN collect(elementId(n))""")
            .get(0)
            .asList();
    for (int from = 0; from < edges.size(); from += 10_000) {
      rows(
          """
          UNWIND $0 AS edge
          MATCH (a) WHERE elementId(a) = edge[0]
          MATCH (b) WHERE elementId(b) = edge[1]
          CREATE (a)-[:LINK {w: edge[2]}]->(b)""",
          edges.subList(from, Math.min(edges.size(), from + 10_000)).stream()
              .map(edge -> withElementIds(edge, ids))
              .toList());
    }
  }

  private static List<Object> withElementIds(List<?> edge, List<Object> ids) {
    List<Object> row = new ArrayList<>(edge);
    row.set(0, ids.get((Integer) edge.get(0)));
    row.set(1, ids.get((Integer) edge.get(1)));
    return row;
  }

  void load(Network network) {
    load(
        network.nodeCount(),
        IntStream.range(0, network.edgeCount())
            .mapToObj(edge -> List.of(network.source(edge), network.target(edge)))
            .toList());
  }

  /** All nodes and relationships, with their identities and properties. */
  List<List<Object>> dump() {
    return table(
        """
        MATCH (n) RETURN elementId(n) AS id, labels(n) AS kind, properties(n) AS data ORDER BY id
        UNION ALL
        MATCH (a)-[r]->(b)
        RETURN elementId(r) AS id, [elementId(a), type(r), elementId(b)] AS kind,
          properties(r) AS data ORDER BY id""");
  }

  /** The id, community and confidence of each node, as streamed. */
  List<List<Object>> streamed(String keys) {
    return table(
        "CALL edgeboost.stream(%s) YIELD node, communityId, confidence".formatted(keys)
            + " RETURN node.id AS id, communityId, confidence ORDER BY id");
  }

  /** The same, as {@code run} has written them. */
  List<List<Object>> written() {
    return table(
        """
        MATCH (n) WHERE n.edgeboostCommunity IS NOT NULL
        RETURN n.id AS id, n.edgeboostCommunity, n.edgeboostConfidence ORDER BY id""");
  }

  List<List<Object>> streamedPairs(String keys) {
    return table(
        "CALL edgeboost.coCommunity.stream(%s) YIELD source, target, weight".formatted(keys)
            + " RETURN source.id AS a, target.id AS b, weight ORDER BY a, b");
  }

  List<List<Object>> writtenPairs() {
    return table(
        """
        MATCH (source)-[r:CO_COMMUNITY {writtenBy: 'edgeboost'}]->(target)
        RETURN source.id AS a, target.id AS b, r.weight ORDER BY a, b""");
  }

  /** The level, id, parent, size, stability and members of each community, as streamed. */
  List<List<Object>> streamedTree(String keys) {
    return table(
        "CALL edgeboost.communities.stream(%s)".formatted(keys)
            + """
             YIELD level, communityId, parentId, size, stability, chosen, members
            UNWIND members AS member WITH * ORDER BY id(member)
            RETURN level, communityId, parentId, size, stability, chosen, collect(id(member))
            ORDER BY level, communityId""");
  }

  /** The same, as stored under the label Topic. An empty or a doubled community shows too. */
  List<List<Object>> writtenTree() {
    return table(
        """
        MATCH (c:Topic {writtenBy: 'edgeboost'})
        RETURN c.level AS level, c.communityId AS id,
          COLLECT { MATCH (c)-[:IN_COMMUNITY {writtenBy: 'edgeboost'}]->(p) RETURN p.communityId }[0],
          c.size, c.stability, c.chosen,
          COLLECT {
            MATCH (member)-[:IN_COMMUNITY* {writtenBy: 'edgeboost'}]->(c)
            WHERE member.writtenBy IS NULL RETURN id(member) ORDER BY id(member)
          }
        ORDER BY level, id""");
  }

  /**
   * Waits until so many threads of the harness wait for a lock. SHOW TRANSACTIONS would miss a
   * batch, since it tells this only of a transaction that runs a query.
   */
  static void awaitBlocked(int count) {
    await(
        () ->
            Thread.getAllStackTraces().values().stream()
                    .filter(stack -> Arrays.toString(stack).contains("ForsetiClient.waitFor"))
                    .count()
                >= count);
  }

  static void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofMinutes(1).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime()).as("the end of the wait").isLessThan(deadline);
      LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
    }
  }
}
