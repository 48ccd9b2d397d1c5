package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class ProjectedExplainTest extends WithGds {
  private static List<Record> explained(Object graph, Map<String, ?> keys) {
    return SERVER.query(
        "CALL edgeboost.explain.stream($graph, $keys)", Map.of("graph", graph, "keys", keys));
  }

  private static Map<String, Object> aroundAll(List<Record> rows, Map<String, ?> keys) {
    return merge(keys, Map.of("sourceNodes", rows.stream().map(row -> row.get("nodeId")).toList()));
  }

  private static void projectWithGroups(String labels, String orientation) {
    query("MATCH (n) WHERE n.id % 3 > 0 SET n.c = n.id / 14");
    SERVER.query(
        "CALL gds.graph.project('g', %s, {KNOWS: $type, PAYS: $type}, {nodeProperties: 'c'})"
            .formatted(labels),
        Map.of("type", Map.of("orientation", orientation, "properties", "w")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UNDIRECTED", "NATURAL"})
  void aProjectionGivesTheRowsOfTheDatabaseWholeAndAroundSources(String orientation) {
    projectWithGroups("['Person', 'Firm']", orientation);
    for (Map<String, ?> more :
        List.of(
            Map.of("nodeLabels", "Person"),
            Map.of("maxDegree", 10, "relationshipTypes", "KNOWS"),
            merge(WEIGHTED, Map.of("relationshipTypeWeights", Map.of("PAYS", 3))))) {
      Map<String, Object> keys = merge(more, Map.of("communityProperty", "c"));
      List<Record> direct = explained(Map.of(), keys);

      assertThat(direct).anyMatch(row -> row.get("evidence").size() > 3);
      assertThat(explained("g", keys)).isEqualTo(direct);
      assertThat(explained("g", aroundAll(direct, keys))).isEqualTo(direct);
    }
    refusal("CALL edgeboost.explain.stream('g')").contains("no node property 'edgeboostCommunity'");
    refusal(
            "CALL edgeboost.explain.stream('g', {communityProperty: 'c', sourceNodes: 98765432100})")
        .contains("not in the graph");
  }

  @Test
  void whatMutateAddsIsJudgedButIsNoEvidence() {
    project("UNDIRECTED");
    query("CALL edgeboost.mutate('g', {mutateProperty: 'found', mutateRelationshipType: 'PAIR'})");
    Map<String, Object> keys = Map.of("communityProperty", "found");
    List<Record> rows =
        explained("g", merge(keys, Map.of("relationshipTypes", List.of("KNOWS", "PAYS"))));

    assertThat(rows).hasSize(NODES).noneMatch(row -> row.get("community").isNull());
    assertThat(explained("g", keys)).isEqualTo(rows);
    assertThat(explained("g", aroundAll(rows, keys))).isEqualTo(rows);
    refusal(
            "CALL edgeboost.explain.stream('g', {communityProperty: 'found', relationshipTypes: 'PAIR'})")
        .contains("never evidence");
  }

  @Test
  void aProjectedTreeIsNoEvidence() {
    query("CALL edgeboost.write({writeProperty: 'c', writeCommunityLabel: 'Topic'})");
    query(
        "CALL gds.graph.project('g', '*', {ALL: {type: '*', orientation: 'UNDIRECTED'}}, {nodeProperties: 'c'})");
    Map<String, Object> keys = Map.of("communityProperty", "c", "topK", 0);
    List<Record> direct = explained(Map.of(), keys);

    assertThat(explained("g", aroundAll(direct, keys))).isEqualTo(direct);
    assertThat(explained("g", keys)).isEqualTo(direct);
  }

  @Test
  void aHubIsReadInPart() {
    query("MATCH (n {id: 59}) FOREACH (i IN range(1, 1500) | CREATE (:Firm {c: 7})-[:PAYS]->(n))");
    projectWithGroups("['Person', 'Firm']", "UNDIRECTED");
    String hub =
        "MATCH (n {id: 59}) CALL edgeboost.explain.stream%s('g', {communityProperty: 'c', sourceNodes: n})";

    assertThat(value(hub.formatted("") + " YIELD suggested, capped RETURN [suggested, capped]"))
        .isEqualTo(List.of(7L, true));
    assertThat(
            value(hub.formatted(".estimate") + " YIELD relationshipCount RETURN relationshipCount"))
        .isEqualTo(1000L);
  }
}
