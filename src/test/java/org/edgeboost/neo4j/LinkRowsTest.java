package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** Which links are streamed, and what the summary says of them. */
class LinkRowsTest {
  private static final String STREAM = "CALL edgeboost.links.stream({iterations: 4}, %s)";

  private static List<List<Object>> targets(Client db, String keys) {
    return db.table(
        STREAM.formatted(keys) + " YIELD target RETURN DISTINCT labels(target)[0] AS label");
  }

  @Test
  void weightsPutTheLovedFilmFirst() {
    Client db = Client.with("recommendations-ignore-ratings");
    String films =
        STREAM.formatted("{resultLabels: 'Viewer', relationshipWeightProperty: $0}")
            + " YIELD source, target WHERE source.i = 0 RETURN target.name";
    assertThat(db.table(films, "stars")).containsExactly(List.of("loved"), List.of("hated"));
    assertThat(db.table(films, (Object) null)).containsExactly(List.of("hated"), List.of("loved"));
  }

  @Test
  void aSmallGraphGetsAFormulaThatPutsTheGapOfACliqueBeforeTwoLeaves() {
    Client db = Client.with("default-links-rank-leaves-first");
    assertThat(
            db.table(
                STREAM.formatted("{topN: 1}")
                    + " YIELD source, target, probability RETURN source.i + target.i, probability"))
        .containsExactly(Arrays.asList(1L, null));
    Record summary = db.one("CALL edgeboost.links.stats({minProbability: 0.1})");
    assertThat(summary.get("fitted").asBoolean()).isFalse();
    assertThat(summary.get("linkCount").asInt()).isZero();
    assertThat(summary.get("warnings").toString()).contains("Remove `minProbability`");
  }

  @Test
  void oneEdgeBetweenCustomersLeavesTheRecommendationsAlone() {
    Client db = Client.with("one-same-side-edge-ends-recommendations");
    assertThat(targets(db, "{resultLabels: 'Customer'}")).containsExactly(List.of("Product"));
    Record alike =
        db.one(
            STREAM.formatted("{resultLabels: 'Customer', targetLabels: 'Customer', topK: 3}")
                + " YIELD source, target RETURN count(*), sum(toInteger(target:Customer AND"
                + " source.i / 10 = target.i / 10))");
    assertThat(alike.get(0).asInt()).isEqualTo(90).isEqualTo(alike.get(1).asInt());
  }

  @Test
  void aLabelThatAllNodesHaveChangesNoLink() {
    Client db = Client.empty();
    db.rows(
        """
        UNWIND range(0, 29) AS i CREATE (:Person {i: i}), (:Movie {i: i})
        WITH count(*) AS made
        MATCH (a:Person), (b)
        WHERE b:Person AND b.i = (a.i + 1) % 30 OR b:Movie AND (b.i - a.i + 30) % 30 < 5
        CREATE (a)-[:L]->(b)""");
    String people =
        STREAM.formatted("{resultLabels: 'Person', topK: 50}")
            + " YIELD target WHERE target:Person RETURN count(*)";
    long before = db.number(people);

    db.rows("MATCH (n) SET n:Entity");

    assertThat(db.number(people)).isPositive().isEqualTo(before);
  }

  @Test
  void oneSourceNeedsLessMemoryThanAll() {
    Client db = Client.empty();
    db.rows("UNWIND range(0, 1999) AS i CREATE ({i: i})-[:L]->()");
    String estimate =
        "MATCH (one {i: 0}) CALL edgeboost.links.stream.estimate({topK: 1000, sourceNodes: %s}) YIELD bytesMax RETURN bytesMax";

    assertThat(db.number(estimate.formatted("one")))
        .isLessThan(db.number(estimate.formatted("null")) / 2);
  }

  @Test
  void targetLabelsNameTheTargetsForAnyPredictor() {
    Client db = Client.with("links-to-one-label");
    assertThat(targets(db, "{resultLabels: 'Customer'}"))
        .containsExactlyInAnyOrder(List.of("Product"), List.of("City"));
    for (String predictor : List.of("null", "'localPath'")) {
      String keys = "{resultLabels: 'Customer', targetLabels: 'Product', linkPredictor: %s}";
      assertThat(targets(db, keys.formatted(predictor))).containsExactly(List.of("Product"));
    }
    // Each has a city, and so lacks no second.
    assertThat(targets(db, "{resultLabels: 'Customer', topK: 1}"))
        .containsExactly(List.of("Product"));
  }

