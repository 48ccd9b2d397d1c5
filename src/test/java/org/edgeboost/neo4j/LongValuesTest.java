package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_max_size;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.server.Embedded;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.Values;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;

/** Writes beside 6 MB of long values, for which one commit would need more than the limit. */
class LongValuesTest {
  private static final int NODES = 120;
  private static final int BYTES = 48_000;
  private static final long LIMIT = 12 << 20;
  private static final String KEYS = "{iterations: 2, concurrency: 1, gamma: 3}";
  private static final String RUN = "CALL edgeboost.run(" + KEYS + ", $0)";

  private final Client db = Client.empty();

  @BeforeEach
  void loadPairsOfNodes() {
    db.load(NODES, IntStream.range(0, NODES / 2).mapToObj(i -> List.of(2 * i, 2 * i + 1)).toList());
  }

  @AfterEach
  void liftTheLimit() {
    limit(0);
  }

  private void limit(long bytes) {
    Config config = db.database().getDependencyResolver().resolveDependency(Config.class);
    config.setDynamic(memory_transaction_max_size, bytes, "test");
  }

  /** Runs under the limit, and tells whether that was one transaction. No commit may fail. */
  private boolean runIsAtomic(Map<String, Object> keys) {
    AtomicInteger unfinished = new AtomicInteger();
    TransactionEventListenerAdapter<Object> listener =
        new TransactionEventListenerAdapter<>() {
          @Override
          public void afterRollback(TransactionData data, Object state, GraphDatabaseService in) {
            unfinished.incrementAndGet();
          }
        };
    DatabaseManagementService databases = ((Embedded) db.server()).databases();
    databases.registerTransactionEventListener("neo4j", listener);
    limit(LIMIT);
    try {
      boolean atomic = db.one(RUN, keys).get("atomic").asBoolean();
      assertThat(unfinished).as("failed commits").hasValue(0);
      return atomic;
    } finally {
      limit(0);
      databases.unregisterTransactionEventListener("neo4j", listener);
    }
  }

  static Stream<Named<Object>> values() {
    return Stream.of(
        Named.of("floats", Collections.nCopies(BYTES / 8, 0.1)),
        Named.of("integers", Collections.nCopies(BYTES / 8, -1)),
        Named.of("bytes", new byte[BYTES]),
        Named.of("text", "漢".repeat(BYTES / 3)),
        Named.of("texts", Collections.nCopies(BYTES / 12, "keywords")),
        Named.of("points", Collections.nCopies(BYTES / 16, Values.point(7203, 0.1, 0.2))));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aLongValueOfAnyKindTurnsAWriteToBatches(Object value) {
    db.rows("MATCH (n) SET n.long = $0", value);

    assertThat(runIsAtomic(Map.of())).isFalse();
    assertThat(db.written()).hasSize(NODES).isEqualTo(db.streamed(KEYS));
    assertThat(runIsAtomic(Map.of())).as("a rerun that changes nothing").isTrue();
  }

  @Test
  void valuesThatAreStoredInLittleRoomLeaveAWriteAtomic() {
    db.rows("MATCH (n) SET n.flags = $0", Collections.nCopies(BYTES / 8, 1));

    assertThat(runIsAtomic(Map.of())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 10_000, 1_000_000_000})
  void batchesOfAGivenSizeEndEarlyWhereAFewNodesHoldAllTheText(int size) {
    db.rows("MATCH (n) WHERE 100 <= n.id < 110 SET n.text = $0", "x,".repeat(6 * BYTES));

    assertThat(runIsAtomic(Map.of("writeBatchSize", size))).isFalse();
    assertThat(db.written()).hasSize(NODES);
  }

  @Test
  void aCallerWhoInsistsOnOneTransactionIsRefusedBeforeTheCommit() {
    db.rows("MATCH (n) SET n.long = $0", new byte[BYTES]);
    limit(LIMIT);

    db.error(RUN, Map.of("writeBatchSize", 0)).contains("needs up to", "Set `writeBatchSize`");
    assertThat(db.written()).isEmpty();
  }

  /** As for values that the user may not read, and that so cannot be counted. */
  @Test
  void aBatchWhoseCommitRunsIntoTheLimitIsHalved() {
    db.rows("MATCH (n) SET n.long = $0", new byte[BYTES]);
    limit(LIMIT);
    db.rows(RUN, Map.of("writeBatchSize", 1_000_000, "sudo", true));

    assertThat(db.written()).hasSize(NODES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x:Topic)", "()-[x:CO_COMMUNITY]->()", "(:Node)-[x:IN_COMMUNITY]->()"})
  void whatUsersStoreOnAResultCountsWhenThatIsDeleted(String pattern) {
    db.rows(RUN, Map.of("writeCommunityLabel", "Topic"));
    db.rows("MATCH " + pattern + " SET x.summary = $0", new byte[2 * BYTES]);
    db.rows("MATCH ()-[link:LINK]->() DELETE link");

    assertThat(runIsAtomic(Map.of("writeCommunityLabel", "Topic", "minCommunitySize", 2)))
        .isFalse();
    assertThat(db.number("MATCH " + pattern + " RETURN count(x)")).isZero();
  }

  @Test
  void theEmbeddingsOfCommunitiesCountWhenThoseChange() {
    Map<String, Object> keys = Map.of("writeCommunityLabel", "Topic");
    db.rows(RUN, keys);
    List<List<Object>> tree = db.writtenTree();
    db.rows("MATCH (c:Topic) SET c.embedding = $0, c.stability = 0.5", new byte[2 * BYTES]);

    assertThat(runIsAtomic(keys)).isFalse();
    assertThat(db.writtenTree()).isEqualTo(tree);
    assertThat(db.number("MATCH (c:Topic) RETURN count(c.embedding)")).isEqualTo(tree.size());
  }
}
