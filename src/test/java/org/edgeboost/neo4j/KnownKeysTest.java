package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Known groups, decisions and distinct values, on the database itself. */
class KnownKeysTest {
  private static final String DECIDED = "mustLinkTypes: 'SAME', cannotLinkTypes: 'OTHER'";
  private static final String GROUPS =
      "MATCH (n:Member) WHERE n.group IS NOT NULL RETURN n.id AS id, n.group ORDER BY id";

  /** The two leaders are known. 5 and 30 are said to be alike, and the friends 2 and 4 not. */
  private static Client club() {
    Client db = Client.karate();
    db.rows("MATCH (n:Member) WHERE n.id IN [1, 34] SET n.known = n.faction");
    db.rows(
        """
        MATCH (a {id: 5}), (b {id: 30}), (c {id: 2}), (d {id: 4})
        CREATE (a)-[:SAME]->(b), (d)-[:OTHER]->(c)""");
    return db;
  }

  private static Map<Object, Object> communities(List<List<Object>> rows) {
    return rows.stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{%s}",
        "{relationshipTypes: 'KNOWS', %s}",
        "{relationshipTypes: ['KNOWS', 'SAME'], nodeLabels: 'Member', %s}",
        "{relationships: COLLECT { MATCH ()-[r]->() RETURN r }, %s}",
        "{relationships: COLLECT { MATCH (a)-[:KNOWS]->(b) RETURN {source: a, target: b} }, %s}"
      })
  void decisionsHoldAndAreNoEdgesHoweverTheGraphIsGiven(String graph) {
    Client db = club();
    List<List<Object>> rows = db.streamed(graph.formatted(DECIDED));
    Map<Object, Object> community = communities(rows);
    assertThat(community.get(5L)).isEqualTo(community.get(30L));
    assertThat(community.get(2L)).isNotEqualTo(community.get(4L));
    assertThat(rows).isEqualTo(db.streamed("{" + DECIDED + "}"));
    String stats = "CALL edgeboost.stats(%s) YIELD relationshipCount RETURN relationshipCount";
    assertThat(db.number(stats.formatted(graph.formatted(DECIDED)))).isEqualTo(78);
  }

  @Test
  void aDecisionNeedsNoWeightAndCountsOnlyBetweenNodesThatAreRead() {
    Client db = club();
    db.rows("MATCH ()-[r:KNOWS]->() SET r.w = 2");
    String keys = "{nodeLabels: 'Member', relationshipWeightProperty: 'w', " + DECIDED + "}";
    List<List<Object>> before = db.streamed(keys);
    db.rows("MATCH (c {id: 2}), (d {id: 4}) CREATE (c)-[:SAME]->(:Outsider)-[:SAME]->(d)");
    assertThat(db.streamed(keys)).isEqualTo(before);
  }

  @Test
  void aWarmStartUndoesNoDecision() {
    Client db = club();
    db.rows("CALL edgeboost.run({relationshipTypes: 'KNOWS'})");
    assertThat(communities(db.written()).get(5L)).isNotEqualTo(communities(db.written()).get(30L));
    db.rows(
        "CALL edgeboost.run({seedProperty: 'edgeboostCommunity', warmStart: true, "
            + DECIDED
            + "})");
    Map<Object, Object> community = communities(db.written());
    assertThat(community.get(5L)).isEqualTo(community.get(30L));
    assertThat(community.get(2L)).isNotEqualTo(community.get(4L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"communities", "coCommunity", "memberships", "links", "thresholds"})
  void everyStreamTakesWhatIsKnown(String stream) {
    Client db = club();
    String call = "CALL edgeboost.%s.stream({relationshipTypes: 'KNOWS'%s})";
    assertThat(db.table(call.formatted(stream, ", knownProperty: 'known', " + DECIDED)))
        .isNotEmpty()
        .isNotEqualTo(db.table(call.formatted(stream, "")));
  }

  @Test
  void aContradictionNamesTheNodesByTheirIds() {
    Client db = club();
    Record ends =
        db.one("MATCH (a {id: 1}), (b {id: 34}) CREATE (a)-[:SAME]->(b) RETURN id(a), id(b)");
    db.error("CALL edgeboost.stats({knownProperty: 'known', mustLinkTypes: 'SAME'})")
        .containsPattern("\\b" + ends.get(0) + "\\b")
        .containsPattern("\\b" + ends.get(1) + "\\b");
  }

  @Test
  void noCommunityHasTwoRecordsOfOneSource() {
    assertThat(
            Client.with("one-record-per-source")
                .table(
                    """
                    CALL edgeboost.stream({relationshipWeightProperty: 'p', distinctProperty: 'source'})
                    YIELD node, communityId
                    WITH communityId, count(*) - count(DISTINCT node.source) AS clashes,
                      count(DISTINCT node.person) AS people
                    RETURN count(*), max(clashes), max(people)"""))
        .containsExactly(List.of(30L, 0L, 1L));
  }

  @Test
  void theStreamGivesEachNodeTheKnownValueOfItsCommunity() {
    Client db = club();
    db.rows(
        "CREATE (:Member {id: 35}), (:Member {id: 36, known: 7.0}), (:Member {id: 37, known: 7})");
    db.rows("CREATE (:Member {id: 38, known: ' '}), (:Member {id: 39, known: ' '})");
    assertThat(
            db.table(
                """
                CALL edgeboost.stream({relationshipTypes: 'KNOWS', knownProperty: 'known'})
                YIELD node, communityId, knownGroup WHERE node.id IN [2, 33] OR node.id > 34
                WITH * ORDER BY node.id
                WITH communityId, collect(node.id) AS ids, collect(knownGroup) AS groups
                RETURN ids, groups ORDER BY ids"""))
        .containsExactly(
            List.of(List.of(2L), List.of("Mr. Hi")),
            List.of(List.of(33L), List.of("Officer")),
            List.of(List.of(35L), List.of()),
            List.of(List.of(36L, 37L), List.of(7L, 7L)),
            List.of(List.of(38L), List.of()),
            List.of(List.of(39L), List.of()));
  }

  @Test
  void aKnownNodeOutsideTheResultLabelsStillNamesItsCommunity() {
    Client db = club();
    db.rows("MATCH (n) WHERE n.id IN [2, 33] SET n:Asked");
    assertThat(
            db.table(
                """
                CALL edgeboost.stream({relationshipTypes: 'KNOWS', knownProperty: 'known', resultLabels: 'Asked'})
                YIELD node, knownGroup RETURN knownGroup ORDER BY node.id"""))
        .containsExactly(List.of("Mr. Hi"), List.of("Officer"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void aRerunWritesTheKnownGroupsAndRemovesStaleOnes(int batchSize) {
    Client db = club();
    db.rows("CREATE (:Member {id: 35, known: 3})-[:KNOWS]->(:Member {id: 36})");
    String keys = "relationshipTypes: 'KNOWS', knownProperty: 'known'";
    String run =
        "CALL edgeboost.run({%s, knownGroupProperty: 'group', writeBatchSize: $0})".formatted(keys);
    db.rows(run, batchSize);
    assertThat(db.table(GROUPS)).contains(List.of(36L, 3L), List.of(2L, "Mr. Hi"));

    db.rows("MATCH (n {id: 35}) REMOVE n.known");
    Record summary = db.one(run, batchSize);
    List<List<Object>> groups = db.table(GROUPS);
    assertThat(communities(groups)).doesNotContainKeys(35L, 36L);
    assertThat(groups)
        .isEqualTo(
            db.table(
                "CALL edgeboost.stream({%s}) YIELD node, knownGroup WHERE knownGroup IS NOT NULL"
                        .formatted(keys)
                    + " RETURN node.id AS id, knownGroup ORDER BY id"));
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(2 * 36 + groups.size());
  }

  @Test
  void theSummaryHasTheFitAndAConfigurationThatGivesTheSameResult() {
    Client db = club();
    assertThat(db.one("CALL edgeboost.stats()").get("fit").isNull()).isTrue();
    Map<String, Object> keys = Map.of("knownProperty", "faction", "featureProperties", "id");
    Record summary = db.one("CALL edgeboost.stats($0)", keys);
    assertThat(summary.keys()).containsSequence("warnings", "fit");
    assertThat(summary.get("fit").asDouble()).isBetween(0.4, 1.0);
    assertThat(summary.get("warnings").asList())
        .noneMatch(text -> text.toString().contains("known"));

    Map<String, Object> used = new HashMap<>(summary.get("configuration").asMap());
    assertThat(used.get("relationshipTypeWeights")).isNotNull();
    String stream = "CALL edgeboost.stream($0) YIELD nodeId, communityId, confidence";
    assertThat(db.table(stream, used)).isEqualTo(db.table(stream, keys));
  }

  @Test
  void examplesThatTheGraphSaysNothingOfGetAWarning() {
    Client db = club();
    db.rows("MATCH (n) SET n.parity = n.id % 2 REMOVE n.known");
    String stats = "CALL edgeboost.stats({relationshipTypes: 'KNOWS', knownProperty: $0})";
    assertThat(db.one(stats, "parity").get("warnings").toString()).contains("says next to nothing");
    assertThat(db.one(stats, "known").get("warnings").toString())
        .contains("No community has a known group");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "knownProperty: 'known'",
        "distinctProperty: 'known'",
        DECIDED,
        "directed: true",
        "relationshipTypeWeights: {KNOWS: 2}"
      })
  void anEstimateHasRoomForWhatIsKnown(String keys) {
    Client db = club();
    for (String graph : List.of("{}", "{nodeCount: 100000, relationshipCount: 900000}")) {
      String estimate = "CALL edgeboost.stream.estimate(%s, {%s}) YIELD bytesMax RETURN bytesMax";
      assertThat(db.number(estimate.formatted(graph, keys)))
          .isGreaterThan(db.number(estimate.formatted(graph, "")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          knownProperty: 'knwon' | Did you mean 'known'?
          distinctProperty: 'knwon' | Did you mean 'known'?
          knownProperty: 'odd' | is 1.5, but `knownProperty` takes a string or an integer
          mustLinkTypes: 'SAEM' | Did you mean 'SAME'?
          cannotLinkTypes: '*' | must name each type
          mustLinkTypes: 'SAME', cannotLinkTypes: ['OTHER', 'SAME'] | both have 'SAME'
          mustLinkTypes: 'SAME', writeRelationshipType: 'SAME' | `mustLinkTypes` also has as input
          knownGroupProperty: 'group' | needs `knownProperty`
          knownProperty: 'known', knownGroupProperty: 'known' | overwrite the values of `knownProperty`
          knownProperty: 'known', writeProperty: 'known' | overwrite the values of `knownProperty`
          knownProperty: 'known', knownGroupProperty: 'edgeboostCommunity' | values of `writeProperty`
          relationshipTypeWeights: {KNOWZ: 2} | Did you mean 'KNOWS'?
          relationshipTypeWeights: {KNOWS: -1} | `relationshipTypeWeights.KNOWS` must be a finite number of 0 or more
          relationshipTypeWeights: ['KNOWS'] | must be a map
          relationshipTypeWeights: {SAME: 2}, mustLinkTypes: 'SAME' | makes it a decision
          relationshipTypeWeights: {SAME: 2}, relationshipTypes: 'KNOWS' | does not read
          relationshipWeightProperty: '*', defaultWeight: 1 | `defaultWeight` would be ignored
          """)
  void aMistakeIsRefusedAndChangesNothing(String keys, String message) {
    Client db = club();
    db.rows("MATCH (n {id: 3}) SET n.odd = 1.5");
    List<List<Object>> before = db.dump();
    db.error("CALL edgeboost.run({" + keys + "})").contains(message);
    assertThat(db.dump()).isEqualTo(before);
  }
}
