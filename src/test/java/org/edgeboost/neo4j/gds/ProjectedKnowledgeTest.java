package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What is known gives on a projection what it gives on the database. */
class ProjectedKnowledgeTest extends WithGds {
  private static final Map<String, Object> BRIEF = Map.of("iterations", 8);

  @BeforeEach
  void addWhatIsKnown() {
    query(
        "MATCH (n) WHERE n.id % 5 = 0 AND n.id < 42 SET n.known = n.id / 14, n.real = toFloat(n.id / 14)");
    query("MATCH (n) WHERE n.id < 28 SET n.source = n.id % 7");
    query(
        """
        MATCH (a {id: 1}), (b {id: 30}), (c {id: 16}), (d {id: 17})
        CREATE (a)-[:SAME]->(b), (d)-[:OTHER]->(c)""");
  }

  private static void projectAll(String orientation) {
    SERVER.query(
        """
        CALL gds.graph.project('g', ['Person', 'Firm'], {KNOWS: $type, PAYS: $type, SAME: $type, OTHER: $type},
          {nodeProperties: ['known', 'real', 'source']})""",
        Map.of("type", Map.of("orientation", orientation)));
  }

  static Stream<Map<String, Object>> keys() {
    return Stream.of(
        Map.of("knownProperty", "known"),
        Map.of("knownProperty", "real", "nodeLabels", "Person"),
        Map.of("distinctProperty", "source"),
        Map.of("mustLinkTypes", "SAME", "cannotLinkTypes", "OTHER"),
        Map.of("cannotLinkTypes", "OTHER", "relationshipTypes", "KNOWS"),
        Map.of("mustLinkTypes", "SAME", "relationshipTypeWeights", Map.of()),
        Map.of("relationshipTypeWeights", Map.of("PAYS", 0.25)),
        Map.of("relationshipWeightProperty", "*"));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void anUndirectedProjectionGivesTheResultOfADirectRead(Map<String, Object> keys) {
    projectAll("UNDIRECTED");
    assertThat(result("g", merge(BRIEF, keys)))
        .isEqualTo(result(Map.of(), merge(BRIEF, keys)))
        .isNotEqualTo(result("g", BRIEF));
  }

  @Test
  void directionNeedsAProjectionThatKeepsIt() {
    projectAll("NATURAL");
    Map<String, Object> keys = merge(BRIEF, Map.of("directed", true, "mustLinkTypes", "SAME"));
    assertThat(result("g", keys))
        .isEqualTo(result(Map.of(), keys))
        .isNotEqualTo(result("g", merge(keys, Map.of("directed", false))));

    query("CALL gds.graph.drop('g') YIELD graphName RETURN graphName");
    projectAll("UNDIRECTED");
    refusal("CALL edgeboost.stats('g', {directed: true})").contains("as UNDIRECTED", "NATURAL");
  }

  @Test
  void aNameThatWasNotProjectedIsRefused() {
    project("NATURAL");
    refusal("CALL edgeboost.stats('g', {mustLinkTypes: 'SAME'})")
        .contains("no relationship type 'SAME'");
    refusal("CALL edgeboost.stats('g', {relationshipTypeWeights: {PAIS: 1}})")
        .contains("Did you mean 'PAYS'?");
    refusal("CALL edgeboost.stats('g', {knownProperty: 'known'})")
        .contains("no node property 'known'");
  }

  @Test
  void mutateAddsTheKnownGroupsThatTheStreamGives() {
    projectAll("NATURAL");
    String keys = "knownProperty: 'known', iterations: 8";
    List<?> streamed =
        query(
            "CALL edgeboost.stream('g', {%s}) YIELD nodeId, knownGroup WHERE knownGroup IS NOT NULL"
                    .formatted(keys)
                + " RETURN nodeId, knownGroup ORDER BY nodeId");
    String mutate =
        "CALL edgeboost.mutate('g', {%s, mutateProperty: '%s', knownGroupProperty: 'group'})";
    assertThat(row(mutate.formatted(keys, "c")).get("nodePropertiesWritten").asInt())
        .isEqualTo(NODES + streamed.size());
    assertThat(streamed)
        .hasSizeBetween(20, NODES - 1)
        .isEqualTo(
            query(
                """
                CALL gds.graph.nodeProperty.stream('g', 'group') YIELD nodeId, propertyValue
                WHERE propertyValue >= 0 RETURN nodeId, propertyValue AS knownGroup ORDER BY nodeId"""));
    refusal(mutate.formatted(keys, "d")).contains("'group' already exists");
  }
}
