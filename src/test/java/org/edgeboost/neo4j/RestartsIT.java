package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.RetryableException;

/** One test, since each stage needs the restart that the one before it ends with. */
class RestartsIT {
  private static final int NODES = 4_000;
  private static final String METHOD = "{iterations: 4, consensus: 'threshold'}";
  private static final String BATCHED =
      "CALL edgeboost.write(%s, {writeProperty: 'batched', writeRelationshipType: 'BATCHED', writeBatchSize: $0})"
          .formatted(METHOD);

  @Test
  void aKilledServerKeepsAllOrNothingAShutdownStopsARunAndAReadOnlyDatabaseIsRead()
      throws IOException {
    RealServer.Builder setup = RealServer.builder().heap("256m").plugin(TestDetectors.jar());
    try (RealServer server = setup.start()) {
      Client db = new Client(server);
      db.load(Lfr.of(NODES, 0.2).generate(1));
      List<List<Object>> members = db.streamed(METHOD);
      List<List<Object>> pairs = db.streamedPairs(METHOD);

      killDuringACommit(server, db);
      server.restart();
      assertThat(List.of(db.written(), db.writtenPairs()))
          .isIn(List.of(List.of(), List.of()), List.of(members, pairs));

      killBetweenBatches(server, db);
      server.restart();
      assertThat(db.number("MATCH (n) RETURN count(n.batched)")).isBetween(1L, NODES - 1L);
      db.rows(BATCHED, 5_000);
      assertThat(db.number("MATCH (n) RETURN count(n.batched)")).isEqualTo(NODES);
      assertThat(
              db.table(
                  "MATCH (s)-[r:BATCHED]->(t) RETURN s.id AS a, t.id AS b, r.weight ORDER BY a, b"))
          .isEqualTo(pairs);

      shutDownDuringARun(server, db);
      setup.setting("server.databases.read_only", "neo4j");
      setup.setting("dbms.memory.transaction.total.max", "0");
      server.restart();
      assertThat(db.streamed(METHOD)).isEqualTo(members);
      for (String batches : List.of("{}", "{writeBatchSize: 5}")) {
        db.error("CALL edgeboost.run({detector: 'endless'}, " + batches + ")")
            .contains("read-only");
      }
      // With Neo4j's limit lifted, the heap itself is the limit.
      db.error("CALL edgeboost.stats({detector: 'endless', iterations: 10000})")
          .contains("is free under server.memory.heap.max_size");
    }
  }

  /** Kills the server as soon as the commit's first bytes have reached the transaction log. */
  private static void killDuringACommit(RealServer server, Client db) throws IOException {
    Path log;
    try (Stream<Path> files = Files.list(server.home().resolve("data/transactions/neo4j"))) {
      log =
          files
              .filter(file -> file.toString().contains("neostore.transaction"))
              .findAny()
              .orElseThrow();
    }
    // New names are committed on their own, ahead of the result.
    long threshold = Files.size(log) + 50_000;
    CompletableFuture<List<Record>> run = db.inBackground("CALL edgeboost.run(" + METHOD + ")");
    while (Files.size(log) < threshold && !run.isDone()) {
      Thread.yield();
    }
    server.kill();
    assertThat(Files.size(log)).isGreaterThanOrEqualTo(threshold);
  }

  private static void killBetweenBatches(RealServer server, Client db) {
    db.inBackground(BATCHED, 1);
    Client.await(() -> db.number("MATCH (n) RETURN count(n.batched)") > 0);
    server.kill();
  }

  private static void shutDownDuringARun(RealServer server, Client db) {
    CompletableFuture<List<Record>> run =
        db.inBackground("CALL edgeboost.stats({detector: 'endless', jobId: 'last'})");
    Client.await(() -> !db.rows("CALL edgeboost.listProgress()").isEmpty());
    server.stop();
    assertThat(server.log()).contains("[last] edgeboost.stats :: stopped");
    assertThatThrownBy(() -> Client.outcome(run)).isInstanceOf(RetryableException.class);
  }
}
