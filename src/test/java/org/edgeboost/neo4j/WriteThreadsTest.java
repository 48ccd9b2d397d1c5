package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/**
 * Batches on several threads, on a ring of cliques whose members take turns in the order of ids.
 */
class WriteThreadsTest {
  private static final int CLIQUES = 24;
  private static final int NODES = CLIQUES * 6;
  private static final String WRITTEN = "MATCH (n) RETURN count(n.edgeboostCommunity)";

  private final Client db = Client.empty();

  @BeforeEach
  void load() {
    List<List<Integer>> edges = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      for (int other = node + CLIQUES; other < NODES; other += CLIQUES) {
        edges.add(List.of(node, other));
      }
    }
    for (int clique = 0; clique < CLIQUES; clique++) {
      edges.add(List.of(clique, CLIQUES + (clique + 1) % CLIQUES));
    }
    db.load(NODES, edges);
  }

  private static long writers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("edgeboost-writer"))
        .count();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          concurrency: 3                      | 3
          concurrency: 1, writeConcurrency: 2 | 2
          writeConcurrency: 1                 | 1
          writeConcurrency: 1000              | 4
          writeCommunityLabel: 'Topic'        | 1
          """)
  void asManyThreadsWriteAsAreAskedForAndAllCanBeTerminated(String keys, int threads) {
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n) SET n.gate = true").consume();
      CompletableFuture<List<Record>> run =
          db.inBackground("CALL edgeboost.run({writeBatchSize: 20, " + keys + "})");
      Client.awaitBlocked(threads);

      assertThat(writers()).isEqualTo(threads);

      db.terminateCalls();
      Client.errorOf(() -> Client.outcome(run)).contains("terminated");
      Client.await(() -> writers() == 0);
    }
    assertThat(db.number(WRITTEN)).isZero();
  }

  @Test
  void oneThreadWritesTheOtherCommunitiesWhileAnotherWaits() {
    String keys = "{gamma: 3.0, topK: 2}";
    CompletableFuture<List<Record>> run;
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 0}) SET n.gate = true").consume();
      run =
          db.inBackground("CALL edgeboost.run(" + keys + ", {writeBatchSize: 8, concurrency: 2})");
      Client.awaitBlocked(1);
      Client.await(() -> db.number(WRITTEN) == NODES - 6);
    }

    assertThat(run.join().get(0).get("nodePropertiesWritten").asInt()).isEqualTo(2 * NODES);
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(keys));
  }

  /** The coarse communities' pairs join the fine ones, so a rerun deletes pairs between threads. */
  @Test
  void pairsBetweenCommunitiesAreWrittenAndDeletedExactly() {
    String crossing =
        "MATCH (a)-[:CO_COMMUNITY]->(b) WHERE a.edgeboostCommunity <> b.edgeboostCommunity RETURN count(*)";
    for (String keys :
        List.of(
            "{gamma: 0.3, topK: 40, weightCutoff: 0.01}",
            "{gamma: 3.0, topK: 3}",
            "{gamma: 0.1, topK: 40, weightCutoff: 0.01}")) {
      Record summary =
          db.one("CALL edgeboost.run(" + keys + ", {writeBatchSize: 200, writeConcurrency: 4})");

      assertThat(db.number(crossing) > 0).isEqualTo(keys.contains("weightCutoff"));
      assertThat(db.written()).isEqualTo(db.streamed(keys.replaceAll(", topK.*", "}")));
      assertThat(db.writtenPairs())
          .isEqualTo(db.streamedPairs(keys))
          .hasSize(summary.get("relationshipsWritten").asInt());
    }
  }

  @Test
  void theFailureOfOneThreadStopsThoseThatWait() {
    db.rows("MATCH (n) WHERE n.id % 24 = 12 SET n:Unique");
    db.rows("CREATE CONSTRAINT one FOR (n:Unique) REQUIRE n.edgeboostCommunity IS UNIQUE");
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 0}) SET n.gate = true").consume();

      db.error("CALL edgeboost.run({gamma: 3.0, topK: 2, writeBatchSize: 8, concurrency: 2})")
          .contains("breaks a constraint");
      Client.await(() -> writers() == 0);
    } finally {
      db.rows("DROP CONSTRAINT one");
    }
  }
}
