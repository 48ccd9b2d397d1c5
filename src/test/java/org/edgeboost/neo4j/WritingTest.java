package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.Transaction;

class WritingTest {
  private final Client db = Client.karate();

  @ParameterizedTest
  @ValueSource(
      strings = {"{}", "{writeBatchSize: 0}", "{writeBatchSize: 1}", "{writeBatchSize: 40}"})
  void runWritesWhatTheStreamsReturn(String batches) {
    Record summary = db.one("CALL edgeboost.run(" + batches + ")");

    assertThat(db.written()).hasSize(34).isEqualTo(db.streamed(""));
    assertThat(db.writtenPairs()).isNotEmpty().isEqualTo(db.streamedPairs(""));
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(68);
    assertThat(summary.get("relationshipsWritten").asInt()).isEqualTo(db.writtenPairs().size());
    assertThat(summary.get("nodesSkipped").asInt()).isZero();
    assertThat(summary.get("atomic").asBoolean()).isEqualTo(!batches.matches(".*[1-9].*"));
    assertThat(
            db.table(
                "MATCH (a)-[r:CO_COMMUNITY]->(b) RETURN DISTINCT id(a) < id(b), size(keys(r))"))
        .containsExactly(List.of(true, 2L));
  }

  @Test
  void writeWritesOnlyWhatIsNamed() {
    Record summary = db.one("CALL edgeboost.write({}, {writeProperty: 'c'})");

    assertThat(db.table("MATCH (n) UNWIND keys(n) AS key RETURN DISTINCT key ORDER BY key"))
        .containsExactly(List.of("c"), List.of("faction"), List.of("id"));
    assertThat(db.number("MATCH ()-[r]->() RETURN count(r)")).isEqualTo(78);
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(34);
  }

