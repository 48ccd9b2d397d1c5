package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.neo4j.configuration.GraphDatabaseSettings.transaction_timeout;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.TransientException;
import org.neo4j.kernel.availability.AvailabilityGuard;
import org.neo4j.kernel.availability.AvailabilityRequirement;
import org.neo4j.kernel.availability.DatabaseAvailabilityGuard;
import org.neo4j.kernel.impl.api.transaction.monitor.KernelTransactionMonitor;

/** A further transaction holds a lock, so that each race is run the same way every time. */
class ConcurrentWritesTest {
  private final Client db = Client.karate();

  @Test
  void twoRunsAtOnceLeaveTheResultOfOne() {
    List<String> keys = List.of("{randomSeed: 1, topK: 3}", "{randomSeed: 2, topK: 12}");
    List<CompletableFuture<List<Record>>> runs;
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 20}) SET n.gate = true").consume();
      runs = keys.stream().map(key -> db.inBackground("CALL edgeboost.run(" + key + ")")).toList();
      Client.awaitBlocked(2);
    }
    runs.forEach(CompletableFuture::join);

    assertThat(List.of(db.written(), db.writtenPairs()))
        .isIn(keys.stream().map(this::expected).toList());
  }

  private List<List<List<Object>>> expected(String keys) {
    return List.of(db.streamed(keys.replaceAll(", topK: \\d+", "")), db.streamedPairs(keys));
  }

  @Test
  void batchedAndUnbatchedRunsAtOnceLeaveNoPairTwice() {
    List<CompletableFuture<List<Record>>> runs;
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 20}) SET n.gate = true").consume();
      runs =
          List.of("{writeBatchSize: 3}", "{writeBatchSize: 20}", "{}", "{}").stream()
              .map(keys -> db.inBackground("CALL edgeboost.run(" + keys + ")"))
              .toList();
      Client.awaitBlocked(4);
    }
    runs.forEach(CompletableFuture::join);

    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{writeBatchSize: 10}"})
  void aNodeThatIsDeletedDuringARunIsSkipped(String keys) {
    List<List<Object>> pairs =
        db.streamedPairs("").stream().filter(pair -> !pair.contains(20L)).toList();
    CompletableFuture<List<Record>> run;
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n {id: 20}) DETACH DELETE n").consume();
      run = db.inBackground("CALL edgeboost.run(" + keys + ")");
      Client.awaitBlocked(1);
      other.commit();
    }
    Record summary = run.join().get(0);

    assertThat(summary.get("nodesSkipped").asInt()).isEqualTo(1);
    assertThat(summary.get("relationshipsWritten").asInt()).isEqualTo(pairs.size());
    assertThat(db.written()).hasSize(33);
    assertThat(db.writtenPairs()).isEqualTo(pairs);
  }

  /** Neo4j locks the neighbours of a new relationship only when it commits. */
  @Test
  void aBatchGivesUpOnALockEvenInItsCommitAndARerunRepairsTheWrite() {
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH ({id: 30})-[r]-() SET r.gate = true").consume();
      db.transientError("CALL edgeboost.run({writeBatchSize: 5})")
          .contains("has waited 10 seconds for a lock, and may still complete", "the call again");
      assertThat(db.writtenPairs()).isNotEqualTo(db.streamedPairs(""));
    }

    db.rows("CALL edgeboost.run({writeBatchSize: 5})");
    assertThat(db.written()).isEqualTo(db.streamed(""));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(""));
  }

  /** Each of these takes locks, and changes nothing. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL edgeboost.run({writeCommunityLabel: 'Topic'}) YIELD exact",
        "MATCH (n {id: 30}) SET n.id = 30",
        "MATCH (c:Topic) SET c.size = c.size",
        "MATCH ()-[r:CO_COMMUNITY]->() SET r.weight = r.weight"
      })
  void batchesThatWouldWaitForTheirCallerAreRefused(String locking) {
    db.rows("CALL edgeboost.run({writeCommunityLabel: 'Topic'})");

    db.error(
            locking
                + " WITH count(*) AS done CALL edgeboost.run({writeCommunityLabel: 'Topic',"
                + " writeBatchSize: 5}) YIELD atomic RETURN atomic")
        .contains("Commit first");
  }

  @Test
  void aCallersLockOnAnotherNodeIsNotInTheWayOfBatches() {
    db.rows("CREATE (:Job {name: 'nightly'})");
    db.rows(
        """
        MATCH (job:Job) SET job.name = 'nightly' WITH job
        CALL edgeboost.run({nodeLabels: 'Member', writeBatchSize: 5}) YIELD exact RETURN exact""");

    assertThat(db.written()).hasSize(34);
  }

  @Test
  void batchesHaveAsLongAsTheirCaller() {
    Config config = db.database().getDependencyResolver().resolveDependency(Config.class);
    TransactionConfig patient =
        TransactionConfig.builder().withTimeout(Duration.ofMinutes(5)).build();
    CompletableFuture<?> run;
    try (Session caller = db.session();
        Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 1}) SET n.gate = true").consume();
      config.setDynamic(transaction_timeout, Duration.ofMillis(1), "test");
      run =
          CompletableFuture.runAsync(
              () -> caller.run("CALL edgeboost.run({writeBatchSize: 50})", patient).consume());
      Client.awaitBlocked(1);
      // Neo4j's own check, which otherwise runs every two seconds.
      db.database().getDependencyResolver().resolveDependency(KernelTransactionMonitor.class).run();
      gate.rollback();
      run.join();
    } finally {
      config.setDynamic(transaction_timeout, Duration.ZERO, "test");
    }

    assertThat(db.written()).hasSize(34);
  }

  @Test
  void aShutdownIsATransientError() {
    AvailabilityGuard availability =
        db.database().getDependencyResolver().resolveDependency(DatabaseAvailabilityGuard.class);
    // The first step of a shutdown, which the shared server can recover from.
    AvailabilityRequirement shutdown = () -> "Database is shutting down";
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n {id: 20}) SET n.gate = true").consume();
      CompletableFuture<List<Record>> run =
          db.inBackground("CALL edgeboost.run({writeBatchSize: 10})");
      Client.awaitBlocked(1);
      availability.require(shutdown);
      try {
        assertThatThrownBy(() -> Client.outcome(run))
            .hasMessageContaining("The database is shutting down")
            .isInstanceOfSatisfying(
                TransientException.class,
                error -> assertThat(error.code()).endsWith("DatabaseUnavailable"));
      } finally {
        availability.fulfill(shutdown);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{writeBatchSize: 10}"})
  void aWriteThatWaitsForALockCanBeTerminated(String keys) {
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n {id: 20}) SET n.gate = true").consume();
      CompletableFuture<List<Record>> run = db.inBackground("CALL edgeboost.run(" + keys + ")");
      Client.awaitBlocked(1);
      db.terminateCalls();

      Client.errorOf(() -> Client.outcome(run)).contains("terminated");
      // The harness's own, the one that holds the lock, and this query.
      Client.await(() -> db.number("SHOW TRANSACTIONS YIELD status RETURN count(*)") == 3);
    }
  }
}
