package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.edgeboost.docs.Script;
import org.edgeboost.released.Released;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** A result that an earlier release stored, with a tree on which a user has put summaries. */
class ReleasedTreeTest {
  private static final String SUMMARIES =
      """
      MATCH (report:Report)-[:ABOUT]->(c:Topic)<-[:IN_COMMUNITY*]-(member:Entity)
      WITH report, c, member ORDER BY member.id
      RETURN elementId(c) AS node, c.communityId, c.summary, report.text, collect(member.id)
      ORDER BY node""";

  private Client db;

  @BeforeEach
  void load() {
    db = Client.empty();
    Script.run(db.server(), String.join("\n", Released.lines("tree.cypher")));
    db.rows("MATCH (c:Topic) SET c.summary = 'about ' + c.communityId");
    db.rows("MATCH (c:Topic) CREATE (:Report {text: c.summary})-[:ABOUT]->(c)");
  }

  @Test
  void neitherTheTreeNorThePairsAreInput() {
    Record summary = db.one("CALL edgeboost.stats({nodeLabels: ['Entity', 'Topic']})");

    assertThat(summary.get("nodeCount").asInt()).isEqualTo(72);
    assertThat(summary.get("relationshipCount").asLong())
        .isEqualTo(db.number("MATCH ()-[r:RELATED]->() RETURN count(r)"));
  }

  @Test
  void aStoredListOfIdsIsASeed() {
    db.rows("MATCH (n:Entity) SET n.levels = [id IN n.levels | id + 100]");

    assertThat(
            db.number(
                """
                CALL edgeboost.stream({nodeLabels: 'Entity', gamma: 0.5, seedProperty: 'levels'})
                YIELD node, communityId WHERE communityId = node.levels[-1] RETURN count(*)"""))
        .isEqualTo(72);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10})
  void aRerunKeepsEveryCommunityWithItsIdAndWhatTheUserPutOnIt(int batchSize) {
    List<List<Object>> before = db.table(SUMMARIES);
    String keys = "{nodeLabels: 'Entity', gamma: 0.5, seedProperty: 'edgeboostCommunity'}";

    db.rows(
        "CALL edgeboost.run(%s, {writeCommunityLabel: 'Topic', writeBatchSize: $0})"
            .formatted(keys),
        batchSize);

    assertThat(db.table(SUMMARIES)).hasSize(16).isEqualTo(before);
    assertThat(db.writtenTree()).isEqualTo(db.streamedTree(keys));
    assertThat(db.writtenPairs()).isEqualTo(db.streamedPairs("{nodeLabels: 'Entity', gamma: 0.5}"));
  }
}
