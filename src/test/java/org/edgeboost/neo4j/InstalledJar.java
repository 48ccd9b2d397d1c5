package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.soak.Vitals;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.docs.Examples;
import org.edgeboost.server.Distribution;
import org.edgeboost.server.FullCollection;
import org.edgeboost.server.RealServer;
import org.edgeboost.server.StockJvm;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;

/**
 * The built jar in a server of its own with a small heap, no GDS and no {@code unrestricted}
 * setting. It holds the karate club and a larger graph of {@code :Node}.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class InstalledJar {
  static final int NODES = 20_000;
  private static final String ENDLESS =
      "CALL edgeboost.stats({nodeLabels: 'Node', detector: 'endless', jobId: 'slow'}, $0)";
  private static final String CHARGED =
      "SHOW TRANSACTIONS YIELD estimatedUsedHeapMemory RETURN max(estimatedUsedHeapMemory)";

  private RealServer server;
  Client db;

  abstract Distribution distribution();

  @BeforeAll
  void start() {
    server =
        RealServer.builder()
            .distribution(distribution())
            .heap("320m")
            .password("first-password")
            .setting("db.transaction.monitor.check.interval", "100ms")
            .plugin(TestDetectors.jar().add(Vitals.class, FullCollection.class))
            .setting("server.directories.import", Path.of("cypher").toAbsolutePath().toString())
            .start();
    db = new Client(server);
    KarateClub.load(server.driver());
    db.load(Lfr.of(NODES, 0.2).withDegrees(6, 20).withSizes(20, 50).generate(1));
  }

  @AfterAll
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  @AfterEach
  void nothingIsLeftBehind() {
    db.terminateCalls();
    Client.await(() -> db.rows("CALL edgeboost.listProgress()").isEmpty());
    Client.await(() -> db.number("CALL soak.threads() YIELD ours RETURN ours") == 0);
    Client.await(() -> db.number(CHARGED) < 4 << 20);
    assertThat(server.log()).doesNotContain("OutOfMemoryError", "Failed to load");
  }

  private CompletableFuture<List<Record>> startEndless(Map<String, Object> keys) {
    CompletableFuture<List<Record>> run = db.inBackground(ENDLESS, keys);
    Client.await(() -> run.isDone() || db.number("CALL soak.threads() YIELD ours RETURN ours") > 0);
    return run;
  }

  @Test
  @Order(1) // While the club is as it was loaded.
  void theTourGivesThePrintedResults() {
    try {
      Examples.checkTour(server, false);
    } finally {
      db.rows("MATCH (n:Member) WHERE n.faction IS NULL DETACH DELETE n");
    }
  }

  @Test
  void theServerRunsAsThatOfAUser() {
    assertThat(db.one("CALL soak.options()").get(0).asList()).containsAll(StockJvm.OPTIONS);
  }

  @Test
  void aTreeIsStoredAndReplaced() {
    String write =
        "CALL edgeboost.write(%s, {writeProperty: 'topic', writeCommunityLabel: 'Topic', writeBatchSize: $0})";
    String keys = "{nodeLabels: 'Member', seedProperty: 'topic', gamma: %d}";
    try {
      db.rows(write.formatted(keys.formatted(3)), 0);
      db.rows(write.formatted(keys.formatted(1)), 10);

      assertThat(db.writtenTree()).isNotEmpty().isEqualTo(db.streamedTree(keys.formatted(1)));
    } finally {
      db.rows("MATCH (c:Topic) DETACH DELETE c");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{writeBatchSize: 20}"})
  void runWorksWithNoSetting(String batches) {
    String club = "{nodeLabels: 'Member', randomSeed: " + batches.length() + "}";
    db.rows("CALL edgeboost.run(" + club + ", " + batches + ")");

    assertThat(db.written()).containsAll(db.streamed(club));
    assertThat(db.writtenPairs()).isNotEmpty().containsAll(db.streamedPairs(club));
  }

  @Test
  void everyOtherProcedureAndFunctionAnswers() {
    for (String name :
        List.of("thresholds.stream", "memberships.stream", "links.stream", "run.estimate")) {
      assertThat(db.rows("CALL edgeboost." + name + "({nodeLabels: 'Member'})")).isNotEmpty();
    }
    String explain =
        "CALL edgeboost.explain.stream({communityProperty: 'faction', sourceNodes: %s})";
    assertThat(db.rows(explain.formatted("null")))
        .containsAll(db.rows(explain.formatted("COLLECT { MATCH (n:Member) RETURN n }")))
        .anyMatch(row -> !row.get("evidence").isEmpty());
    assertThat(
            db.one(
                    """
                    MATCH (:Member)-[r:KNOWS]->() WITH collect(r) AS all
                    CALL edgeboost.stream({relationships: all}) YIELD node, communityId
                    RETURN edgeboost.agreement(node.faction, communityId).nmi""")
                .get(0)
                .asDouble())
        .isBetween(0.4, 1.0);
    assertThat(db.one("RETURN edgeboost.version()").get(0).asString()).matches("\\d.*");
  }

  @Test
  void errorsSayWhatToDo() {
    db.error("CALL edgeboost.run({detecter: '5%'})").contains("Did you mean `detector`?");
    db.error("CALL edgeboost.run('people')")
        .contains("Graph Data Science is not installed", "nodeLabels");
    db.error("CALL edgeboost.run({nodeLabels: 'Member', detector: 'broken'})")
        .contains("detector 'broken' failed", "out of luck");
    assertThat(server.log()).contains("TestDetectors$Broken.detect(");
    db.error("CREATE () WITH 1 AS x CALL edgeboost.run({writeBatchSize: 9}) YIELD exact RETURN x")
        .contains("Commit first");
  }

  @Test
  void aRunIsListedLoggedAndChargedUntilItIsTerminated() {
    long estimate =
        db.one("CALL edgeboost.stats.estimate({nodeLabels: 'Node'})").get("bytesMin").asLong();
    CompletableFuture<List<Record>> run = startEndless(Map.of());

    assertThat(db.number(CHARGED)).isGreaterThan(estimate).isGreaterThan(4L * 50 * NODES);
    assertThat(db.one("CALL edgeboost.listProgress('slow')").asMap())
        .containsEntry("username", "neo4j")
        .containsEntry("progress", "0%")
        .containsEntry("status", "RUNNING");
    assertThat(db.rows("CALL edgeboost.listProgress('other')")).isEmpty();
    assertThat(server.log()).contains("[slow] edgeboost.stats :: reading 0%");
    try (Session system = server.driver().session(SessionConfig.forDatabase("system"))) {
      system.run("CREATE USER guest SET PASSWORD 'guest-password' CHANGE NOT REQUIRED").consume();
    }
    try (Driver guest = server.connect("guest", "guest-password")) {
      assertThat(guest.executableQuery("CALL edgeboost.listProgress()").execute().records())
          .isEmpty();
    }

    db.terminateCalls();
    Client.errorOf(() -> Client.outcome(run)).contains("terminated");
  }

  @Test
  void aTimeOutStopsARunThatLogsNothing() {
    TransactionConfig brief =
        TransactionConfig.builder().withTimeout(Duration.ofSeconds(1)).build();
    Map<String, Object> silent = Map.of("0", Map.of("logProgress", false));
    try (Session session = db.session()) {
      Client.errorOf(() -> session.run(ENDLESS.replace("slow", "silent"), silent, brief).consume())
          .contains("timeout");
    }
    assertThat(server.log()).doesNotContain("[silent]");
  }

  @Test
  void aPartlyReadStreamGivesItsMemoryBackBeforeItsTransactionEnds() {
    try (Session session = db.session();
        Transaction transaction = session.beginTransaction()) {
      transaction
          .run(
              """
              CALL edgeboost.stream({nodeLabels: 'Node', iterations: 20, consensus: 'threshold'})
              YIELD nodeId RETURN nodeId LIMIT 1""")
          .consume();

      assertThat(db.number(CHARGED)).isLessThan(4 << 20);
    }
  }

  @Test
  void aRollbackAndAViolatedConstraintLeaveNothing() {
    String write =
        "CALL edgeboost.write({nodeLabels: 'Member', writeProperty: 'undone',"
            + " writeRelationshipType: 'UNDONE'})";
    try (Session session = db.session();
        Transaction transaction = session.beginTransaction()) {
      assertThat(transaction.run(write).single().get("relationshipsWritten").asInt()).isPositive();
      transaction.rollback();
    }
    db.rows("CREATE CONSTRAINT one FOR (n:Member) REQUIRE n.undone IS UNIQUE");
    db.error(write).contains("breaks a constraint, so nothing is written");
    db.rows("DROP CONSTRAINT one");

    assertThat(db.number("MATCH (n:Member) RETURN count(n.undone)")).isZero();
    assertThat(db.number("MATCH ()-[r:UNDONE]->() RETURN count(r)")).isZero();
  }

  @Test
  void twoRunsAtOnceSkipADeletedNodeAndLeaveTheResultOfOne() {
    db.rows("MATCH (n:Member {id: 1}) CREATE (n)-[:KNOWS]->(:Member {id: 99})");
    List<String> keys =
        List.of(
            "{nodeLabels: 'Member', randomSeed: 1, topK: 3}",
            "{nodeLabels: 'Member', randomSeed: 2, topK: 12}");
    List<List<List<Object>>> results =
        keys.stream()
            .map(key -> db.streamedPairs(key).stream().filter(pair -> !pair.contains(99L)).toList())
            .toList();
    String blocked =
        "SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked' RETURN count(*)";
    List<CompletableFuture<List<Record>>> runs;
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n:Member {id: 99}) DETACH DELETE n").consume();
      runs = keys.stream().map(key -> db.inBackground("CALL edgeboost.run(" + key + ")")).toList();
      Client.await(() -> db.number(blocked) == 2);
      other.commit();
    }

    assertThat(runs).allMatch(run -> run.join().get(0).get("nodesSkipped").asInt() == 1);
    assertThat(db.writtenPairs()).isIn(results);
  }

  @Test
  void aRunThatCannotFitIsRefusedBeforeItComputes() {
    db.error(ENDLESS, Map.of("iterations", 10_000))
        .containsPattern("needs up to [\\d.]+ [MG]iB of memory, but only 2\\d\\d.\\d MiB is free")
        .contains("dbms.memory.transaction.total.max", "Lower `iterations`", "`sudo: true`");
    // The partitions are charged as they come, so this needs a detector that ends, and quickly.
    db.error(
            """
            CALL edgeboost.stats({nodeLabels: 'Node', iterations: 10000, sudo: true,
              detector: 'labelPropagation', maxIterations: 1, imputationRatio: 0})""")
        .contains("needs at least", "is free")
        .doesNotContain("`sudo: true`");
  }

  @Test
  void aRerunWithNoRoomForBothItsDeletionsAndItsNewPairsIsRefusedBeforeItWrites() {
    // Loops, which no result holds, so that all of them are to be deleted.
    db.rows(
        """
        MATCH (n:Node) WHERE n.id < 17500 UNWIND range(1, 4) AS i
        CALL (n) { CREATE (n)-[:OLD {writtenBy: 'edgeboost'}]->(n) } IN TRANSACTIONS""");

    db.error(
            """
            CALL edgeboost.write({nodeLabels: 'Node', iterations: 2, consensus: 'threshold', topK: 3,
              writeProperty: 'again', writeRelationshipType: 'OLD', writeBatchSize: 0, jobId: 'rerun'})""")
        .contains("needs up to", "Set `writeBatchSize`");
    assertThat(server.log())
        .contains("[rerun] edgeboost.write :: clustering")
        .doesNotContain("[rerun] edgeboost.write :: writing");
  }

  @Test
  void runsAtOnceShareTheLimit() {
    long iterations = 100;
    String estimate = "CALL edgeboost.stats.estimate({nodeLabels: 'Node', iterations: $0})";
    while (db.one(estimate, iterations).get("bytesMax").asLong() < 120 << 20) {
      iterations += iterations / 4;
    }
    CompletableFuture<List<Record>> first = startEndless(Map.of("iterations", iterations));

    db.error(ENDLESS, Map.of("iterations", iterations)).contains("wait for other queries");
    assertThat(first).isNotDone();
  }

  @Test
  void aResultTooLargeForOneTransactionGoesInBatchesUnlessThatIsForbidden() {
    String run =
        "CALL edgeboost.write({nodeLabels: 'Node', iterations: 2, consensus: 'threshold',"
            + " writeProperty: 'big', writeRelationshipType: 'BIG', topK: 10}, $0)";
    db.error(run, Map.of("writeBatchSize", 0))
        .contains("Most of it is for writing. Set `writeBatchSize`");
    assertThat(db.number("MATCH (n) RETURN count(n.big)")).isZero();

    Record summary = db.one(run, Map.of("jobId", "big"));
    assertThat(summary.get("atomic").asBoolean()).isFalse();
    assertThat(server.log()).containsPattern("\\[big].*writes in batches");
    assertThat(db.number("MATCH (n) RETURN count(n.big)")).isEqualTo(NODES);
    assertThat(db.number("MATCH ()-[r:BIG]->() RETURN count(r)"))
        .isGreaterThan(5 * NODES)
        .isEqualTo(summary.get("relationshipsWritten").asLong());
  }
}
