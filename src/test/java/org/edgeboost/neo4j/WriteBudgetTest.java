package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_database_max_size;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_global_max_size;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_max_size;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.server.Embedded;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/** Writes near Neo4j's memory limits, which these tests lower for a while. */
class WriteBudgetTest {
  private static final int NODES = 1_000;

  /** Neo4j takes 2 MiB from a limit at a time, and the query itself holds a little. */
  private static final long SLACK = 2_300_000;

  private static final String QUICK = "{iterations: 2, consensus: 'threshold', randomSeed: %d}";
  private static final String RUN = "CALL edgeboost.run(" + QUICK.formatted(0) + ", $0)";
  private static final List<Setting<Long>> LIMITS =
      List.of(
          memory_transaction_global_max_size,
          memory_transaction_database_max_size,
          memory_transaction_max_size);

  private static Client db;
  private static Config config;
  private static List<Long> usual;

  /** The estimate for one transaction. */
  private static long atOnce;

  @BeforeAll
  static void load() {
    db = Client.empty();
    db.load(Lfr.of(NODES, 0.2).withDegrees(8, 20).withSizes(60, 100).generate(1));
    config = db.database().getDependencyResolver().resolveDependency(Config.class);
    usual = LIMITS.stream().map(config::get).toList();
    atOnce = estimate().get("bytesMax").asLong();
  }

  @AfterEach
  void restoreTheLimits() {
    for (int i = 0; i < LIMITS.size(); i++) {
      limit(LIMITS.get(i), usual.get(i));
    }
  }

  private static void limit(Setting<Long> setting, long bytes) {
    config.setDynamic(setting, bytes, "test");
  }

  private static Record estimate() {
    return db.one("CALL edgeboost.run.estimate(" + QUICK.formatted(0) + ")");
  }

