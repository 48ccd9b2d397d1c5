package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Links from a projection are those from the database. */
class ProjectedLinksTest extends WithGds {
  private static final String KEYS =
      "relationshipWeightProperty: 'w', targetLabels: 'Firm', topK: 3";

  private static List<Record> streamed(String graph) {
    return query(
        "CALL edgeboost.links.stream(%s, {iterations: 2, %s})".formatted(graph, KEYS)
            + " YIELD source, target, probability"
            + " RETURN source.id AS a, target.id AS b, probability ORDER BY a, b");
  }

  @Test
  void theyAreStreamedAndWrittenAlikeAndAreNotReadBack() {
    project("NATURAL");
    List<Record> direct = streamed("{}");
    assertThat(streamed("'g'")).hasSizeGreaterThan(100).isEqualTo(direct);
    String write = "CALL edgeboost.links.write('%s', {writeRelationshipType: 'LIKELY', %s})";
    query(write.formatted("g", KEYS));
    query(
        "CALL gds.graph.project('all', ['Person', 'Firm'], ['KNOWS', 'PAYS', 'LIKELY'],"
            + " {relationshipProperties: {w: {defaultValue: 1}}})");
    query(write.formatted("all", KEYS));
    assertThat(
            query(
                """
                MATCH (source)-[link:LIKELY]->(target:Firm)
                RETURN source.id AS a, target.id AS b, link.probability AS probability ORDER BY a, b"""))
        .isEqualTo(direct);
  }

  @Test
  void aLabelThatIsNotProjectedIsRefused() {
    project("UNDIRECTED");
    refusal("CALL edgeboost.links.stats('g', {targetLabels: 'Frim'})").contains("'Firm'");
  }
}
