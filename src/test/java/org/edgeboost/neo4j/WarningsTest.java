package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** The summary's last column says what to do, and says nothing of a healthy graph. */
class WarningsTest {
  private static List<String> warnings(Client db, String keys) {
    return db.one("CALL edgeboost.stats({" + keys + "})").get("warnings").asList(Value::asString);
  }

  /** Separate cliques: two of the given sizes, and then triangles and single nodes. */
  private static Client cliques(int first, int second, int triangles, int singles) {
    List<List<Integer>> edges = new ArrayList<>();
    int start = 0;
    for (int clique = 0; clique < 2 + triangles; clique++) {
      int end = start + (clique == 0 ? first : clique == 1 ? second : 3);
      for (int u = start; u < end; u++) {
        for (int v = u + 1; v < end; v++) {
          edges.add(List.of(u, v));
        }
      }
      start = end;
    }
    Client db = Client.empty();
    db.load(start + singles, edges);
    return db;
  }

  @ParameterizedTest
  @ValueSource(strings = {"run()", "write({writeProperty: 'c'})", "stats()"})
  void theKarateClubGetsNoneEvenOnARerun(String call) {
    Client db = Client.karate();
    db.rows("CALL edgeboost.run()");
    Record summary = db.one("CALL edgeboost." + call);

    assertThat(summary.keys()).containsSequence("configuration", "warnings", "fit");
    assertThat(summary.get("warnings").asList()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "60, 3, 12, 0, true",
    "60, 3, 12, 100, true",
    "60, 20, 12, 0, false",
    "60, 3, 2, 20, false",
    "30, 3, 30, 0, false"
  })
  void aGiantCommunityHasMostLinkedNodesBesideManySmallOnes(
      int first, int second, int triangles, int singles, boolean giant) {
    List<String> warnings = warnings(cliques(first, second, triangles, singles), "iterations: 4");

    assertThat(warnings.stream().filter(text -> text.startsWith("One community holds " + first)))
        .hasSize(giant ? 1 : 0)
        .allMatch(text -> text.contains("`maxCommunitySize`, or a `gamma` above"));
  }

  @Test
  void twoLargeCommunitiesGetNone() {
    assertThat(warnings(cliques(40, 25, 0, 5), "iterations: 4")).isEmpty();
  }

  @Test
  void aRandomGraphHasNoStructure() {
    Random random = new Random(1);
    List<List<Integer>> edges = new ArrayList<>();
    while (edges.size() < 600) {
      edges.add(List.of(random.nextInt(100), random.nextInt(100)));
    }
    Client db = Client.empty();
    db.load(100, edges);

    assertThat(warnings(db, "iterations: 4"))
        .anyMatch(text -> text.contains("no better than a random one"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          nodes: []                                 | no node was read
          nodeLabels: 'A', resultLabels: 'B'        | has one of `resultLabels`
          nodeLabels: 'A'                           | no relationship among the 2 nodes
          maxDegree: 1                              | Raise `maxDegree`
          nodeLabels: 'A', featureProperties: 'one' | 'one' was left out
          relationshipWeightProperty: 'w', threshold: 0.6 | drops no edge for its own weight
          relationshipTypes: '*'                    | 'CO_COMMUNITY' were skipped
          """)
  void whatWasNotUsedIsNamed(String keys, String warning) {
    Client db = Client.empty();
    db.rows(
        "CREATE (a:A {one: 1})-[:R {w: 0.3}]->(b:B)<-[:R {w: 1}]-(:A {one: 1}), (a)-[:CO_COMMUNITY]->(b)");

    assertThat(warnings(db, keys)).anyMatch(text -> text.contains(warning));
  }

  /**
   * In a chain of full cliques, each first node starts in the clique before its own. It can leave
   * only once the next has made room, so a long chain takes more rounds than a warm start has.
   */
  @ParameterizedTest
  @CsvSource({"10, 0", "1400, 1"})
  void aWarmStartThatDoesNotSettleGivesTheFreshCommunities(int cliques, int warned) {
    List<List<Integer>> edges = new ArrayList<>();
    for (int v = 1; v < 5 * cliques; v++) {
      for (int u = Math.min(v - 1, v / 5 * 5); u < v; u++) {
        edges.add(List.of(u, v));
      }
    }
    Client db = Client.empty();
    db.load(5 * cliques, edges);
    db.rows("MATCH (n:Node) SET n.earlier = (n.id + 4) / 5");
    String keys = "iterations: 4, maxCommunitySize: 5, seedProperty: 'earlier', warmStart: true";

    assertThat(warnings(db, keys))
        .hasSize(warned)
        .allMatch(text -> text.startsWith("The warm start did not settle"));
    assertThat(
            db.table(
                """
                CALL edgeboost.stream({%s}) YIELD node, communityId
                WITH communityId, count(*) AS size, count(DISTINCT node.id / 5) AS cliques
                RETURN DISTINCT size, cliques"""
                    .formatted(keys)))
        .containsExactly(List.of(5L, 1L));
  }

  @Test
  void aThresholdIsMeantWhereTheConsensusIsNamed() {
    Client db = Client.karate();
    db.rows("MATCH ()-[r]->() SET r.w = $0", 2);
    Map<String, Object> keys =
        Map.of("relationshipWeightProperty", "w", "threshold", 0.6, "consensus", "threshold");

    assertThat(db.one("CALL edgeboost.stats($0)", keys).get("warnings").asList()).isEmpty();
  }
}
