package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;

class MutateTest extends WithGds {
  private static final String MUTATE =
      """
      CALL edgeboost.mutate('g',
        {mutateProperty: 'c', confidenceProperty: 'sure', mutateRelationshipType: 'CO'})""";
  private static final String CONTENTS =
      "CALL gds.graph.list('g') YIELD schemaWithOrientation, nodeCount, relationshipCount";

  @BeforeEach
  void projectTheGraph() {
    project("NATURAL");
  }

  @Test
  void worksInAReadOnlyTransaction() {
    SessionConfig reading = SessionConfig.builder().withDefaultAccessMode(AccessMode.READ).build();
    try (Session session = SERVER.driver().session(reading)) {
      session.run(MUTATE).consume();
    }

    assertThat(query("CALL gds.graph.nodeProperty.stream('g', 'c')")).hasSize(NODES);
  }

  @Test
  void theEstimateOfAFilteredMutationAllowsForEveryNodeOfTheProjection() {
    query(
        """
        UNWIND range(0, 99999) AS id
        RETURN gds.graph.project('wide', id, null,
          {sourceNodeLabels: CASE WHEN id < 10 THEN 'Few' ELSE 'Many' END, targetNodeLabels: null})""");

    Record estimate =
        row("CALL edgeboost.mutate.estimate('wide', {nodeLabels: 'Few', mutateProperty: 'c'})");

    assertThat(estimate.get("nodeCount").asInt()).isEqualTo(10);
    assertThat(estimate.get("bytesMax").asLong()).isBetween(2_400_000L, 2_500_000L);
  }

  @Test
  void addsTheIdsAndConfidencesThatAreStreamed() {
    Record summary = row(MUTATE);

    assertThat(
            query(
                """
                MATCH (n)
                RETURN id(n) AS nodeId, toInteger(gds.util.nodeProperty('g', n, 'c')) AS communityId,
                  gds.util.nodeProperty('g', n, 'sure') AS confidence ORDER BY nodeId"""))
        .hasSize(NODES)
        .isEqualTo(
            query(
                """
                CALL edgeboost.stream('g') YIELD nodeId, communityId, confidence
                RETURN nodeId, communityId, confidence ORDER BY nodeId"""));
    assertThat(summary.get("nodePropertiesWritten").asInt()).isEqualTo(2 * NODES);
    assertThat(value("MATCH (n) RETURN count(n.c) + COUNT {()-[:CO]->()}")).isEqualTo(0L);
  }

  @Test
  void addsEachStreamedPairInBothDirections() {
    Record before = row(CONTENTS);
    Record summary = row(MUTATE);

    List<Record> added =
        query(
            """
            CALL gds.graph.relationshipProperty.stream('g', 'weight', ['CO'])
            YIELD sourceNodeId AS a, targetNodeId AS b, propertyValue AS weight
            RETURN a, b, weight ORDER BY a, b""");
    assertThat(added)
        .isNotEmpty()
        .isEqualTo(
            query(
                """
                CALL edgeboost.coCommunity.stream('g') YIELD source, target, weight
                UNWIND [[source, target], [target, source]] AS ends
                RETURN id(ends[0]) AS a, id(ends[1]) AS b, weight ORDER BY a, b"""));
    Record after = row(CONTENTS);
    assertThat(after.get("relationshipCount").asInt() - before.get("relationshipCount").asInt())
        .isEqualTo(added.size());
    assertThat(summary.get("relationshipsWritten").asInt()).isEqualTo(added.size() / 2);
  }

  @Test
  void gdsAlgorithmsThatNeedUndirectedRelationshipsTakeThePairs() {
    query(MUTATE);

    assertThat(
            row("""
                CALL gds.leiden.stats('g', {relationshipTypes: ['CO'], seedProperty: 'c',
                  relationshipWeightProperty: 'weight'}) YIELD modularity""")
                .get(0)
                .asDouble())
        .isGreaterThan(0.4);
  }

  @Test
  void gdsWritesAndFiltersWhatWasAdded() {
    query(MUTATE);

    query("CALL gds.graph.nodeProperties.write('g', ['c', 'sure'])");
    query("CALL gds.graph.relationship.write('g', 'CO', 'weight')");

    assertThat(value("MATCH (n) RETURN count(n.c) + count(n.sure)")).isEqualTo(2L * NODES);
    assertThat(value("CALL gds.graph.filter('first', 'g', 'n.c = 0', '*') YIELD nodeCount"))
        .isEqualTo(value("MATCH (n {c: 0}) RETURN count(n)"));
    assertThat(value("MATCH ()-[r:CO]->() RETURN min(r.weight) >= 0.5")).isEqualTo(true);
  }

