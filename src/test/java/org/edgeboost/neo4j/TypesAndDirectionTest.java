package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the relationships' number, type and direction add to their edges. */
class TypesAndDirectionTest {
  private static final String LISTED = "relationships: COLLECT { MATCH ()-[r]->() RETURN r }";
  private static final String MAPS =
      "relationships: COLLECT { MATCH (a)-->(b) RETURN {source: a, target: b} }";

  /** The club, with a second type that cuts across its factions. */
  private static Client twoTypes() {
    Client db = Client.karate();
    db.rows("MATCH (a), (b) WHERE b.id = a.id + 11 CREATE (a)-[:MAILS]->(b)");
    db.rows("MATCH (a)-[r]->(b) SET r.w = 1 + (a.id + b.id) % 3");
    return db;
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodeLabels: '*'", LISTED, MAPS})
  void aStarCountsTheRelationships(String graph) {
    assertThat(
            Client.with("repeated-relationships-not-counted")
                .table(
                    "CALL edgeboost.stream({%s, relationshipWeightProperty: '*'})".formatted(graph)
                        + " YIELD node, communityId WITH * ORDER BY node.i"
                        + " WITH communityId, collect(node.i) AS people RETURN people"))
        .containsExactly(List.of(List.of(0L, 1L, 2L, 3L)), List.of(List.of(4L, 5L, 6L, 7L)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodeLabels: 'Account'", LISTED, MAPS})
  void directionAloneShowsTwoGroups(String graph) {
    assertThat(
            Client.with("groups-only-in-direction")
                .one(
                    "CALL edgeboost.stream({%s, directed: true}) YIELD node, communityId"
                            .formatted(graph)
                        + " RETURN edgeboost.agreement(node.team, communityId).ami")
                .get(0)
                .asDouble())
        .isGreaterThan(0.8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodeLabels: '*'", LISTED})
  void theWeightOfATypeIsAsIfSetOnEachOfItsRelationships(String graph) {
    Client db = twoTypes();
    db.rows(
        "MATCH ()-[r]->() WITH r, CASE type(r) WHEN 'MAILS' THEN 0.25 ELSE 1 END AS f SET r.f = f, r.fw = f * r.w");
    String typed = "{%s, relationshipTypeWeights: {MAILS: 0.25}%s}";
    assertThat(db.streamed(typed.formatted(graph, "")))
        .isEqualTo(db.streamed("{relationshipWeightProperty: 'f'}"))
        .isNotEqualTo(db.streamed("{}"));
    assertThat(db.streamed(typed.formatted(graph, ", relationshipWeightProperty: 'w'")))
        .isEqualTo(db.streamed("{relationshipWeightProperty: 'fw'}"));
  }

  @Test
  void aTypeOfWeightZeroIsNotReadAndOneThatIsGoneIsNoMistake() {
    Client db = twoTypes();
    List<List<Object>> expected =
        db.streamed("{relationshipTypes: 'KNOWS', relationshipWeightProperty: '*'}");
    assertThat(db.streamed("{relationshipTypeWeights: {MAILS: 0}}")).isEqualTo(expected);
    assertThat(db.streamed("{relationshipTypeWeights: {MAILS: 0}, directed: true}"))
        .isEqualTo(
            db.streamed(
                "{relationshipTypes: 'KNOWS', relationshipWeightProperty: '*', directed: true}"));
    db.rows("MATCH ()-[r:MAILS]->() DELETE r");
    assertThat(db.streamed("{relationshipTypeWeights: {MAILS: 3}}")).isEqualTo(expected);
  }

  @Test
  void theMapsOfAListAreATypeOfTheirOwn() {
    Client db = twoTypes();
    String mixed =
        "COLLECT { MATCH ()-[r:KNOWS]->() RETURN r } + COLLECT { MATCH (a)-[:MAILS]->(b) RETURN {source: a, target: b} }";
    assertThat(
            db.streamed(
                "{relationships: %s, relationshipTypeWeights: {`(maps)`: 4}}".formatted(mixed)))
        .isEqualTo(db.streamed("{relationshipTypeWeights: {MAILS: 4}}"));
  }
}
