package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored tree tells which of its communities need a new summary. */
class TopicChangesTest {
  private static final String WRITE =
      "CALL edgeboost.write({writeProperty: 'c', writeCommunityLabel: 'Topic', iterations: 8}, {%s})";
  private static final String WARM = "seedProperty: 'c', warmStart: true";
  private static final String MEMBERS =
      "COLLECT { MATCH (n:Node)-[:IN_COMMUNITY*]->(t) RETURN n.id ORDER BY n.id }";
  private static final String NOTE =
      "MATCH (t:Topic) SET t.noted = t.changedAt, t.members = " + MEMBERS;
  private static final String CLIQUES =
      "MATCH (a:Node), (b:Node) WHERE a.id < b.id AND a.team = b.team MERGE (a)-[:L]->(b)";

  /** Four teams of 10, in two pairs. */
  private static Client teams() {
    Client db = Client.empty();
    db.load(40, List.of());
    db.rows("MATCH (n:Node) SET n.team = n.id / 10");
    db.rows(CLIQUES);
    db.rows("MATCH (a), (b) WHERE a.team IN [0, 2] AND b.id = a.id + 10 CREATE (a)-[:L]->(b)");
    return db;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0 | RETURN 1",
        "0 | 2 | MATCH (n {id: 3}) DETACH DELETE n",
        "7 | 2 | MATCH (n {id: 3}) DETACH DELETE n CREATE (:Node {id: 99, team: 0})",
        "0 | 2 | MATCH (n {id: 3}) CREATE (:Node {id: 99, team: 0, c: n.c})",
        "7 | 2 | MATCH (n)-[r:L]-() WHERE n.id IN [3, 13] DELETE r WITH DISTINCT n SET n.team = 1 - n.team"
      })
  void changedAtMovesExactlyWithTheMembers(int batchSize, int changed, String change) {
    Client db = teams();
    String write = WRITE.formatted(WARM + ", gamma: 1, writeBatchSize: " + batchSize);
    db.rows(write);
    db.rows(NOTE);
    db.rows(change);
    db.rows(CLIQUES);

    db.rows(write);

    assertThat(
            db.table(
                "MATCH (t:Topic) RETURN t.changedAt > t.noted AS moved, t.members <> %s, count(*) ORDER BY moved"
                    .formatted(MEMBERS)))
        .startsWith(List.of(false, false, 6L - changed))
        .hasSize(changed == 0 ? 1 : 2)
        .allMatch(row -> row.get(0).equals(row.get(1)));
  }

  @ParameterizedTest
  @ValueSource(strings = {WARM, "randomSeed: 1"})
  void aTreeOfAnEarlierVersionIsNotFlaggedAsChanged(String keys) {
    Client db = teams();
    db.rows(WRITE.formatted(keys));
    db.rows("MATCH (t:Topic) REMOVE t.changedAt, t.repeatsChild");

    db.rows(WRITE.formatted(keys));

    assertThat(db.table("MATCH (t:Topic) RETURN DISTINCT t.changedAt.year, t.repeatsChild"))
        .containsExactly(List.of(1970L, false));
  }

  @Test
  void aCommunityThatSharesNextToNothingTakesTheIdButNotTheNode() {
    Client db = Client.with("new-team-inherits-summary");

    assertThat(db.table("MATCH (t:Team) RETURN t.communityId < 2, t.size, count(t.summary)"))
        .containsExactlyInAnyOrder(List.of(true, 8L, 0L), List.of(true, 12L, 0L));
  }

  @Test
  void aCommunityThatTriplesKeepsItsNode() {
    Client db = teams();
    db.rows(WRITE.formatted(WARM));
    db.rows(NOTE);
    db.rows("UNWIND range(100, 119) AS id CREATE (:Node {id: id, team: 0})");
    db.rows(CLIQUES);

    db.rows(WRITE.formatted(WARM + ", gamma: 1"));

    assertThat(db.number("MATCH (t:Topic {chosen: true, size: 30}) RETURN size(t.members)"))
        .isEqualTo(10);
  }

  @Test
  void aRepeatedCommunitySaysSo() {
    Client db = Client.with("same-community-stored-on-every-level");

    assertThat(
            db.table(
                """
                MATCH (t:Topic)
                RETURN t.repeatsChild AS repeats, COUNT { (t)<-[:IN_COMMUNITY]-() } = 1, count(*)
                ORDER BY repeats"""))
        .containsExactly(List.of(false, false, 84L), List.of(true, true, 60L));
  }

  @Test
  void theStreamSaysSoToo() {
    Client db = Client.with("same-community-stored-on-every-level");

    assertThat(
            db.table(
                "CALL edgeboost.communities.stream() YIELD communityId, repeatsChild RETURN * ORDER BY communityId"))
        .isEqualTo(
            db.table("MATCH (t:Topic) RETURN t.communityId AS id, t.repeatsChild ORDER BY id"));
  }

  @Test
  void aWarmStartHoldsEveryStoredLevel() {
    Client db = Client.with("warm-start-leaves-levels-loose");

    assertThat(db.number("MATCH (t:Topic) RETURN count(DISTINCT t.level)")).isGreaterThan(1);
    long before = db.number("MATCH (before:Count) RETURN before.topics");
    assertThat(db.number("MATCH (t:Topic) RETURN count(t.summary)")).isGreaterThan(before * 9 / 10);
    assertThat(db.number("MATCH (t:Topic) RETURN count(t)")).isLessThan(before * 11 / 10);
  }

  @Test
  void aWarmStartHoldsTheLevelsOfLists() {
    Client db = teams();
    db.rows("MATCH (n:Node) SET n.c = [100 + n.team, n.team / 2]");
    String keys = WARM + ", communityCount: 2, includeIntermediateCommunities: true";
    String lists = "MATCH (n:Node) RETURN n.c ORDER BY n.id";
    List<List<Object>> before = db.table(lists);

    db.rows("CALL edgeboost.write({writeProperty: 'c', iterations: 8, %s})".formatted(keys));

    assertThat(db.table(lists)).isEqualTo(before);
  }

  @Test
  void minStabilityLeavesOutAllButTheChosenLevel() {
    Client db = Client.with("warm-start-leaves-levels-loose");

    db.rows(WRITE.formatted("nodeLabels: 'Entity', minStability: 1"));

    assertThat(db.table("MATCH (t:Topic) RETURN DISTINCT t.level, t.chosen"))
        .containsExactly(List.of(0L, true));
    db.error("CALL edgeboost.stream({minStability: 0.5})").contains("would ignore `minStability`");
    db.error(WRITE.formatted("minStability: 2")).contains("from 0 to 1");
  }

  @Test
  void theNextIdIsAboveAllThatWereSeenOrGiven() {
    Client db = teams();
    String next = WRITE + " YIELD nextCommunityId RETURN nextCommunityId";
    String first = "MATCH (n:Node) WHERE n.team < 2 WITH collect(n) AS nodes ";
    String second = first.replace("<", ">=");

    assertThat(db.number(first + next.formatted("nodes: nodes, communityCount: 1"))).isEqualTo(3);
    assertThat(
            db.number(
                second + next.formatted("nodes: nodes, communityCount: 1, firstCommunityId: 3")))
        .isEqualTo(6);
    assertThat(db.number("MATCH (t:Topic) RETURN count(DISTINCT t.communityId)")).isEqualTo(6);
    db.rows(second + "UNWIND nodes AS n DETACH DELETE n");
    assertThat(db.number(next.formatted(WARM + ", communityCount: 1"))).isEqualTo(6);
    assertThat(db.number(next.formatted(WARM + ", communityCount: 1, firstCommunityId: 50")))
        .isEqualTo(50);
    assertThat(db.one("CALL edgeboost.stats()").keys()).endsWith("nextCommunityId");
  }

  @Test
  void aSizeLimitThatCutsNothingOfALevelLeavesItsStability() {
    Client db = Client.with("size-limit-ruins-stability");
    String stability =
        """
        CALL edgeboost.communities.stream({maxCommunitySize: $0}) YIELD level, stability
        WHERE level = 0 RETURN count(*), avg(stability)""";

    List<Object> free = db.table(stability, 1000).get(0);
    List<Object> limited = db.table(stability, 20).get(0);

    assertThat(limited.get(0)).isEqualTo(free.get(0)).isEqualTo(16L);
    assertThat((double) limited.get(1)).isGreaterThan((double) free.get(1) - 0.03);
  }
}
