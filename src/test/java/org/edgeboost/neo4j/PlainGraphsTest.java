package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** The default on graphs whose right communities anyone can see. */
class PlainGraphsTest {
  @ParameterizedTest
  @CsvSource({
    "knn-separate-clusters-shattered, score, topic, 5, 5, 0.999",
    "groups-in-weights-shattered, amount, team, 8, 8, 0.95",
    "dense-similarity-one-community, score, topic, 6, 6, 0.999",
    "weak-matches-glue-records, score, customer, 20, 20, 0.999",
    "one-huge-weight, amount, team, 40, 41, 0.98"
  })
  void plantedGroupsAreFound(
      String script, String weight, String group, int fewest, int most, double leastAmi) {
    Record found =
        Client.with(script)
            .one(
                """
                CALL edgeboost.stream({relationshipWeightProperty: $0}) YIELD node, communityId
                RETURN count(DISTINCT communityId), edgeboost.agreement(node[$1], communityId).ami""",
                weight,
                group);

    assertThat(found.get(0).asInt()).isBetween(fewest, most);
    assertThat(found.get(1).asDouble()).isGreaterThan(leastAmi);
  }

  @Test
  void oneHeavyEdgeDoesNotMergeTwoTeams() {
    assertThat(
            Client.with("heavy-edge-merges-teams")
                .table(
                    """
                    CALL edgeboost.stream({relationshipWeightProperty: 'messages'})
                    YIELD node, communityId WHERE NOT node.i IN [4, 5]
                    WITH node, communityId ORDER BY node.i
                    WITH communityId, collect(node.i) AS people RETURN people"""))
        .containsExactlyInAnyOrder(
            List.of(List.of(0L, 1L, 2L, 3L)), List.of(List.of(6L, 7L, 8L, 9L)));
  }

  @Test
  void theNumberOfCommunitiesFollowsGamma() {
    Client db = Client.with("hierarchy-levels");
    String count = "CALL edgeboost.stats({gamma: $0}) YIELD communityCount";

    assertThat(db.number(count, 0.1)).isEqualTo(4);
    assertThat(db.number(count, 1.0)).isEqualTo(4);
    assertThat(db.number(count, 5.0)).isEqualTo(20);
    assertThat(db.number(count, 20.0)).isGreaterThan(30);
  }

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
