package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.graphdb.event.TransactionEventListenerAdapter;
import org.neo4j.kernel.internal.event.GlobalTransactionEventListeners;

/**
 * What users have put on a stored tree outlasts interruptions, races, reloads and other tenants.
 */
class TreeRerunsTest {
  private static final String WRITE =
      "CALL edgeboost.write({writeProperty: 'c', writeCommunityLabel: 'Topic', iterations: 4}, {%s})";
  private static final String SEEDED = "seedProperty: 'c'";
  private static final String NOTE =
      "MATCH (t:Topic) SET t.summary = t.communityId, t.noted = t.changedAt";
  private static final String CHAIN = "MATCH (a), (b) WHERE b.id = a.id + 1 MERGE (a)-[:L]->(b)";
  private static final String TOPICS =
      "MATCH (t:Topic) RETURN elementId(t) AS node, properties(t) ORDER BY node";

  private final Client db = Client.empty();

  private void write(String keys) {
    db.rows(WRITE.formatted(keys));
  }

  /** Joins the nodes for which an expression of {@code n.id} is the same. */
  private void cliques(String type, String group) {
    db.rows(
        """
        MATCH (n) WHERE n.id IS NOT NULL WITH %s AS g, collect(n) AS all
        UNWIND all AS a UNWIND all AS b WITH a, b WHERE a.id < b.id MERGE (a)-[:%s]->(b)"""
            .formatted(group, type));
  }

  /** Two tenants with two groups of 8 each, which {@code maxCommunitySize: 4} makes two levels. */
  private void tenants() {
    db.load(32, List.of());
    db.rows("MATCH (n) WHERE n.id < 16 SET n:A");
    db.rows("MATCH (n) WHERE n.id >= 16 SET n:B");
    cliques("L", "n.id / 8");
  }

  private void reload(String condition) {
    db.rows(
        "MATCH (n:Node) WHERE %s CREATE (m:Node) SET m = properties(n) DETACH DELETE n"
            .formatted(condition));
    db.rows("MATCH (n:Node) WHERE n.id < 16 SET n:A");
    db.rows("MATCH (n:Node) WHERE n.id >= 16 SET n:B");
    cliques("L", "n.id / 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "communityCount: 1 | seedProperty: 'c', communityCount: 1",
        "communityCount: 2 | seedProperty: 'c', includeIntermediateCommunities: true, minCommunitySize: 4",
        "gamma: 1 | seedProperty: 'c', warmStart: true, maxCommunitySize: 5",
        "gamma: 1 | communityCount: 2"
      })
  void theRerunOfBatchesThatFailedAnywhereEndsAsTheyWouldHave(String first, String second) {
    db.load(30, List.of());
    cliques("OLD", "n.id / 6");
    cliques("NEW", "[0, 1, 1, 2, 2, 3, 4, 5, 6, 6][n.id / 3] + CASE n.id WHEN 2 THEN 1 ELSE 0 END");
    db.rows("MATCH (a), (b) WHERE b.id = a.id + 1 CREATE (a)-[:OLD]->(b), (a)-[:NEW]->(b)");
    String keys = "relationshipTypes: 'NEW', writeBatchSize: 14, " + second;
    List<List<List<Object>>> expected = null;

    for (int commits = 0; ; commits++) {
      db.rows("MATCH (n) REMOVE n.c WITH n WHERE n.id IS NULL DETACH DELETE n");
      write("relationshipTypes: 'OLD', " + first);
      db.rows(NOTE);
      boolean interrupted = commits > 0 && failsAfter(commits, keys);
      if (interrupted && commits % 2 == 0) {
        failsAfter(1, keys);
      }
      if (commits > 0 && !interrupted) {
        assertThat(commits).isGreaterThan(4);
        return;
      }
      write(keys);

      List<List<List<Object>>> state =
          List.of(
              db.writtenTree(),
              db.table(
                  "MATCH (n) RETURN n {.*, changedAt: n.changedAt > n.noted, noted: 0} ORDER BY n.id, n.communityId"));
      expected = expected == null ? state : expected;
      assertThat(state).as("after %d batches", commits).isEqualTo(expected);
      assertThat(db.number("MATCH (t:Topic) RETURN count(t.summary)")).isPositive();
      assertThat(db.number("MATCH (t) RETURN count(t.edgeboostUnfinishedWrite)")).isZero();
    }
  }

