package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class ProjectionReadTest extends WithGds {
  private static final Map<String, Object> DATABASE = Map.of();
  private static final Map<String, Object> PEOPLE_ONLY = Map.of("nodeLabels", List.of("Person"));
  private static final Map<String, Object> KNOWS_ONLY = Map.of("relationshipTypes", "KNOWS");
  private static final List<Map<String, Object>> SELECTIONS =
      List.of(
          Map.of(),
          WEIGHTED,
          PEOPLE_ONLY,
          KNOWS_ONLY,
          merge(PEOPLE_ONLY, WEIGHTED),
          merge(merge(PEOPLE_ONLY, KNOWS_ONLY), WEIGHTED));

  private static void assertReadLikeTheDatabase() {
    for (Map<String, Object> selection : SELECTIONS) {
      assertThat(result("g", selection)).as("%s", selection).isEqualTo(result(DATABASE, selection));
    }
  }

  @Test
  void eachSelectionHasAResultOfItsOwn() {
    assertThat(SELECTIONS.stream().map(selection -> result(DATABASE, selection)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NATURAL", "REVERSE", "UNDIRECTED"})
  void aNativeProjectionGivesTheResultOfADirectRead(String orientation) {
    project(orientation);

    assertReadLikeTheDatabase();
  }

  @Test
  void eachTypeKeepsItsOwnOrientation() {
    query(
        """
        CALL gds.graph.project('g', ['Firm', 'Person'], {
          KNOWS: {orientation: 'UNDIRECTED', properties: 'w'},
          PAYS: {orientation: 'REVERSE', properties: 'w', indexInverse: true}})""");

    assertReadLikeTheDatabase();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "['*']", "['PAYS']"})
  void aCypherProjectionGivesTheResultOfADirectReadInAnyOrderOfRows(String undirectedTypes) {
    query(
        """
        MATCH (a) OPTIONAL MATCH (a)-[r]->(b)
        WITH a, r, b ORDER BY r.w DESC, a.id DESC
        RETURN gds.graph.project('g', a, b, {
          sourceNodeLabels: labels(a), targetNodeLabels: labels(b),
          relationshipType: type(r), relationshipProperties: r {.w}
        }, {undirectedRelationshipTypes: %s})"""
            .formatted(undirectedTypes));

    assertReadLikeTheDatabase();
  }

  @Test
  void aLegacyCypherProjectionGivesTheResultOfADirectRead() {
    query(
        """
        CALL gds.graph.project.cypher('g',
          'MATCH (n) RETURN id(n) AS id, labels(n) AS labels ORDER BY id DESC',
          'MATCH (a)-[r]->(b) RETURN id(a) AS source, id(b) AS target, type(r) AS type, r.w AS w')
        """);

    assertReadLikeTheDatabase();
  }

  @Test
  void aProjectionOfEverythingGivesTheResultOfADirectRead() {
    query("CALL gds.graph.project('g', '*', '*', {relationshipProperties: 'w'})");

    assertThat(result("g", WEIGHTED)).isEqualTo(result(DATABASE, WEIGHTED));
  }

  @Test
  void aFilteredProjectionGivesTheResultOfADirectRead() {
    project("UNDIRECTED");
    query("CALL gds.graph.filter('people', 'g', 'n:Person', 'r:KNOWS')");

    assertThat(result("people", WEIGHTED))
        .isEqualTo(result(merge(PEOPLE_ONLY, KNOWS_ONLY), WEIGHTED));
  }

  @ParameterizedTest
  @CsvSource({
    "UNDIRECTED, SUM, sum",
    "UNDIRECTED, MIN, min",
    "UNDIRECTED, MAX, max",
    "UNDIRECTED, COUNT, count",
    "NATURAL, SUM, sum",
    "NATURAL, MAX, max",
    "REVERSE, COUNT, count"
  })
  void parallelRelationshipsWeighWhatTheAggregationMadeOfThem(
      String orientation, String aggregation, String function) {
    // Whole weights, since GDS and Cypher add them up in different orders.
    query("MATCH ()-[r]->() SET r.w = round(r.w)");
    SERVER.query(
        "CALL gds.graph.project('g', '*', {KNOWS: {orientation: $orientation, properties: {w: $w}}})",
        Map.of("orientation", orientation, "w", Map.of("aggregation", aggregation)));

    // A directed projection aggregates each direction apart, and the two are then summed.
    String direct =
        """
        MATCH %s
        WITH a, b, %s(r.w) AS w
        WITH collect({source: a, target: b, weight: w}) AS relationships
        CALL edgeboost.stream({relationships: relationships, nodes: COLLECT {MATCH (n) RETURN n}})
        YIELD nodeId, communityId, confidence RETURN nodeId, communityId, confidence"""
            .formatted(
                orientation.equals("UNDIRECTED")
                    ? "(a)-[r:KNOWS]-(b) WHERE a.id < b.id"
                    : "(a)-[r:KNOWS]->(b)",
                function);
    assertThat(
            query(
                """
                CALL edgeboost.stream('g', {relationshipWeightProperty: 'w'})
                YIELD nodeId, communityId, confidence RETURN nodeId, communityId, confidence"""))
        .isEqualTo(query(direct));
  }

  @Test
  void withoutWeightsAnAggregationChangesNothing() {
    query("CALL gds.graph.project('g', '*', {KNOWS: {aggregation: 'SINGLE'}})");

    assertThat(result("g")).isEqualTo(result(KNOWS_ONLY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "'w'"})
  void modularityIsThatOfGdsOnASimpleUndirectedProjection(String weight) {
    query("MATCH (a)-[r]->(b) WHERE a = b OR r.w = 0 DELETE r");
    query(
        """
        CALL gds.graph.project('g', '*',
          {ALL: {type: '*', orientation: 'UNDIRECTED', properties: {w: {aggregation: 'SUM'}}}})""");

    Record both =
        row(
            """
            CALL edgeboost.mutate('g', {mutateProperty: 'c', relationshipWeightProperty: %s})
            YIELD modularity AS ours, communityCount AS ourCount
            CALL gds.modularity.stats('g', {communityProperty: 'c', relationshipWeightProperty: %<s})
            YIELD modularity, communityCount RETURN *"""
                .formatted(weight));

    assertThat(both.get("ours").asDouble())
        .isGreaterThan(0.2)
        .isCloseTo(both.get("modularity").asDouble(), within(1e-12));
    assertThat(both.get("ourCount")).isEqualTo(both.get("communityCount"));
  }

  @Test
  void aProjectionWithoutRelationshipsLeavesEachNodeAlone() {
    query("MATCH (n) RETURN gds.graph.project('g', n, null)");

    assertThat(value("CALL edgeboost.stats('g') YIELD communityCount")).isEqualTo((long) NODES);
  }

  @Test
  void anEmptyProjectionGivesAnEmptyResult() {
    query("MATCH (n) DETACH DELETE n");
    query("CALL gds.graph.project('g', '*', '*')");

    assertThat(query("CALL edgeboost.stream('g')")).isEmpty();
    assertThat(
            value(
                """
                CALL edgeboost.mutate('g', {mutateProperty: 'c', mutateRelationshipType: 'CO'})
                YIELD nodePropertiesWritten"""))
        .isEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "edgeboost.stream('g')",
        "edgeboost.thresholds.stream('g')",
        "edgeboost.memberships.stream('g')",
        "edgeboost.links.stream('g')"
      })
  void everyStreamTakesAProjection(String call) {
    project("UNDIRECTED");

    assertThat(query("CALL " + call))
        .isNotEmpty()
        .isEqualTo(query("CALL " + call.replace("'g'", "")));
  }

  @Test
  void defaultWeightStandsInForAMissingWeight() {
    query("MATCH ()-[r]->() WHERE r.w > 3 REMOVE r.w");
    project("UNDIRECTED");
    Map<String, Object> configuration = merge(WEIGHTED, Map.of("defaultWeight", 9));

    assertThat(result("g", configuration)).isEqualTo(result(DATABASE, configuration));
  }

  @Test
  void defaultWeightStandsInForATypeThatLacksTheProperty() {
    query("MATCH ()-[r:PAYS]->() REMOVE r.w");
    query("CALL gds.graph.project('g', '*', {KNOWS: {properties: 'w'}, PAYS: {}})");
    Map<String, Object> configuration = merge(WEIGHTED, Map.of("defaultWeight", 2));

    assertThat(result("g", configuration)).isEqualTo(result(DATABASE, configuration));
    refusal("CALL edgeboost.stats('g', {relationshipWeightProperty: 'w'})")
        .contains("'PAYS'", "'w'", "defaultWeight");
  }
}
