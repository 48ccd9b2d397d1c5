package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

/** The tree that {@code writeCommunityLabel} stores. */
class StoredTreeTest {
  private static final String WRITE =
      "CALL edgeboost.write({writeProperty: 'c', writeCommunityLabel: 'Topic'}, %s)";
  private static final String SEEDED = "{seedProperty: 'c'}";
  private static final String NOTE =
      """
      MATCH (member:Entity)-[:IN_COMMUNITY*]->(c:Topic)
      WITH c, min(member.subtopic) AS first, count(*) AS size SET c.summary = first + '/' + size""";

  private Client db;

  @BeforeEach
  void load() {
    db = Client.with("hierarchy-levels");
  }

  private void write(String keys) {
    db.rows(WRITE.formatted(keys));
  }

  private void assertStored(String keys) {
    assertThat(db.writtenTree()).isNotEmpty().isEqualTo(db.streamedTree(keys));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 25})
  void aRerunReplacesTheTree(int batchSize) {
    for (String keys : List.of("gamma: 20", "gamma: 1", "minCommunitySize: 50", "gamma: 5")) {
      write("{%s, writeBatchSize: %d}".formatted(keys, batchSize));

      assertStored("{" + keys + "}");
    }
  }

  @Test
  void theTreeIsNeverInput() {
    List<String> calls =
        List.of(
            "WITH {} AS graph",
            "WITH {nodeLabels: ['Entity', 'Topic'], relationshipTypes: ['RELATED', 'IN_COMMUNITY']} AS graph",
            "MATCH (n) WITH {nodes: collect(n)} AS graph",
            "MATCH ()-[r]->() WITH {relationships: collect(r)} AS graph",
            "MATCH (a)-->(b) WITH {relationships: collect({source: a, target: b})} AS graph");
    String stats =
        " CALL edgeboost.stats(graph, {iterations: 5}) YIELD nodeCount, relationshipCount, modularity RETURN nodeCount, relationshipCount, modularity";
    List<List<Object>> before = db.table(calls.get(0) + stats);

    write("{}");

    for (String call : calls) {
      assertThat(db.table(call + stats)).as(call).isEqualTo(before);
    }
    assertThat(
            db.table(
                    "MATCH ()-[r:IN_COMMUNITY]->() WITH {relationships: collect(r)} AS graph"
                        + stats)
                .get(0))
        .startsWith(0L, 0L);
    assertThat(db.number("CALL edgeboost.stats.estimate() YIELD nodeCount")).isEqualTo(400);
  }

  @Test
  void theUsersOwnNodesAndRelationshipsOfThoseNamesAreReadAndKept() {
    db.rows("CREATE (:Topic {name: 'alone', level: 0, communityId: 0})");
    db.rows("MATCH (n {i: 0}) CREATE (n)-[:IN_COMMUNITY {since: 1}]->(:Topic {name: 'mine'})");

    write("{gamma: 5}");
    Record summary = db.one(WRITE.formatted("{}"));

    assertThat(summary.get("nodeCount").asInt()).isEqualTo(402);
    assertStored("{}");
    assertThat(db.table("MATCH ({i: 0})-[r:IN_COMMUNITY {since: 1}]->(t:Topic) RETURN t.name"))
        .containsExactly(List.of("mine"));
    assertThat(
            db.number("MATCH (t:Topic {name: 'alone', level: 0, communityId: 0}) RETURN count(t)"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {SEEDED, "{seedProperty: 'c', warmStart: true, writeBatchSize: 40}"})
  void aCommunityThatPersistsKeepsItsNodeAndItsId(String keys) {
    write(keys);
    db.rows(NOTE);
    String noted =
        "MATCH (c:Topic) WHERE c.summary =~ '.*/(20|100)' AND c.summary <> '19/20' RETURN elementId(c) AS node, c.communityId, c.summary ORDER BY node";
    List<List<Object>> before = db.table(noted);
    db.rows("MATCH (n:Entity) WHERE n.subtopic = 19 OR n.i = 0 DETACH DELETE n");
    db.rows(
        "MATCH (n:Entity) WHERE 20 <= n.i < 30 WITH collect(n) AS all CREATE (new:Entity) FOREACH (n IN all | CREATE (new)-[:RELATED]->(n))");

    write(keys);

    // Where a level goes, a community that stood on two of them keeps one of its nodes.
    assertThat(db.table(noted))
        .isSubsetOf(before)
        .extracting(row -> row.get(2))
        .hasSizeGreaterThan(20)
        .containsAll(before.stream().map(row -> row.get(2)).toList());
    assertThat(db.rows("MATCH (c:Topic {summary: '19/20'}) RETURN c")).isEmpty();
    assertStored(keys.replace(", writeBatchSize: 40", ""));
  }

  @Test
  void aSummaryFollowsItsMembersWhereAnotherLevelIsChosen() {
    write(SEEDED);
    db.rows(NOTE);

    write("{seedProperty: 'c', gamma: 5}");

    assertThat(
            db.number(
                "MATCH (c:Topic {chosen: true}) WHERE c.summary ENDS WITH '/20' RETURN count(c)"))
        .isGreaterThan(15);
    assertThat(
            db.number(
                "MATCH (c:Topic {size: 100}) WHERE c.summary ENDS WITH '/100' RETURN count(c)"))
        .isEqualTo(4);
    assertStored("{seedProperty: 'c', gamma: 5}");
  }

  @Test
  void withoutSeedsOnlyTheSameMembersKeepANode() {
    write("{}");
    db.rows(NOTE);
    db.rows("MATCH (n:Entity {i: 0}) DETACH DELETE n");

    write("{}");

    assertThat(
            db.table(
                "MATCH (c:Topic) WHERE c.size IN [99, 100] AND c.chosen RETURN c.size AS size, count(c.summary) ORDER BY size"))
        .containsExactly(List.of(99L, 0L), List.of(100L, 3L));
  }

  @Test
  void anEndedCommunityThatTheUserHasLinkedToLeavesTheTreeButStays() {
    write(SEEDED);
    db.rows(
        "MATCH ({i: 399})-[:IN_COMMUNITY*]->(c:Topic {chosen: true}) SET c.summary = 'old' CREATE (:Report)-[:ABOUT]->(c)");
    db.rows("MATCH (n:Entity {topic: 3}) DETACH DELETE n");

    write(SEEDED);

    assertStored(SEEDED);
    assertThat(
            db.table(
                "MATCH (:Report)-[:ABOUT]->(c) RETURN labels(c), c.summary, c.c, COUNT { (c)--() }"))
        .containsExactly(Arrays.asList(List.of(), "old", null, 1L));
  }

  @Test
  void aRunOnSomeNodesLeavesTheCommunitiesOfTheOthers() {
    String part =
        "MATCH (n:Entity) WHERE n.topic / 2 = $0 WITH collect(n) AS own "
            + WRITE.formatted("{nodes: own, gamma: $1, firstCommunityId: 1000 * $0}")
            + " YIELD nodeCount RETURN nodeCount";
    db.rows(part, 0, 1);
    List<List<Object>> first = db.writtenTree();

    db.rows(part, 1, 10);
    db.rows(part, 1, 1);

    assertThat(db.writtenTree().stream().filter(row -> (Long) row.get(1) < 1000)).isEqualTo(first);
    assertThat(db.number("MATCH (c:Topic {chosen: true}) RETURN sum(c.size)")).isEqualTo(400);
  }

  @Test
  void treesOfTwoLabelsStandSideBySide() {
    write("{}");
    List<List<Object>> topics = db.writtenTree();

    db.rows("CALL edgeboost.write({writeProperty: 'd', writeCommunityLabel: 'a ` b', gamma: 20})");

    assertThat(db.writtenTree()).isEqualTo(topics);
    assertThat(db.number("MATCH (c:`a `` b` {level: 0}) RETURN sum(c.size)")).isEqualTo(400);
  }

  @Test
  void aRollbackLeavesTheEarlierTree() {
    write("{}");
    List<List<Object>> before = db.dump();

    try (Session session = db.session();
        Transaction undone = session.beginTransaction()) {
      undone.run(WRITE.formatted("{gamma: 20}")).consume();
    }

    assertThat(db.dump()).isEqualTo(before);
  }

  @Test
  void aRerunCompletesBatchesThatWereTerminated() {
    write("{gamma: 20}");
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other
          .run("MATCH (n:Entity) WITH n ORDER BY id(n) SKIP 250 LIMIT 1 SET n.gate = true")
          .consume();
      CompletableFuture<List<Record>> run =
          db.inBackground(WRITE.formatted("{writeBatchSize: 30}"));
      Client.awaitBlocked(1);
      db.terminateCalls();
      Client.errorOf(() -> Client.outcome(run)).contains("terminated");
    }
    assertThat(db.writtenTree()).isNotEqualTo(db.streamedTree("{}"));
    assertThat(db.table("MATCH (n:Entity) RETURN DISTINCT COUNT { (n)-[:IN_COMMUNITY]->() }"))
        .containsExactly(List.of(1L));

    write("{writeBatchSize: 30}");

    assertStored("{}");
  }

  @Test
  void twoRunsAtOnceLeaveTheTreeOfOne() {
    List<String> keys = List.of("{gamma: 1}", "{gamma: 20}");
    List<CompletableFuture<List<Record>>> runs;
    try (Session session = db.session();
        Transaction gate = session.beginTransaction()) {
      gate.run("MATCH (n {i: 20}) SET n.gate = true").consume();
      runs = keys.stream().map(key -> db.inBackground(WRITE.formatted(key))).toList();
      Client.awaitBlocked(2);
    }
    runs.forEach(CompletableFuture::join);

    assertThat(db.writtenTree()).isIn(keys.stream().map(db::streamedTree).toList());
  }

  /** As where a community of an earlier batch takes the id of a projected node that was deleted. */
  @Test
  void aNodeThatHasTurnedIntoACommunityIsNoMember() {
    CompletableFuture<List<Record>> run;
    try (Session session = db.session();
        Transaction other = session.beginTransaction()) {
      other.run("MATCH (n {i: 300}) SET n.writtenBy = 'edgeboost'").consume();
      run = db.inBackground(WRITE.formatted("{writeBatchSize: 100}"));
      Client.awaitBlocked(1);
      other.commit();
    }

    assertThat(run.join().get(0).get("nodesSkipped").asInt()).isEqualTo(1);
    assertThat(db.table("MATCH (n {i: 300}) RETURN n.c, COUNT { (n)-[:IN_COMMUNITY]-() }"))
        .containsExactly(Arrays.asList(null, 0L));
  }

  @Test
  void communitiesThatWereEditedOrDeletedAreMended() {
    write(SEEDED);
    db.rows("MATCH (c:Topic {communityId: 0}) DETACH DELETE c");
    db.rows("MATCH (c:Topic {communityId: 5}) SET c.level = 'top', c.communityId = null");
    db.rows("MATCH (c:Topic {communityId: 6}) SET c.size = -1, c.chosen = 7");

    write(SEEDED);

    assertStored(SEEDED);
  }
}