  /** Lets so many commits of a write through, and tells whether it had another. */
  private boolean failsAfter(int commits, String keys) {
    AtomicInteger left = new AtomicInteger(commits);
    TransactionEventListenerAdapter<Object> trap =
        new TransactionEventListenerAdapter<>() {
          @Override
          public Object beforeCommit(
              TransactionData data, org.neo4j.graphdb.Transaction batch, GraphDatabaseService in) {
            if (left.getAndDecrement() <= 0) {
              throw new IllegalStateException("interrupted");
            }
            return null;
          }
        };
    GlobalTransactionEventListeners listeners =
        db.database()
            .getDependencyResolver()
            .resolveDependency(GlobalTransactionEventListeners.class);
    listeners.registerTransactionEventListener("neo4j", trap);
    try {
      write(keys);
      return false;
    } catch (Neo4jException e) {
      assertThat(left).as(e.getMessage()).hasNegativeValue();
      return true;
    } finally {
      listeners.unregisterTransactionEventListener("neo4j", trap);
    }
  }

  @Test
  void aNodeThatAnInterruptedWriteCreatedIsKept() {
    tenants();
    assertThat(failsAfter(3, SEEDED + ", writeBatchSize: 6")).isTrue();
    db.rows(NOTE);
    List<Object> noted = db.table(TOPICS).stream().map(row -> row.get(0)).toList();

    write(SEEDED);

    assertThat(db.table(TOPICS)).extracting(row -> row.get(0)).containsAll(noted).hasSize(4);
    assertThat(db.writtenTree()).isEqualTo(db.streamedTree("{iterations: 4}"));
  }

  /** Neo4j gives the ids of deleted nodes to others, for which the swap stands. */
  @Test
  void nodesThatWereReloadedAfterAnInterruptionKeepTheirOwnSeeds() {
    tenants();
    write(SEEDED);
    db.rows("MATCH (t:Topic) SET t.stability = 0");
    assertThat(failsAfter(1, SEEDED + ", writeBatchSize: 6")).isTrue();
    db.rows("MATCH (n:B) SET n.c = 5 - n.c WITH n MATCH (n)-[link:IN_COMMUNITY]->() DELETE link");
    String ids = "MATCH (n:Node) RETURN n.c ORDER BY n.id";
    List<List<Object>> before = db.table(ids);

    write(SEEDED);

    assertThat(db.table(ids)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1", "1, 5"})
  void twoWritesAtOnceLeaveTheTreeOfTheLater(int firstSize, int secondSize) {
    tenants();
    List<CompletableFuture<List<Record>>> runs;
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {id: 20}) SET n.gate = true").consume();
      CompletableFuture<List<Record>> first =
          db.inBackground(WRITE.formatted("maxCommunitySize: 4, writeBatchSize: " + firstSize));
      Client.awaitBlocked(1);
      runs = List.of(first, db.inBackground(WRITE.formatted("writeBatchSize: " + secondSize)));
      Client.awaitBlocked(2);
    }
    runs.forEach(CompletableFuture::join);

    assertThat(db.writtenTree()).isEqualTo(db.streamedTree("{iterations: 4}"));
    assertThat(db.number("MATCH (t) RETURN count(t.edgeboostUnfinishedWrite)")).isZero();
  }