  @Test
  void addsOnlyWhatIsNamed() {
    Record before = row(CONTENTS);

    query("CALL edgeboost.mutate('g', {mutateProperty: 'c'})");
    query("CALL gds.graph.nodeProperties.drop('g', ['c'])");

    assertThat(row(CONTENTS)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"nodeLabels: 'Person' | Person | n:Person", "minCommunitySize: 2 | * | n.id < 56"})
  void leavesOutTheNodesThatAreNotStreamed(String key, String label, String kept) {
    query(
        "CALL edgeboost.mutate('g', {mutateProperty: 'c', confidenceProperty: 'p', %s})"
            .formatted(key));

    query("CALL gds.graph.nodeProperties.write('g', ['c', 'p'], ['%s'])".formatted(label));

    String written = "MATCH (n) WHERE %s RETURN n.id ORDER BY n.id";
    assertThat(query(written.formatted("n.c IS NOT NULL")))
        .isEqualTo(query(written.formatted(kept)))
        .isEqualTo(query(written.formatted("n.p IS NOT NULL")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mutateProperty: 'c' | 'c' already exists",
        "mutateProperty: 'new', confidenceProperty: 'sure' | 'sure' already exists",
        "mutateProperty: 'new', mutateRelationshipType: 'CO' | 'CO' already exists",
        "mutateProperty: 'new', mutateRelationshipType: 'PAYS' | 'PAYS' already exists",
        "mutateProperty: 'new', mutateRelationshipType: '__ALL__' | all types",
        "mutateProperty: 'new', confidenceProperty: 'new' | confidenceProperty",
        "confidenceProperty: 'new' | mutateProperty"
      },
      quoteCharacter = '"')
  void refusesANameBeforeReadingAndChangesNothing(String keys, String message) {
    // Were the graph read first, this weight would be the error.
    query("CALL gds.graph.drop('g')");
    query("MATCH (a {id: 58}), (b {id: 59}) CREATE (a)-[:KNOWS {w: -1}]->(b)");
    project("NATURAL");
    query(MUTATE);
    Record before = row(CONTENTS);

    refusal("CALL edgeboost.mutate('g', {relationshipWeightProperty: 'w', %s})".formatted(keys))
        .contains(message);
    refusal("CALL edgeboost.mutate('g', {relationshipWeightProperty: 'w', mutateProperty: 'new'})")
        .contains("-1");
    assertThat(row(CONTENTS)).isEqualTo(before);
  }

  @Test
  void needsAProjection() {
    refusal("CALL edgeboost.mutate({mutateProperty: 'c'})").contains("projection");
  }

  @Test
  void aRunAfterMutateGivesTheSameResult() {
    List<List<Record>> before = result("g");
    List<List<Record>> weightedBefore = result("g", WEIGHTED);

    query(MUTATE);
    query("CALL gds.graph.filter('copy', 'g', '*', '*')");

    assertThat(result("g")).isEqualTo(before);
    assertThat(result("g", WEIGHTED)).isEqualTo(weightedBefore);
    assertThat(result("copy")).isEqualTo(before);
    assertThat(result("g", Map.of("relationshipTypes", List.of("KNOWS", "PAYS", "CO"))))
        .isNotEqualTo(before);
  }

  @Test
  void aRunOnAProjectionThatHoldsTheWrittenPairsGivesTheSameResult() {
    List<List<Record>> before = result("g");

    query("CALL edgeboost.run('g')");
    query("CALL gds.graph.project('again', '*', ['KNOWS', 'PAYS', 'CO_COMMUNITY'])");

    assertThat(result("g")).isEqualTo(before);
    assertThat(result("again")).isEqualTo(before);
    assertThat(result(Map.of())).isEqualTo(before);
  }

  @Test
  void aWriteSkipsItsOwnOutputType() {
    String write =
        """
        CALL edgeboost.write('%s', {writeProperty: 'c', writeRelationshipType: 'NEAR'})
        YIELD relationshipCount, relationshipsWritten, modularity""";
    Record first = row(write.formatted("g"));

    query("CALL gds.graph.project('again', '*', ['KNOWS', 'PAYS', 'NEAR'])");

    assertThat(row(write.formatted("again"))).isEqualTo(first);
  }

  @Test
  void aTypeThatGdsAddsUnderADroppedNameOfOursIsRead() {
    query(MUTATE);
    List<List<Record>> before = result("g");

    query("CALL gds.graph.relationships.drop('g', 'CO')");
    query(
        "CALL gds.nodeSimilarity.mutate('g', {mutateRelationshipType: 'CO', mutateProperty: 'weight'})");

    assertThat(result("g")).isNotEqualTo(before);
  }
}
