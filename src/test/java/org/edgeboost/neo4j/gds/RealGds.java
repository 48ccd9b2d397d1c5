package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.edgeboost.server.Distribution;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** The built jar, sandboxed, beside GDS in a server of its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class RealGds {
  private static final String PASSWORD = "a test's password";
  private static final String LIST = "CALL gds.listProgress()";

  RealServer server;

  abstract Distribution distribution();

  /** Whether gds.listProgress shows our calls in this release of GDS. */
  abstract boolean listsOurCalls();

  @BeforeAll
  void start() {
    server =
        RealServer.builder()
            .distribution(distribution())
            .withGds()
            .password(PASSWORD)
            // As docs/install.md has it for Desktop, whose installer of GDS sets the first half.
            .setting("dbms.security.procedures.allowlist", "gds.*,edgeboost.*")
            .setting("server.directories.import", Path.of("cypher").toAbsolutePath().toString())
            .start();
  }

  @AfterAll
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  void aProjectionWithWeightsGivesTheResultOfADirectRead() {
    server.query(
        """
        UNWIND range(0, 39) AS id CREATE (n:Town {id: id}) WITH collect(n) AS towns
        UNWIND towns AS a UNWIND [1, 2, 7] AS step WITH a, step, towns[(a.id + step) % 40] AS b
        CREATE (a)-[:ROAD {w: 1.0 + (a.id * step) % 5}]->(b)""");
    server.query(
        "CALL gds.graph.project('towns', 'Town', {ROAD: {orientation: 'UNDIRECTED', properties: 'w'}})");
    String stream =
        """
        CALL edgeboost.stream($graph, {relationshipWeightProperty: 'w'})
        YIELD node, communityId, confidence RETURN node.id AS id, communityId, confidence ORDER BY id""";

    assertThat(server.query(stream, Map.of("graph", "towns")))
        .hasSize(40)
        .isEqualTo(server.query(stream, Map.of("graph", Map.of("nodeLabels", "Town"))));
    assertThat(server.query("CALL edgeboost.stats.estimate('towns') YIELD nodeCount"))
        .map(row -> row.get(0).asInt())
        .containsExactly(40);
    assertThatThrownBy(() -> server.query("CALL edgeboost.stats('town')"))
        .hasMessageContaining("towns");
  }

  @Test
  void aPipelineRunsWithOnlyGdsUnrestricted() {
    server.query(
        """
        UNWIND range(1, 3) AS team
        CREATE (a:Person {team: team})-[:KNOWS]->(b:Person {team: team})
          -[:KNOWS]->(c:Person {team: team})-[:KNOWS]->(a)""");
    server.query("CALL gds.graph.project('people', 'Person', 'KNOWS')");

    server.query(
        "CALL edgeboost.mutate('people', {mutateProperty: 'mutated', mutateRelationshipType: 'CO'})");
    server.query(
        "CALL gds.triangleCount.write('people', {relationshipTypes: ['CO'], writeProperty: 'triangles'})");
    server.query("CALL gds.graph.nodeProperties.write('people', ['mutated'])");
    server.query("CALL edgeboost.write('people', {writeProperty: 'written'})");

    assertThat(
            server.query(
                """
                MATCH (n:Person)
                RETURN DISTINCT n.team, n.mutated, n.written, n.triangles ORDER BY n.team"""))
        .map(row -> row.values().stream().map(value -> value.asInt()).toList())
        .containsExactly(List.of(1, 0, 0, 1), List.of(2, 1, 1, 1), List.of(3, 2, 2, 1));
  }

  @Test
  void aRunIsListedForItsUserAloneUntilItIsStoppedAndTheProjectionStaysUnchanged() {
    server.query("CALL gds.graph.generate('large', 5000, 8, {relationshipSeed: 1})");
    server.query(
        "CREATE USER ada SET PASSWORD $password CHANGE NOT REQUIRED", Map.of("password", PASSWORD));
    String schema = "CALL gds.graph.list('large') YIELD schemaWithOrientation";
    List<Record> before = server.query(schema);

    CompletableFuture<?> run =
        CompletableFuture.runAsync(
            () ->
                server.query(
                    """
                    CALL edgeboost.mutate('large', {jobId: 'nightly', iterations: 5000, sudo: true,
                      concurrency: 1, mutateProperty: 'c', mutateRelationshipType: 'CO'})"""));
    try (Driver driver = server.connect("ada", PASSWORD);
        Session ada = driver.session()) {
      String list = listsOurCalls() ? LIST : "CALL edgeboost.listProgress()";
      Record listed =
          await()
              .atMost(Duration.ofMinutes(2))
              .until(() -> server.query(list), rows -> run.isDone() || isUnderWay(rows))
              .get(0);

      assertThat(listed.get("jobId").asString()).isEqualTo("nightly");
      assertThat(listed.get("status").asString()).isEqualTo("RUNNING");
      assertThat(listed.get("taskName").asString()).containsIgnoringCase("edgeboost");
      assertThat(server.query(list.replace("()", "('nightly')"))).hasSize(1);
      assertThat(server.query(LIST)).hasSize(listsOurCalls() ? 1 : 0);
      assertThat(server.query("CALL edgeboost.listProgress()").get(0).keys())
          .containsExactlyInAnyOrderElementsOf(listed.keys());
      assertThat(ada.run(list).list()).isEmpty();
    } finally {
      server.query(
          """
          SHOW TRANSACTIONS YIELD transactionId AS id, currentQuery AS query
          WHERE query STARTS WITH 'CALL edgeboost.mutate'
          TERMINATE TRANSACTIONS id YIELD message RETURN message""");
    }

    assertThatThrownBy(run::join).hasMessageContaining("terminated");
    assertThat(server.query(LIST)).isEmpty();
    assertThat(server.query(schema)).isEqualTo(before);
  }

  private static boolean isUnderWay(List<Record> rows) {
    return rows.stream().anyMatch(row -> !row.get("progress").asString().matches("0%|n/a"));
  }
}