  private static void assertWritten(int seed) {
    assertThat(db.written()).hasSize(NODES).isEqualTo(db.streamed(QUICK.formatted(seed)));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(QUICK.formatted(seed)));
  }

  @Test
  void underAnyLimitARerunThatReplacesMostPairsIsWritten() {
    List<Boolean> atomic = new ArrayList<>();
    int seed = 0;
    for (int percent : new int[] {50, 99, 115, 135, 220}) {
      limit(LIMITS.get(++seed % LIMITS.size()), atOnce * percent / 100);
      Record summary = db.one("CALL edgeboost.run(" + QUICK.formatted(seed) + ")");
      atomic.add(summary.get("atomic").asBoolean());
      restoreTheLimits();
    }

    assertWritten(seed);
    assertThat(atomic).startsWith(false, false).endsWith(true);
  }

  /** Both take far more than the estimate, which knows only the numbers of nodes and edges. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "WITH n, 48 - COUNT { (n)--() } AS more UNWIND range(1, more) AS i CREATE (n)-[:PAD]->(:Pad)",
        "SET n += $0"
      })
  void nodesThatBecomeDenseOrHaveManyPropertiesDoNotFailTheCommit(String padding) {
    Map<String, Object> properties = new HashMap<>();
    IntStream.range(0, 16).forEach(i -> properties.put("p" + i, 0.5));
    db.rows(RUN, Map.of("topK", 0));
    db.rows("MATCH (n:Node) REMOVE n.edgeboostCommunity, n.edgeboostConfidence");
    db.rows("MATCH (n:Node) " + padding, properties);
    try {
      limit(memory_transaction_max_size, atOnce + SLACK);
      assertThat(db.one(RUN, Map.of("nodeLabels", "Node")).get("atomic").asBoolean()).isFalse();
    } finally {
      restoreTheLimits();
      db.rows("MATCH (pad:Pad) DETACH DELETE pad");
      db.rows("MATCH (n) SET n = n {.id, .edgeboostCommunity, .edgeboostConfidence}");
    }
    assertWritten(0);
  }

  @Test
  void underAnyLimitATreeOfManyCommunitiesIsReplaced() {
    String keys = "{iterations: 2, gamma: 30, randomSeed: %d}";
    String write =
        "CALL edgeboost.write(%s, {writeProperty: 'c', writeCommunityLabel: 'Topic', writeBatchSize: $0, sudo: $1})";
    List<Boolean> atomic = new ArrayList<>();
    try {
      for (int mebibytes : new int[] {7, 10, 13, 16, 19, 22, 26, 40}) {
        limit(memory_transaction_max_size, mebibytes << 20);
        atomic.add(
            db.one(write.formatted(keys.formatted(mebibytes)), null, false)
                .get("atomic")
                .asBoolean());
      }
      // Batches that are too large are rolled back, with the communities that they have made.
      limit(memory_transaction_max_size, 6 << 20);
      db.rows(write.formatted(keys.formatted(0)), 100_000, true);
      restoreTheLimits();

      assertThat(atomic).startsWith(false).endsWith(true);
      assertThat(db.writtenTree())
          .hasSizeGreaterThan(100)
          .isEqualTo(db.streamedTree(keys.formatted(0)));
    } finally {
      restoreTheLimits();
      db.rows("MATCH (c:Topic) DETACH DELETE c");
      db.rows("MATCH (n) REMOVE n.c");
    }
  }

  @Test
  void aBatchThatDoesNotFitIsHalved() {
    db.rows(RUN, Map.of("topK", 0));
    limit(memory_transaction_max_size, atOnce / 3);
    db.rows(RUN, Map.of("writeBatchSize", 100_000, "sudo", true));

    restoreTheLimits();
    assertWritten(0);
  }

  @Test
  void aFirstWriteThatJustFitsIsCommittedAtOnce() {
    db.rows(RUN, Map.of("topK", 0));
    db.rows("MATCH (n) REMOVE n.edgeboostCommunity, n.edgeboostConfidence");
    limit(memory_transaction_max_size, atOnce + SLACK);

    assertThat(estimate().get("treeView").asString()).doesNotContain("batches");
    assertThat(db.one(RUN, Map.of()).get("atomic").asBoolean()).isTrue();
    assertWritten(0);
  }

  @Test
  void theEstimateAndTheLogTellOfBatchesThatComeUnasked() {
    for (Setting<Long> setting : LIMITS) {
      limit(setting, atOnce / 2);
      Record estimate = estimate();
      assertThat(estimate.get("treeView").asString()).contains("writing in batches");
      assertThat(estimate.get("bytesMax").asLong()).isLessThan(atOnce / 2);
      restoreTheLimits();
    }
    limit(memory_transaction_global_max_size, atOnce / 2);
    Record summary = db.one(RUN, Map.of("jobId", "unasked", "logProgress", false));

    assertThat(summary.get("atomic").asBoolean()).isFalse();
    assertThat(summary.get("configuration").get("writeBatchSize").isNull()).isTrue();
    assertThat(summary.get("warnings").asList())
        .singleElement()
        .asString()
        .contains("writes in batches of", "Set `writeBatchSize`");
    assertThat(db.server().log()).contains("[unasked] edgeboost.run :: The call writes in batches");
  }

  @Test
  void whatComputesIsWritten() {
    limit(memory_transaction_max_size, atOnce / 2);
    limit(memory_transaction_max_size, estimate().get("bytesMax").asLong() + SLACK);

    assertThat(db.one(RUN, Map.of()).get("atomic").asBoolean()).isFalse();
    restoreTheLimits();
    assertWritten(0);
  }

  @Test
  void aCallerWhoInsistsOrHasChangesGetsAllOrNothing() {
    db.rows(RUN, Map.of("topK", 0));
    limit(memory_transaction_max_size, atOnce / 8);

    assertThatThrownBy(() -> db.rows(RUN, Map.of("writeBatchSize", 0)))
        .isInstanceOf(ClientException.class)
        .hasMessageContainingAll("needs up to", "Set `writeBatchSize`")
        .hasMessageNotContaining("wait for other queries");
    db.error("CREATE () WITH 1 AS one " + RUN + " YIELD atomic RETURN atomic", Map.of())
        .contains("needs up to", "Commit first");
    db.error("MATCH (n {id: 0}) SET n.id = 0 WITH n " + RUN + " YIELD atomic RETURN n", Map.of())
        .contains("needs up to", "Commit first");
    db.transientError(RUN, Map.of("sudo", true)).contains("too large for one transaction");
    assertThat(db.writtenPairs()).isEmpty();
  }

  @Test
  void aBusyServerAsksForARetryAndNeverGivesUpAllOrNothing() {
    db.rows(RUN, Map.of("topK", 0));
    limit(memory_transaction_global_max_size, 2 * atOnce);
    try (Transaction other = db.database().beginTx()) {
      ((InternalTransaction) other)
          .kernelTransaction()
          .memoryTracker()
          .allocateHeap(atOnce * 5 / 4);

      db.transientError(RUN, Map.of()).contains("wait for other queries");
    }
    assertThat(db.one(RUN, Map.of()).get("atomic").asBoolean()).isTrue();
  }

  @Test
  void aShortageIsNotBlamedOnADetectorForNodesThatItWouldNeverSee() {
    String call = "CALL edgeboost.stats({detector: 'walktrap', iterations: 1, concurrency: 1})";
    db.rows("UNWIND range(1, 10000) AS i CREATE (:Lone)");
    try {
      long needed = db.one(call.replace("stats", "stats.estimate")).get("bytesMax").asLong();
      limit(memory_transaction_global_max_size, needed / 2);
      db.error(call).contains("needs up to");

      limit(memory_transaction_global_max_size, 2 * needed);
      try (Transaction other = db.database().beginTx()) {
        ((InternalTransaction) other)
            .kernelTransaction()
            .memoryTracker()
            .allocateHeap(needed * 5 / 4);
        db.transientError(call).contains("wait for other queries");
      }
    } finally {
      restoreTheLimits();
      db.rows("MATCH (n:Lone) DELETE n");
    }
  }

  @Test
  void batchesCarryTheCallersMetadata() {
    List<Map<String, Object>> seen = new CopyOnWriteArrayList<>();
    TransactionEventListenerAdapter<Object> listener =
        new TransactionEventListenerAdapter<>() {
          @Override
          public void afterCommit(TransactionData data, Object state, GraphDatabaseService in) {
            if (data.assignedNodeProperties().iterator().hasNext()) {
              seen.add(data.metaData());
            }
          }
        };
    Map<String, Object> metadata = Map.of("job", "nightly");
    DatabaseManagementService databases = ((Embedded) db.server()).databases();
    databases.registerTransactionEventListener("neo4j", listener);
    try (Session session = db.session()) {
      session
          .run(
              "CALL edgeboost.write({iterations: 2, writeProperty: 'tagged', writeBatchSize: 400, writeConcurrency: 2})",
              TransactionConfig.builder().withMetadata(metadata).build())
          .consume();
    } finally {
      databases.unregisterTransactionEventListener("neo4j", listener);
    }

    assertThat(seen).hasSizeGreaterThan(4).containsOnly(metadata);
  }
}
