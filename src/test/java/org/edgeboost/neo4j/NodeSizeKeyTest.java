package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Four topics of 15 passages, of which two have 9,000 tokens and two have 2,250. */
class NodeSizeKeyTest {
  private static final String SUMS =
      """
      CALL edgeboost.stream({nodeSizeProperty: 'tokens', iterations: 10}, {%s}) YIELD node, communityId
      WITH communityId, sum(node.tokens) AS tokens ORDER BY tokens RETURN collect(tokens)""";

  private final Client db = Client.with("size-limit-by-tokens");

  private List<Long> sums(String keys) {
    return db.one(SUMS.formatted(keys)).get(0).asList(value -> value.asLong());
  }

  @Test
  void theLimitCutsOnlyTheHeavyTopics() {
    assertThat(sums("maxCommunitySize: 5000"))
        .allMatch(tokens -> tokens <= 5000)
        .filteredOn(tokens -> tokens == 2250)
        .hasSize(2);
  }

  @Test
  void theLeastSizeIsASumToo() {
    assertThat(sums("minCommunitySize: 3000")).containsExactly(9000L, 9000L);
    assertThat(
            sums("minCommunitySize: 3000, mergeSmallCommunities: true").stream().mapToLong(x -> x))
        .allMatch(tokens -> tokens >= 3000)
        .satisfies(all -> assertThat(all.stream().mapToLong(x -> x).sum()).isEqualTo(22_500));

    db.rows(
        "CALL edgeboost.run({nodeSizeProperty: 'tokens', minCommunitySize: 3000, writeCommunityLabel: 'Topic', iterations: 10})");
    assertThat(db.table("MATCH (t:Topic {chosen: true}) RETURN t.size"))
        .containsExactly(List.of(15L), List.of(15L));
  }

  @Test
  void aNodeAboveTheLimitIsAloneWithAWarning() {
    long id = db.number("MATCH (n {i: 40}) SET n.tokens = 12000 RETURN id(n)");

    assertThat(sums("maxCommunitySize: 10000")).containsExactly(2100L, 2250L, 9000L, 9000L, 12000L);
    assertThat(
            db.one("CALL edgeboost.stats({nodeSizeProperty: 'tokens', maxCommunitySize: 10000})")
                .get("warnings")
                .toString())
        .contains("community of one", "node " + id + ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "-1", "'600'", "0.0 / 0.0", "[1]"})
  void aBadSizeNamesItsNodeUnlessThatIsNotInTheResult(String value) {
    long id = db.number("MATCH (n {i: 7}) SET n.tokens = " + value + " RETURN id(n)");
    db.rows("MATCH (n) WHERE n.i <> 7 SET n:Counted");

    db.error(SUMS.formatted("maxCommunitySize: 5000")).contains("'tokens' of node " + id + " is");
    assertThat(sums("maxCommunitySize: 9000, resultLabels: 'Counted'"))
        .containsExactly(2250L, 2250L, 8400L, 9000L);
  }

  @Test
  void itIsRefusedWhereItWouldBeIgnoredOrOverwritten() {
    db.error(SUMS.formatted("communityCount: 4")).contains("`nodeSizeProperty` would be ignored");
    db.error(
            "CALL edgeboost.write({nodeSizeProperty: 'tokens', maxCommunitySize: 9, writeProperty: 'tokens'})")
        .contains("overwrite");
  }
}
