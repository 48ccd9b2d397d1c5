package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** The built jar, sandboxed, beside GDS in a server of its own. */
class RealGdsIT {
  private static final String PASSWORD = "a test's password";
  private static final String LIST = "CALL gds.listProgress()";

  private static RealServer server;

  @BeforeAll
  static void start() {
    server = RealServer.builder().withGds().password(PASSWORD).start();
  }

  @AfterAll
  static void stop() {
    server.close();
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
  void gdsListsARunForItsUserAloneUntilItIsStoppedAndTheProjectionStaysUnchanged() {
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
      Record listed =
          await()
              .atMost(Duration.ofMinutes(2))
              .until(() -> server.query(LIST), rows -> run.isDone() || isUnderWay(rows))
              .get(0);

      assertThat(listed.get("jobId").asString()).isEqualTo("nightly");
      assertThat(listed.get("status").asString()).isEqualTo("RUNNING");
      assertThat(listed.get("taskName").asString()).containsIgnoringCase("edgeboost");
      assertThat(server.query("CALL gds.listProgress('nightly')")).hasSize(1);
      assertThat(server.query("CALL edgeboost.listProgress()").get(0).keys())
          .containsExactlyInAnyOrderElementsOf(listed.keys());
      assertThat(ada.run(LIST).list()).isEmpty();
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
