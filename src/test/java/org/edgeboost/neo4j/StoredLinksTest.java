package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_max_size;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.edgeboost.bench.data.Lfr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** That {@code links.write} keeps the promises of the pairs. */
class StoredLinksTest {
  private static final String WRITE =
      "CALL edgeboost.links.write({writeRelationshipType: 'LIKELY'}, %s)";

  private final Client db = Client.karate();

  private Record write(String keys) {
    return db.one(WRITE.formatted(keys));
  }

  private List<List<Object>> stored() {
    return db.table(
        """
        MATCH (source)-[link:LIKELY {writtenBy: 'edgeboost'}]->(target)
        RETURN source.id AS a, target.id AS b, link.probability ORDER BY a, b""");
  }

  private List<List<Object>> streamed(String keys) {
    return db.table(
        "CALL edgeboost.links.stream({iterations: 1, gamma: 1}, %s)".formatted(keys)
            + " YIELD source, target, probability"
            + " RETURN source.id AS a, target.id AS b, probability ORDER BY a, b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", writeBatchSize: 7"})
  void eachRerunLeavesJustWhatIsStreamed(String batches) {
    for (String keys :
        List.of("topK: 5", "topK: 2, randomSeed: 1", "topN: 9", "minProbability: 0.1", "topK: 0")) {
      Record summary = write("{" + keys + batches + "}");
      assertThat(stored())
          .isEqualTo(streamed("{" + keys + "}"))
          .hasSize(summary.get("relationshipsWritten").asInt())
          .hasSize(summary.get("linkCount").asInt());
      assertThat(stored().isEmpty()).isEqualTo(keys.equals("topK: 0"));
      assertThat(summary.get("atomic").asBoolean()).isEqualTo(batches.isEmpty());
      assertThat(summary.get("relationshipCount").asInt()).isEqualTo(78);
    }
  }

  @Test
  void theLinksAreNoInputAndARerunChangesNothing() {
    List<List<Object>> communities = db.streamed("{iterations: 4}");
    Record first = write("{}");
    db.rows("MATCH ()-[link:LIKELY]->() SET link.reviewed = true");
    List<List<Object>> once = db.dump();
    assertThat(write("{}").get("precision"))
        .isEqualTo(first.get("precision"))
        .isEqualTo(db.one("CALL edgeboost.links.stats()").get("precision"));
    assertThat(db.dump()).isEqualTo(once);
    assertThat(db.streamed("{iterations: 4}")).isEqualTo(communities);
  }

  @Test
  void aPairThatHasBecomeAnEdgeLosesItsLinkAndTheUsersOwnStay() {
    write("{}");
    db.rows(
        """
        MATCH (a)-[link:LIKELY]->(b) WITH a, b ORDER BY link.probability DESC LIMIT 1
        CREATE (a)-[:LIKELY {mine: true}]->(b)""");
    write("{}");
    assertThat(db.number("MATCH (a)-[:LIKELY {mine: true}]->(b) RETURN COUNT { (a)--(b) }"))
        .isOne();
  }

  @Test
  void aWriteForSomeSourcesReplacesOnlyTheirLinks() {
    write("{topK: 3}");
    List<List<Object>> before = stored();
    db.rows(
        "MATCH (a {id: 20}) "
            + WRITE.formatted("{sourceNodes: a, topK: 1}")
            + " YIELD linkCount RETURN linkCount");
    assertThat(stored()).filteredOn(link -> link.get(0).equals(20L)).hasSize(1);
    assertThat(stored()).hasSize(before.size() - 2).isSubsetOf(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7})
  void pairsAndLinksNeverReplaceEachOther(int batchSize) {
    String keys = ", {writeBatchSize: %d, iterations: 4, writeProperty: 'c'})".formatted(batchSize);
    db.rows("CALL edgeboost.write({writeRelationshipType: 'SIMILAR'}" + keys);
    write("{}");
    List<List<Object>> before = db.dump();

    db.error(
            "CALL edgeboost.links.write({writeRelationshipType: 'SIMILAR', writeBatchSize: %d})"
                .formatted(batchSize))
        .contains("has stored co-community pairs");
    db.error("CALL edgeboost.write({writeRelationshipType: 'LIKELY'}" + keys)
        .contains("has stored missing links");

    assertThat(db.dump()).isEqualTo(before);
  }

  @Test
  void aGraphThatHasBecomeTooSmallLosesItsProbabilities() {
    write("{}");
    db.rows("MATCH (a)-[known:KNOWS]->(b) WHERE a.id > 8 OR b.id > 8 DELETE known");
    assertThat(write("{}").get("fitted").asBoolean()).isFalse();
    assertThat(stored()).isNotEmpty().isEqualTo(streamed("{}")).allMatch(row -> row.get(2) == null);
  }

  @Test
  void aRollbackUndoesItAndBatchesAreRefusedAfterChanges() {
    try (Session session = db.session();
        Transaction transaction = session.beginTransaction()) {
      transaction.run(WRITE.formatted("{}")).consume();
      Client.errorOf(() -> transaction.run(WRITE.formatted("{writeBatchSize: 5}")).consume())
          .contains("Commit first");
    }
    assertThat(stored()).isEmpty();
  }

  @Test
  void writesAtTheSameTimeDoubleNoLink() {
    Stream.of("{}", "{}", "{writeBatchSize: 50}")
        .map(keys -> db.inBackground(WRITE.formatted(keys)))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(stored()).isEqualTo(streamed("{}"));
  }

  @Test
  void aTerminatedWriteStoresNothing() {
    try (Session session = db.session();
        Transaction holder = session.beginTransaction()) {
      holder.run("MATCH (a {id: 34}) SET a.busy = true").consume();
      CompletableFuture<List<Record>> call = db.inBackground(WRITE.formatted("{}"));
      Client.awaitBlocked(1);
      db.terminateCalls();
      Client.errorOf(() -> Client.outcome(call)).contains("terminated");
    }
    assertThat(stored()).isEmpty();
  }

  @Test
  void underTheEstimateItFallsBackToBatchesAndAboveItIsAtomic() {
    db.clear();
    db.load(Lfr.of(1000, 0.2).generate(1));
    String estimate = "CALL edgeboost.links.write.estimate({writeRelationshipType: 'LIKELY'}, %s)";
    long atOnce = db.one(estimate.formatted("{topK: 15}")).get("bytesMax").asLong();
    assertThat(
            db.one(estimate.formatted("{topK: 15, nodeCount: 2000, relationshipCount: 10000}"))
                .get("bytesMax")
                .asLong())
        .isBetween(atOnce * 3 / 2, atOnce * 5 / 2);
    Config config = db.database().getDependencyResolver().resolveDependency(Config.class);
    long usual = config.get(memory_transaction_max_size);
    try {
      config.setDynamic(memory_transaction_max_size, atOnce * 8 / 10, "test");
      assertThat(write("{topK: 15}").get("atomic").asBoolean()).isFalse();
      // One source does not have to reckon with the links of all.
      assertThat(
              db.one(
                      "MATCH (a {id: 1}) "
                          + WRITE.formatted("{sourceNodes: a}")
                          + " YIELD atomic RETURN atomic")
                  .get(0)
                  .asBoolean())
          .isTrue();
      config.setDynamic(memory_transaction_max_size, 6L << 20, "test");
      db.error(WRITE.formatted("{}")).contains("Lower `topK` or `concurrency`");
      config.setDynamic(memory_transaction_max_size, atOnce * 2, "test");
      assertThat(write("{topK: 12}").get("atomic").asBoolean()).isTrue();
    } finally {
      config.setDynamic(memory_transaction_max_size, usual, "test");
    }
    assertThat(stored()).isEqualTo(streamed("{topK: 12}"));
  }
}
