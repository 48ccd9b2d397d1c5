package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.edgeboost.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code featureProperties} and {@code featureWeight}, on the database itself. */
class FeatureKeysTest {
  private Client db;

  /** Each member has its faction in every type, and two newcomers have nothing else. */
  @BeforeEach
  void loadTheClub() {
    db = Client.karate();
    db.rows("CREATE (:Member {id: 35, faction: 'Officer'}), (:Member {id: 36, faction: 'Mr. Hi'})");
    db.rows(
        """
        MATCH (n:Member) WITH n, toInteger(n.faction = 'Officer') AS side
        SET n.flag = side = 1, n.age = 20 + 30 * side + n.id % 4 * 0.5, n.tags = ['club', n.faction],
          n.vector = [i IN range(1, 64) | sin(i * (side + 1)) + 0.1 * sin(i * n.id)], n.noise = sin(n.id * n.id * 12.9898)""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'faction'", "'flag'", "'age'", "'tags'", "'vector'", "['age', 'tags']"})
  void aNodeWithoutRelationshipsJoinsItsLike(String features) {
    db.rows("CALL edgeboost.run({featureProperties: %s})".formatted(features));
    assertThat(
            db.table(
                """
                MATCH (new:Member WHERE new.id > 34)-[:CO_COMMUNITY]-(other {edgeboostCommunity: new.edgeboostCommunity})
                RETURN new.id AS id, avg(toInteger(other.faction = new.faction)) > 0.75 ORDER BY id"""))
        .as("Member 3 has as many friends on either side, and may be among the partners")
        .containsExactly(List.of(35L, true), List.of(36L, true));
  }

  @Test
  void theConfigurationHasWhatWasUsedAndGivesTheSameResult() {
    for (List<String> named : List.of(List.of("noise"), List.of("noise", "age"))) {
      Map<String, Object> keys = Map.of("featureProperties", named);
      Map<String, Object> used =
          db.one("CALL edgeboost.stats($0) YIELD configuration", keys).get(0).asMap();
      assertThat(used)
          .containsEntry("featureProperties", named.subList(named.size() - 1, named.size()))
          .containsEntry("featureWeight", named.size() == 1 ? 0 : Settings.DEFAULT_FEATURE_WEIGHT);
      String stream = "CALL edgeboost.stream($0) YIELD nodeId, communityId, confidence";
      assertThat(db.table(stream, used)).isEqualTo(db.table(stream, keys));
    }
  }

  @Test
  void theConfigurationSaysHowEachPropertyWasCompared() {
    assertThat(
            db.one(
                    """
                    CALL edgeboost.stats({featureProperties: ['faction', 'tags', 'age', 'vector', 'noise'],
                      featureMetrics: {vector: 'EUCLIDEAN', age: 'scaled', noise: 'scaled'}})
                    YIELD configuration RETURN configuration.featureMetrics""")
                .get(0)
                .asMap())
        .isEqualTo(
            Map.of("faction", "category", "tags", "tags", "age", "scaled", "vector", "euclidean"));
  }

  @Test
  void theLogSaysWhatIsLeftOut() {
    db.rows(
        "CALL edgeboost.stats({featureProperties: ['age', 'noise'], jobId: 'noisy', logProgress: false})");
    Client.await(() -> db.server().log().contains("[noisy]"));
    assertThat(db.server().log().lines().filter(line -> line.contains("[noisy]")))
        .singleElement()
        .asString()
        .contains("'noise' was left out", "`featureWeight`");
  }

  @Test
  void aBadValueNamesItsNodeAndNothingIsWritten() {
    long id =
        db.number(
            "MATCH (n {id: 20}) SET n.age = 'old', n.vector = [1.0], n.noise = 0.0 / 0.0, n.flag = date() RETURN id(n)");
    List<List<Object>> before = db.dump();
    for (String property : List.of("age", "vector", "noise", "flag")) {
      db.error("CALL edgeboost.run({featureProperties: $0})", property)
          .contains("'" + property + "'", "node " + id);
    }
    assertThat(db.dump().toString()).isEqualTo(before.toString());
  }

  @Test
  void keysThatCannotBeMeantAreRefused() {
    db.error("CALL edgeboost.stats({featureProperties: 'vectr'})")
        .contains("Did you mean 'vector'?");
    db.error("CALL edgeboost.stats({featureProperties: '*'})").contains("must name each property");
    db.error("CALL edgeboost.stats({featureProperties: 'age', featureMetrics: {tags: 'tags'}})")
        .contains("'tags', which is not in `featureProperties`");
    db.error("CALL edgeboost.stats({featureProperties: 'age', featureMetrics: {age: 'JACCARD'}})")
        .contains("`featureMetrics.age`", "use 'tags'");
    db.error("CALL edgeboost.stats({featureProperties: 'age', featureMetrics: 'cosine'})")
        .contains("{embedding: 'cosine'}");
    db.error("CALL edgeboost.stats({featureWeight: 1})").contains("`featureProperties`");
    db.error("CALL edgeboost.stats({featureProperties: 'age', featureWeight: -1})")
        .contains("from 0 to 100");
    db.error("CALL edgeboost.write({featureProperties: 'age', writeProperty: 'age'})")
        .contains("as input");
  }

  @Test
  void estimatesCountTheFeatures() {
    String estimate = "CALL edgeboost.stats.estimate($0, {featureProperties: $1}) YIELD bytesMax";
    assertThat(
            db.number(
                """
                CALL edgeboost.stats.estimate({nodeCount: 9, relationshipCount: 9},
                  {featureProperties: 'age', featureMetrics: {age: 'category'}}) YIELD bytesMax"""))
        .isPositive();
    for (Object graph :
        List.of(Map.of(), Map.of("nodeCount", 100_000, "relationshipCount", 100_000))) {
      assertThat(db.number(estimate, graph, "vector"))
          .isGreaterThan(2 * db.number(estimate, graph, List.of()));
    }
  }
}
