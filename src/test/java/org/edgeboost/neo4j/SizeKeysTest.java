package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** The keys that bound the size or the number of the communities, and the degree of a node. */
class SizeKeysTest {
  @Test
  void denseGroupsAreSplitToTheLargestSizeButNotIntoSingleNodes() {
    Record summary =
        Client.with("max-size-and-fixed-count").one("CALL edgeboost.stats({maxCommunitySize: 10})");

    assertThat(summary.get("communityDistribution").get("max").asInt()).isBetween(5, 10);
    assertThat(summary.get("communityDistribution").get("min").asInt()).isGreaterThan(1);
  }

  @Test
  void theNumberOfCommunitiesIsTheOneAskedFor() {
    Client db = Client.with("max-size-and-fixed-count");

    for (int count : new int[] {2, 3, 7}) {
      assertThat(
              db.number("CALL edgeboost.stats({communityCount: $0}) YIELD communityCount", count))
          .isEqualTo(count);
    }
    db.error("CALL edgeboost.stats({communityCount: 121})").contains("`communityCount`", "120");
  }

  @Test
  void smallCommunitiesJoinTheirClosestNeighborInEveryProcedure() {
    Client db = Client.with("small-communities-not-merged");
    String keys = "{minCommunitySize: 10, mergeSmallCommunities: true}";

    assertThat(
            db.table(
                "CALL edgeboost.stream("
                    + keys
                    + ") YIELD node, communityId RETURN count(*), edgeboost.agreement(node.type, communityId).ami"))
        .containsExactly(List.of(96L, 1.0));
    assertThat(db.number("CALL edgeboost.stats(" + keys + ") YIELD communityCount")).isEqualTo(3);
    db.error("CALL edgeboost.stream({mergeSmallCommunities: true})")
        .contains("needs `minCommunitySize`");
    db.error("CALL edgeboost.stats({minCommunitySize: 10})").contains("would ignore");
  }

  @Test
  void supernodesGlueNoAccountsAndAreCounted() {
    Client db = Client.with("supernodes-glue-accounts");

    assertThat(
            db.number(
                """
                CALL edgeboost.stream({maxDegree: 19}) YIELD node, communityId WHERE node:Account
                RETURN count(DISTINCT communityId)"""))
        .isEqualTo(500);
    assertThat(
            db.table(
                "CALL edgeboost.stats({maxDegree: 19}) YIELD supernodeCount, relationshipCount"))
        .containsExactly(List.of(5L, 1500L));
  }
}
