package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

class StaleProjectionTest extends WithGds {
  private static final String COMMUNITIES =
      "CALL edgeboost.stream('g') YIELD nodeId, communityId RETURN nodeId, communityId";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL gds.graph.project('g', 'Person', 'KNOWS')",
        "CALL gds.graph.project('g', {Renamed: {label: 'Person'}}, 'KNOWS')",
        """
        CALL gds.graph.project('all', 'Person', 'KNOWS') YIELD graphName AS all
        CALL gds.graph.filter('g', all, '*', '*') YIELD graphName RETURN graphName""",
        """
        MATCH (a:Person) OPTIONAL MATCH (a)-[:KNOWS]->(b:Person)
        RETURN gds.graph.project('g', a, b,
          {sourceNodeLabels: labels(a), targetNodeLabels: labels(b)})""",
        """
        CALL gds.graph.project.cypher('g', 'MATCH (n:Person) RETURN id(n) AS id, labels(n) AS labels',
          'MATCH (a:Person)-[:KNOWS]->(b:Person) RETURN id(a) AS source, id(b) AS target')"""
      })
  void aNodeThatIsGoneOrHasLostItsLabelIsNullAndSkipped(String projection) {
    query(projection);
    List<Record> before = query(COMMUNITIES);
    query("MATCH (n {id: 0}) DETACH DELETE n");
    query("MATCH (n {id: 1}) REMOVE n:Person");

    Record written = row("CALL edgeboost.run('g')");

    assertThat(query(COMMUNITIES)).isEqualTo(before);
    assertThat(value("CALL edgeboost.stream('g') YIELD node RETURN count(*) - count(node)"))
        .isEqualTo(2L);
    assertThat(written.get("nodesSkipped").asInt()).isEqualTo(2);
    assertThat(written.get("nodePropertiesWritten").asInt()).isEqualTo(2 * (PEOPLE - 2));
    assertThat(value("MATCH (n {id: 1}) RETURN [keys(n), COUNT {(n)-[:CO_COMMUNITY]-()}]"))
        .isEqualTo(List.of(List.of("id"), 0L));
    assertThat(value("RETURN COUNT {()-[:CO_COMMUNITY]->()}"))
        .isEqualTo(written.get("relationshipsWritten").asLong());
  }

  @Test
  void aNodeThatHasLostItsLabelSharesItsOldIdWithNoOtherCommunity() {
    query("CALL gds.graph.project('g', 'Person', 'KNOWS')");
    query("CALL edgeboost.run('g')");
    query(
        "MATCH (n:Person {edgeboostCommunity: 1}) WITH n LIMIT 1 REMOVE n:Person SET n.edgeboostCommunity = 0");
    query("CALL edgeboost.run('g')");

    assertThat(value("MATCH (n {edgeboostCommunity: 0}) RETURN collect(n:Person)"))
        .isEqualTo(List.of(false));
  }

  @Test
  void streamsGiveTheIdsOfAProjectionThatIsMadeFromIntegers() {
    query(
        """
        UNWIND [[10, 11], [11, 12], [12, 13], [13, 10], [10, 12]] AS edge
        RETURN gds.graph.project('g', edge[0], edge[1])""");
    String ends =
        " YIELD sourceNodeId AS a, targetNodeId AS b WITH a, b ORDER BY a, b RETURN collect([a, b])";

    assertThat(value("CALL edgeboost.links.stream('g')" + ends))
        .isEqualTo(List.of(List.of(11L, 13L), List.of(13L, 11L)));
    assertThat(value("CALL edgeboost.coCommunity.stream('g', {weightCutoff: 0})" + ends + "[..3]"))
        .isEqualTo(List.of(List.of(10L, 11L), List.of(10L, 12L), List.of(10L, 13L)));
    assertThat(
            value(
                "CALL edgeboost.memberships.stream('g') YIELD nodeId RETURN collect(DISTINCT nodeId)"))
        .isEqualTo(List.of(10L, 11L, 12L, 13L));
  }

  @Test
  void aTargetThatBearsOnlyAMadeUpLabelIsWritten() {
    query(
        """
        MATCH (a:Person)-->(b:!Person)
        RETURN gds.graph.project('g', a, b, {sourceNodeLabels: labels(a), targetNodeLabels: 'Item'})""");

    assertThat(value("CALL edgeboost.run('g') YIELD nodesSkipped")).isEqualTo(0L);
    assertThat(value("MATCH (:Person)-->(b:!Person) RETURN DISTINCT b.edgeboostCommunity >= 0"))
        .isEqualTo(true);
  }

  @Test
  void everyStreamSurvivesANodeThatIsGone() {
    project("UNDIRECTED");
    query("MATCH (n) WHERE n.id < 20 DETACH DELETE n");

    for (String stream : List.of("coCommunity", "memberships", "links")) {
      assertThat(query("CALL edgeboost.%s.stream('g')".formatted(stream))).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{sourceNodeLabels: 'Made', targetNodeLabels: 'Up'}",
        "{sourceNodeLabels: labels(a), targetNodeLabels: 'Item'}",
        "{sourceNodeLabels: labels(a)[0] + 's', targetNodeLabels: labels(b)[0] + 's'}"
      })
  void labelsThatACypherProjectionMadeUpDoNotMakeItStale(String labels) {
    query("MATCH (a) OPTIONAL MATCH (a)-->(b) RETURN gds.graph.project('g', a, b, " + labels + ")");

    assertThat(value("CALL edgeboost.run('g') YIELD nodesSkipped")).isEqualTo(0L);
    assertThat(value("MATCH (n) RETURN count(n.edgeboostCommunity)")).isEqualTo((long) NODES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALL gds.graph.generate('g', 200, 3, {relationshipSeed: 1})",
        "UNWIND range(0, 199) AS id RETURN gds.graph.project('g', id, id / 10)"
      })
  void aProjectionThatIsNotBackedByTheDatabaseHasNoNodesAndCannotBeWritten(String projection) {
    query(projection);

    assertThat(value("CALL edgeboost.stream('g') YIELD node RETURN [count(*), count(node)]"))
        .isEqualTo(List.of(200L, 0L));
    assertThat(
            value("CALL edgeboost.mutate('g', {mutateProperty: 'c'}) YIELD nodePropertiesWritten"))
        .isEqualTo(200L);
    refusal("CALL edgeboost.write('g', {writeProperty: 'c'})").contains("'g'", "database");
    assertThat(value("MATCH (n) RETURN count(n.c)")).isEqualTo(0L);
  }
}