  @Test
  void chosenSourcesGetTheirRowsOfTheWholeGraph() {
    Client db = Client.with("links-for-chosen-nodes-refused");
    String rows =
        "MATCH (a:Person {i: 0}) "
            + STREAM
            + " YIELD source, target, score, coCommunityWeight, probability WHERE %s"
            + " RETURN target.i, score, coCommunityWeight, probability";
    for (String keys : List.of("", ", linkPredictor: 'adamicAdar'")) {
      List<List<Object>> filtered =
          db.table(rows.formatted("{topK: 10" + keys + "}", "source = a"));
      assertThat(filtered).hasSize(10).allMatch(row -> (row.get(3) == null) != keys.isEmpty());
      for (String sources : List.of("[a, a]", "a", "[id(a)]")) {
        assertThat(db.table(rows.formatted("{sourceNodes: " + sources + keys + "}", "true")))
            .isEqualTo(filtered);
      }
    }
    assertThat(db.rows(STREAM.formatted("{sourceNodes: []}"))).isEmpty();
    db.error(
            "CREATE (a:Other) WITH a "
                + STREAM.formatted("{sourceNodes: a, nodeLabels: 'Person'}")
                + " YIELD score RETURN score")
        .contains("`sourceNodes`", "not in the graph");
  }

  @ParameterizedTest
  @CsvSource({
    "links-for-chosen-nodes-refused, jaccard, []",
    "links-for-chosen-nodes-refused, jaccard, [\"i\"]",
    "links-to-one-label, localPath, []"
  })
  void theScoreIsThatOfThePredictor(String graph, String predictor, String features) {
    Client db = Client.with(graph);
    String rows =
        STREAM.formatted("{topK: 100, featureProperties: " + features + ", linkPredictor: $0}")
            + " YIELD sourceNodeId, targetNodeId, score WHERE score > 0"
            + " RETURN [sourceNodeId, targetNodeId], round(score, 9)";
    Map<Object, Object> named = new HashMap<>();
    db.table(rows, predictor).forEach(row -> named.put(row.get(0), row.get(1)));
    assertThat(db.table(rows, (Object) null))
        .hasSizeGreaterThan(200)
        .allMatch(row -> row.get(1).equals(named.get(row.get(0))));
  }

  @Test
  void theSummarySaysHowFarToTrustThemAndRunsNoEnsemble() {
    Client db = Client.with("links-for-chosen-nodes-refused");
    Record summary = db.one("CALL edgeboost.links.stats({topN: 7, jobId: 'trust'})");
    assertThat(summary.get("nodeCount").asInt()).isEqualTo(60);
    assertThat(summary.get("linkCount").asInt()).isEqualTo(7);
    assertThat(summary.get("fitted").asBoolean()).isTrue();
    // One in 14 of the open pairs within a circle is hidden, and nothing tells which.
    assertThat(summary.get("precision").asDouble()).isBetween(0.005, 0.25);
    assertThat(summary.get("adamicAdarPrecision").asDouble()).isBetween(0.005, 0.25);
    assertThat(summary.get("configuration").asMap())
        .containsEntry("topN", 7L)
        .containsEntry("topK", null)
        .containsKey("randomSeed")
        .doesNotContainKey("iterations");
    Client.await(() -> db.server().log().matches("(?s).*\\[trust][^\n]*finished.*"));
    assertThat(db.server().log()).doesNotContainPattern("\\[trust].*(clustering|surveying)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          stream({targetLabels: 'Membr'})                   | Did you mean 'Member'?
          stream({topN: 3, linkPredictor: 'jaccard'})       | a named `linkPredictor` does not give
          stream({minProbability: 2})                       | from 0 to 1
          stream({sourceNodes: ['a']})                      | must hold nodes
          stats({iterations: 3})                            | would ignore `iterations`
          stats({writeRelationshipType: 'X'})               | edgeboost.links.write
          write({})                                         | needs `writeRelationshipType`
          write({writeRelationshipType: 'CO_COMMUNITY'})    | another type
          write({writeRelationshipType: 'KNOWS', relationshipTypes: 'KNOWS'}) | also has as input
          """)
  void aMistakeIsNamed(String call, String words) {
    Client.karate().error("CALL edgeboost.links." + call).contains(words);
  }
}
