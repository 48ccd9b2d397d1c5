package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** The levels of 4 topics of 5 subtopics each, as rows and as lists. */
class LevelRowsTest {
  private static final String LISTS = "{includeIntermediateCommunities: true}";

  private static Client db;

  @BeforeAll
  static void load() {
    db = Client.with("hierarchy-levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"topic", "subtopic"})
  void eachPlantedLevelIsFound(String planted) {
    Record best =
        db.one(
            """
            CALL edgeboost.communities.stream() YIELD level, communityId, members
            UNWIND members AS member
            WITH level, edgeboost.agreement(member[$0], communityId).ami AS ami
            RETURN max(ami), count(*)""",
            planted);

    assertThat(best.get(0).asDouble()).isGreaterThan(0.95);
    assertThat(best.get(1).asInt()).isBetween(2, 5);
  }

  @Test
  void theLevelsAreNestedAndNoIdIsGivenTwice() {
    List<Record> rows = db.rows("CALL edgeboost.communities.stream({gamma: 5})");
    Map<Long, Record> byId = new HashMap<>();
    rows.forEach(row -> byId.put(row.get("communityId").asLong(), row));
    int top = rows.get(rows.size() - 1).get("level").asInt();

    assertThat(byId).hasSameSizeAs(rows);
    assertThat(top).isPositive();
    for (Record row : rows) {
      assertThat(row.get("members").size()).isEqualTo(row.get("size").asInt());
      assertThat(row.get("stability").asDouble()).isBetween(0.0, 1.0);
      assertThat(row.get("parentId").isNull()).isEqualTo(row.get("level").asInt() == top);
      if (!row.get("parentId").isNull()) {
        Record parent = byId.get(row.get("parentId").asLong());
        assertThat(parent.get("level").asInt()).isEqualTo(row.get("level").asInt() + 1);
        assertThat(parent.get("memberNodeIds").asList())
            .containsAll(row.get("memberNodeIds").asList());
      }
    }
  }

  @Test
  void conductanceAndTheOrderOfMembersFollowFromTheEdges() {
    assertThat(
            db.table(
                """
                CALL edgeboost.communities.stream() YIELD members, conductance
                WITH conductance, [m IN members | COUNT { (m)--(o) WHERE o IN members }] AS inside,
                  reduce(sum = 0.0, m IN members | sum + COUNT { (m)--() }) AS volume
                RETURN DISTINCT all(i IN range(1, size(inside) - 1) WHERE inside[i - 1] >= inside[i]),
                  abs(1 - reduce(sum = 0, d IN inside | sum + d) / volume - conductance) < 1e-9"""))
        .containsExactly(List.of(true, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{seedProperty: 'subtopic'}", "{firstCommunityId: 70}"})
  void theRowsTheListsAndThePlainIdsAgree(String keys) {
    List<List<Object>> fromRows =
        db.table(
            """
            CALL edgeboost.communities.stream(%s) YIELD level, communityId, chosen, members
            UNWIND members AS member WITH * ORDER BY level
            WITH member, collect(communityId) AS ids, max(CASE WHEN chosen THEN level END) AS last
            RETURN ids[0..last + 1], ids[last] ORDER BY id(member)"""
                .formatted(keys));

    assertThat(
            db.table(
                "CALL edgeboost.stream(%s, %s) YIELD intermediateCommunityIds, communityId"
                    .formatted(keys, LISTS)))
        .isEqualTo(fromRows);
    assertThat(
            db.table(
                "CALL edgeboost.stream(%s) YIELD intermediateCommunityIds, communityId"
                    .formatted(keys)))
        .isEqualTo(fromRows.stream().map(row -> Arrays.asList(null, row.get(1))).toList());
  }

  @Test
  void levelsAreComputedOnlyWhereTheyAreAskedFor() {
    Record plain = db.one("CALL edgeboost.stats({jobId: 'flat'})");
    Record deep = db.one("CALL edgeboost.stats({jobId: 'deep'}, " + LISTS + ")");
    Object modularity = plain.get("modularity").asObject();

    assertThat(plain.get("ranLevels").asInt()).isEqualTo(1);
    assertThat(plain.get("modularities").asList()).containsExactly(modularity);
    assertThat(deep.get("modularities").asList())
        .hasSize(deep.get("ranLevels").asInt())
        .hasSizeGreaterThan(1)
        .endsWith(modularity);
    assertThat(db.server().log())
        .contains("[deep] edgeboost.stats :: levels")
        .doesNotContain("[flat] edgeboost.stats :: levels");
  }

  @Test
  void aWrittenListSeedsByItsLastIdAndKeepsTheIdsOfFinerLevels() {
    String stream = "CALL edgeboost.stream($0, " + LISTS + ") YIELD intermediateCommunityIds";
    String stored = "MATCH (n:Entity) RETURN n.path ORDER BY id(n)";
    db.rows("CALL edgeboost.write({writeProperty: 'path'}, " + LISTS + ")");
    assertThat(db.table(stored)).isEqualTo(db.table(stream, Map.of()));

    db.rows("MATCH (n:Entity) SET n.path = [id IN n.path | 900 - id]");

    assertThat(db.table(stream, Map.of("seedProperty", "path"))).isEqualTo(db.table(stored));
    assertThat(
            db.table(
                "CALL edgeboost.stream({seedProperty: 'path'}) YIELD node, communityId RETURN DISTINCT node.path[-1] = communityId"))
        .containsExactly(List.of(true));
  }

  @Test
  void aListThatHoldsNoIdsIsRefusedAndAnEmptyOneIsNoSeed() {
    db.rows("MATCH (n {i: 0}) SET n.odd = [1.5, 2.0], n.empty = []");

    db.error("CALL edgeboost.stats({seedProperty: 'odd'})")
        .contains("is [1.5, 2.0], but a seed is a whole number");
    assertThat(db.table("CALL edgeboost.stream({seedProperty: 'empty'}) YIELD communityId"))
        .isEqualTo(db.table("CALL edgeboost.stream() YIELD communityId"));
  }

  @Test
  void minCommunitySizeHoldsOnEveryLevel() {
    List<List<Object>> all = db.streamedTree("{}");

    assertThat(db.streamedTree("{minCommunitySize: 50}"))
        .hasSizeBetween(4, all.size() - 1)
        .isEqualTo(all.stream().filter(row -> (Long) row.get(3) >= 50).toList());
  }

  @Test
  void anEmptyGraphHasNoCommunities() {
    assertThat(db.rows("CALL edgeboost.communities.stream({nodes: []})")).isEmpty();
    assertThat(db.number("CALL edgeboost.stats({nodes: []}, " + LISTS + ") YIELD ranLevels"))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "includeIntermediateCommunities: true",
        "writeCommunityLabel: 'Topic'",
        "warmStart: true"
      })
  void theEstimateGrowsWithWhatIsAskedFor(String key) {
    String estimate =
        """
        CALL edgeboost.write.estimate({nodeCount: 10000, relationshipCount: 500000},
          {writeProperty: 'c', seedProperty: 'c', writeBatchSize: 100, %s}) YIELD bytesMax""";

    assertThat(db.number(estimate.formatted(key)))
        .isGreaterThan(db.number(estimate.formatted("sudo: false")));
  }
}
