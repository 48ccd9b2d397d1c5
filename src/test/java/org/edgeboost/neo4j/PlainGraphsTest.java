package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** The plain cases that need a procedure. The others are in {@code PlainCasesTest}. */
class PlainGraphsTest {
  @Test
  void aRandomGraphIsReportedAsUnstructured() {
    Record summary = Client.with("random-graph-split").one("CALL edgeboost.stats()");

    assertThat(summary.get("structured").asBoolean()).isFalse();
    assertThat(summary.get("chanceModularity").asDouble())
        .isGreaterThan(summary.get("modularity").asDouble() - 0.02);
  }

  @Test
  void aNewNodeWithoutEdgesMovesNobody() {
    Client db = Client.with("unrelated-node-moves-communities");
    db.rows("CALL edgeboost.write({writeProperty: 'community'})");
    db.rows("CREATE (:User {i: 1000})");

    assertThat(
            db.number(
                """
                CALL edgeboost.stream({seedProperty: 'community'}) YIELD node, communityId
                WHERE node.community = communityId RETURN count(*)"""))
        .isEqualTo(1000);
  }
}