  @Test
  void aTenantDoesNotWaitForAnother() {
    tenants();
    try (Session session = db.session();
        Transaction open = session.beginTransaction()) {
      open.run(WRITE.formatted("nodeLabels: 'A'")).consume();

      write("nodeLabels: 'B', writeBatchSize: 5");
    }

    assertThat(db.number("MATCH (t:Topic) RETURN sum(t.size)")).isEqualTo(16);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n.id < 8", "n.id < 6", "n.id < 16", "n.id >= 16", "true"})
  void reloadedMembersKeepTheirCommunitiesWhicheverTenantRunsFirst(String reloaded) {
    tenants();
    List<String> jobs =
        List.of("nodeLabels: 'A', " + SEEDED, "nodeLabels: 'B', firstCommunityId: 100, " + SEEDED);
    jobs.forEach(this::write);
    db.rows(NOTE);
    List<List<Object>> before = db.table(TOPICS);
    reload(reloaded);

    jobs.forEach(this::write);

    assertThat(db.table(TOPICS)).hasSize(4).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"maxCommunitySize: 4", "communityCount: 1, includeIntermediateCommunities: true"})
  void reloadedMembersKeepTheLevelsThatTheirIdsTell(String keys) {
    tenants();
    db.rows(CHAIN);
    write(SEEDED + ", warmStart: true, " + keys);
    String members = "COLLECT { MATCH (n:Node)-[:IN_COMMUNITY*]->(t) RETURN n.id ORDER BY n.id }";
    db.rows("MATCH (t:Topic) SET t.summary = " + members);
    // How a level cuts a clique depends on the order of the nodes, which a reload changes.
    String notes =
        "MATCH (t:Topic) WHERE (t.chosen OR t.size = 8) AND t.summary = %s".formatted(members)
            + " RETURN DISTINCT t.summary AS summary ORDER BY summary";
    List<List<Object>> before = db.table(notes);
    reload("true");
    db.rows(CHAIN);

    write(SEEDED + ", warmStart: true, " + keys);

    assertThat(db.table(notes)).isEqualTo(before).hasSizeGreaterThan(4);
  }

  @Test
  void aCommunityWhoseMembersWereDeletedIsRemovedUnlessItMayBeAnothers() {
    tenants();
    write("nodeLabels: 'A'");
    db.rows("MATCH (n) WHERE n.id < 8 DETACH DELETE n");
    write("nodeLabels: 'A'");
    assertThat(db.number("MATCH (t:Topic) RETURN count(t)")).isEqualTo(1);

    write("nodeLabels: 'B', firstCommunityId: 100");
    db.rows("MATCH (n) WHERE n.id >= 24 DETACH DELETE n");
    List<List<Object>> before = db.table(TOPICS);
    write("nodeLabels: 'A'");
    assertThat(db.table(TOPICS)).hasSize(3).isEqualTo(before);

    write(SEEDED);
    assertThat(db.number("MATCH (t:Topic) RETURN count(t)")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seedProperty: 's'",
        "seedProperty: 's', maxCommunitySize: 4",
        "seedProperty: 's', firstCommunityId: 50, communityCount: 5",
        "seedProperty: 'c', includeIntermediateCommunities: true, communityCount: 1, minCommunitySize: 9"
      })
  void anIdenticalRerunChangesNoId(String keys) {
    tenants();
    db.rows("MATCH (n) WHERE n.id < 8 SET n.s = 3");
    db.rows(CHAIN);
    write(keys);
    List<List<Object>> before = db.dump();

    write(keys);

    assertThat(db.dump()).isEqualTo(before);
    assertThat(
            db.streamedTree(
                "{iterations: 4, "
                    + keys.replace("includeIntermediateCommunities: true,", "")
                    + "}"))
        .isEqualTo(db.writtenTree());
    assertThat(
            db.table(
                "CALL edgeboost.stream({iterations: 4, %s}) YIELD node, communityId".formatted(keys)
                    + " RETURN DISTINCT communityId = ([] + node.c)[-1]"))
        .containsExactly(List.of(true));
  }

  @Test
  void newIdsDoNotStartOverUnasked() {
    tenants();
    db.rows("MATCH (n) WHERE n.id < 8 SET n.s = $0", Long.MAX_VALUE);
    String ids =
        "CALL edgeboost.stream({seedProperty: 's'}, {%s}) YIELD communityId AS id RETURN DISTINCT id ORDER BY id";

    db.error(ids.formatted("")).contains("no room above " + Long.MAX_VALUE, "firstCommunityId");
    assertThat(db.table(ids.formatted("nodeLabels: 'A', firstCommunityId: 7")))
        .containsExactly(List.of(7L), List.of(Long.MAX_VALUE));

    db.rows("MATCH (n) WHERE n.id < 8 SET n.s = $0", Long.MAX_VALUE - 1);
    assertThat(db.table(ids.formatted("nodeLabels: 'A'")))
        .containsExactly(List.of(Long.MAX_VALUE - 1), List.of(Long.MAX_VALUE));
  }
}