  @Test
  void runningTwiceLeavesTheSameDatabaseAsRunningOnce() {
    Record first = db.one("CALL edgeboost.run()");
    List<List<Object>> once = db.dump();
    Record second = db.one("CALL edgeboost.run()");

    assertThat(db.dump()).isEqualTo(once);
    assertThat(second.get("relationshipsWritten")).isEqualTo(first.get("relationshipsWritten"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{writeBatchSize: 7}"})
  void aRerunReplacesTheEarlierResultAndWhatWasDoneToIt(String batches) {
    db.rows("CALL edgeboost.run({topK: 30, weightCutoff: 0.1, randomSeed: 1})");
    db.rows(
        """
        MATCH (a)-[r:CO_COMMUNITY]->(b) WHERE a.id % 2 = 0
        CREATE (a)-[twin:CO_COMMUNITY]->(b), (b)-[back:CO_COMMUNITY]->(a)
        SET twin = properties(r), back = properties(r) REMOVE r.weight""");
    db.rows("CALL edgeboost.run({topK: 3}, " + batches + ")");

    assertThat(db.written()).isEqualTo(db.streamed(""));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs("{topK: 3}"));

    db.rows("CALL edgeboost.run({topK: 0}, " + batches + ")");
    assertThat(db.writtenPairs()).isEmpty();
  }

  @Test
  void aRerunKeepsThePairsThatReachOutsideItsNodes() {
    db.rows("CALL edgeboost.run()");
    List<List<Object>> outside =
        db.writtenPairs().stream()
            .filter(pair -> (Long) pair.get(0) > 10 || (Long) pair.get(1) > 10)
            .toList();
    db.rows(
        """
        MATCH (n) WHERE n.id <= 10 WITH collect(n) AS few
        CALL edgeboost.run({nodes: few, topK: 0}) YIELD nodeCount RETURN nodeCount""");

    assertThat(db.writtenPairs()).isNotEmpty().isEqualTo(outside);
  }

  @Test
  void aTypeThatHoldsTheUsersOwnDataLosesNothing() {
    db.rows("MATCH ({id: 1})-[r]-() SET r.writtenBy = 'me', r.weight = 7");
    List<List<Object>> relationships = db.dump().subList(34, 34 + 78);
    db.rows("CALL edgeboost.run({writeRelationshipType: 'KNOWS'})");
    assertThat(db.dump()).containsAll(relationships).hasSizeGreaterThan(34 + 78);

    db.rows("CALL edgeboost.run({writeRelationshipType: 'KNOWS', topK: 0})");
    assertThat(db.dump()).containsAll(relationships).hasSize(34 + 78);
  }

  @Test
  void listedPairsOfTheOutputTypeAreRefusedAsInput() {
    db.rows("CALL edgeboost.run()");

    db.error(
            """
            MATCH ()-[r:CO_COMMUNITY]->() WITH collect(r) AS pairs
            CALL edgeboost.run({relationships: pairs}) YIELD nodeCount RETURN nodeCount""")
        .contains("'CO_COMMUNITY', which `relationships` also has as input");
  }

  @Test
  void aNodeOfASmallCommunityLosesItsValuesOnlyUnderOurNames() {
    db.rows("CREATE (:Member {id: 35, c: 'mine'})-[:KNOWS]->(:Member {id: 36})");
    db.rows("CALL edgeboost.run()");
    assertThat(db.writtenPairs()).anyMatch(pair -> pair.contains(35L));

    db.rows("CALL edgeboost.run({minCommunitySize: 3})");
    db.rows("CALL edgeboost.write({minCommunitySize: 3, writeProperty: 'c'})");

    assertThat(db.one("MATCH (n {id: 35}) RETURN properties(n)").get(0).asMap())
        .isEqualTo(Map.of("id", 35L, "c", "mine"));
    assertThat(db.written()).hasSize(34).isEqualTo(db.streamed("{minCommunitySize: 3}"));
    assertThat(db.writtenPairs())
        .noneMatch(pair -> pair.contains(35L))
        .isEqualTo(db.streamedPairs("{minCommunitySize: 3}"));
  }

  /** Cliques of the users 0 to 6 and 7 to 11, which are written, and then lose some edges. */
  private List<List<Object>> usersByIdAfterLosing(String edges, String keys) {
    String write = "CALL edgeboost.write({writeProperty: 'c', minCommunitySize: 4}, " + keys + ")";
    db.clear();
    db.load(12, List.of());
    db.rows("MATCH (a), (b) WHERE a.id < b.id AND (b.id < 7 OR a.id >= 7) CREATE (a)-[:L]->(b)");
    db.rows(write);
    db.rows("MATCH (n) SET n.yesterday = n.c");
    db.rows("MATCH (a)-[r]->() WHERE " + edges + " DELETE r");
    db.rows(write);
    return db.table("MATCH (n) WITH n ORDER BY n.id RETURN n.c AS c, collect(n.id) ORDER BY c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{writeBatchSize: 2}", "{seedProperty: 'c'}"})
  void noCommunityTakesAnIdThatStaysOnNodesOutsideIt(String keys) {
    assertThat(usersByIdAfterLosing("a.id < 7", keys))
        .containsExactly(
            List.of(0L, List.of(0L, 1L, 2L, 3L, 4L, 5L, 6L)),
            List.of(1L, List.of(7L, 8L, 9L, 10L, 11L)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "yesterday"})
  void aNodeThatLeavesASeededCommunityLosesItsId(String seeds) {
    db.rows("MATCH (n) SET n.yesterday = 0");

    assertThat(usersByIdAfterLosing("a.id = 0", "{seedProperty: '" + seeds + "'}"))
        .containsExactly(
            List.of(0L, List.of(1L, 2L, 3L, 4L, 5L, 6L)),
            List.of(1L, List.of(7L, 8L, 9L, 10L, 11L)),
            Arrays.asList(null, List.of(0L)));
  }

  @Test
  void aUsersOwnNumberOnASmallCommunityIsKeptAndAvoided() {
    db.rows("CREATE (:Member {id: 35, c: 1.0})");
    db.rows("CALL edgeboost.write({minCommunitySize: 2, writeProperty: 'c'})");

    assertThat(db.table("MATCH (n) WHERE n.c = 1 RETURN n.id")).containsExactly(List.of(35L));
  }

  @Test
  void pairsThatHaveLostTheirMarkAreNeitherReadNorDeleted() {
    List<List<Object>> clean = db.streamed("");
    long pairs = db.number("CALL edgeboost.run({jobId: 'marked'}) YIELD relationshipsWritten");
    db.rows("CALL edgeboost.stats({jobId: 'marked'})");
    db.rows("MATCH ()-[r:CO_COMMUNITY]->() REMOVE r.writtenBy");
    String listed =
        """
        MATCH ()-[r]->() WITH collect(r) AS all
        CALL edgeboost.stats({relationships: all}) YIELD relationshipCount RETURN relationshipCount""";
    String edges = "CALL edgeboost.stats($0) YIELD relationshipCount";

    assertThat(db.streamed("{jobId: 'unmarked'}")).isEqualTo(clean);
    assertThat(db.streamed("{nodeLabels: 'Member'}")).isEqualTo(clean);
    assertThat(db.number(listed)).isEqualTo(78);
    assertThat(db.server().log())
        .contains("[unmarked] edgeboost.stream :: The relationships 'CO_COMMUNITY' were skipped")
        .doesNotContain("[marked] edgeboost.stats :: The relationships");
    assertThat(db.number(edges, Map.of("relationshipTypes", "CO_COMMUNITY"))).isEqualTo(pairs);

    db.rows("CALL edgeboost.run({topK: 0})");
    db.rows("MATCH ()-[r:KNOWS]->() DELETE r");
    assertThat(db.number(edges, Map.of())).as("as the only type").isEqualTo(pairs);
    assertThat(db.number(listed)).isEqualTo(pairs);
  }

  @Test
  void aStreamCanFeedTheUsersOwnBatches() {
    db.rows(
        """
        CALL edgeboost.stream() YIELD node, communityId, confidence
        CALL (*) { SET node.edgeboostCommunity = communityId, node.edgeboostConfidence = confidence }
        IN TRANSACTIONS OF 5 ROWS""");

    assertThat(db.written()).hasSize(34).isEqualTo(db.streamed(""));
  }

  @Test
  void aRollbackLeavesNothing() {
    List<List<Object>> before = db.dump();
    try (Session session = db.session();
        Transaction transaction = session.beginTransaction()) {
      transaction.run("CALL edgeboost.run()").consume();
      assertThat(
              transaction
                  .run("MATCH (n) RETURN count(n.edgeboostCommunity)")
                  .single()
                  .get(0)
                  .asInt())
          .isEqualTo(34);
      transaction.rollback();
    }
    assertThat(db.dump()).isEqualTo(before);
  }

  @Test
  void twoRunsInOneTransactionLeaveOneResultOnNodesThatItCreated() {
    db.rows(
        """
        CREATE (:Member {id: 35})-[:KNOWS]->(:Member {id: 36}) WITH 1 AS one
        CALL edgeboost.run({randomSeed: 3, topK: 20}) YIELD nodeCount
        CALL edgeboost.run() YIELD exact RETURN exact""");

    assertThat(db.written()).hasSize(36).isEqualTo(db.streamed(""));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(""));
  }

  @Test
  void aViolatedConstraintLeavesNothing() {
    List<List<Object>> before = db.dump();
    db.rows("CREATE CONSTRAINT one FOR (n:Member) REQUIRE n.edgeboostCommunity IS UNIQUE");
    try {
      db.error("CALL edgeboost.run()")
          .contains("breaks a constraint, so nothing is written", "edgeboostCommunity");
    } finally {
      db.rows("DROP CONSTRAINT one");
    }
    assertThat(db.dump()).isEqualTo(before);
  }

  @Test
  void aConstraintThatABatchViolatesLeavesTheEarlierBatches() {
    db.rows("CREATE CONSTRAINT one FOR (n:Member) REQUIRE n.edgeboostCommunity IS UNIQUE");
    try {
      db.error("CALL edgeboost.run({writeBatchSize: 1})")
          .contains("breaks a constraint, so only earlier batches are written");
    } finally {
      db.rows("DROP CONSTRAINT one");
    }
    assertThat(db.written()).hasSizeBetween(1, 2).isSubsetOf(db.streamed(""));

    db.rows("CALL edgeboost.run({writeBatchSize: 1})");
    assertThat(db.written()).isEqualTo(db.streamed(""));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs(""));
  }

  @Test
  void batchesRefuseACallerThatHasWritten() {
    db.error(
            "CREATE () WITH 1 AS one CALL edgeboost.run({writeBatchSize: 5}) YIELD exact RETURN exact")
        .contains("`writeBatchSize`", "Commit first");
    assertThat(db.written()).isEmpty();
  }

  @Test
  void aReadOnlyTransactionStreamsButDoesNotWrite() {
    SessionConfig reading = SessionConfig.builder().withDefaultAccessMode(AccessMode.READ).build();
    try (Session session = db.server().driver().session(reading)) {
      assertThat(session.run("CALL edgeboost.stream({jobId: 'allowed'})").list()).hasSize(34);
      assertThat(session.run("CALL edgeboost.run.estimate()").list()).hasSize(1);
      for (String keys : List.of("{jobId: 'refused'}", "{jobId: 'refused', writeBatchSize: 5}")) {
        Client.errorOf(() -> session.run("CALL edgeboost.run(" + keys + ")").consume())
            .contains("Writing in read access mode not allowed");
      }
    }
    assertThat(db.server().log())
        .contains("[allowed] edgeboost.stream :: reading")
        .doesNotContain("[refused] edgeboost.run :: reading");
    assertThat(db.written()).isEmpty();
  }

  @Test
  void oddNamesStayPlainNames() {
    db.rows(
        """
        MATCH (a)-[:KNOWS]->(b) SET a:`it's a ``label`` 人`, b:`it's a ``label`` 人`
        CREATE (a)-[:`знает "well"` {`%s }) //`: 2}]->(b)""");
    String property = "x` = 1 DETACH DELETE n //";
    String type = "R`]->() DELETE (\n) 🙂";
    db.rows(
        "CALL edgeboost.write($0)",
        Map.of(
            "nodeLabels", "it's a `label` 人",
            "relationshipTypes", "знает \"well\"",
            "relationshipWeightProperty", "%s }) //",
            "writeProperty", property,
            "confidenceProperty", " ",
            "writeRelationshipType", type));

    assertThat(db.table("MATCH (n) RETURN n.id AS id, n[$0], n[' '] ORDER BY id", property))
        .isEqualTo(db.streamed(""));
    assertThat(db.number("MATCH ()-[r]->() WHERE type(r) = $0 RETURN count(r)", type))
        .isEqualTo(db.streamedPairs("").size());
  }

  @Test
  void seedsKeepIdsStableWhileTheGraphChanges() {
    String nightly = "CALL edgeboost.write({writeProperty: 'nightly', seedProperty: 'nightly'})";
    String ids = "MATCH (n:Member) RETURN n.id AS id, n.nightly ORDER BY id";
    db.clear();
    db.rows(
        """
        UNWIND [1, 4] AS id
        CREATE (a:Member {id: id})-[:KNOWS]->(:Member {id: id + 1})-[:KNOWS]->(:Member {id: id + 2})
          -[:KNOWS]->(a)""");
    db.rows(nightly);
    db.rows("MATCH (n) SET n.nightly = n.nightly + 100");
    List<List<Object>> before = db.table(ids);
    // A larger community, which without seeds would take the id 0.
    db.rows("CREATE (hub:New) WITH hub UNWIND range(1, 5) AS i CREATE (hub)-[:KNOWS]->(:New)");
    db.rows(nightly);

    assertThat(db.table(ids)).isEqualTo(before);
    assertThat(db.table("MATCH (n:New) RETURN DISTINCT n.nightly")).containsExactly(List.of(102L));
    assertThat(
            db.table(
                """
                CALL edgeboost.memberships.stream({seedProperty: 'nightly'}) YIELD node, communityId
                RETURN DISTINCT node.nightly = communityId"""))
        .containsExactly(List.of(true));
  }
}
