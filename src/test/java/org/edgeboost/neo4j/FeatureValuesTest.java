package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** Properties as users hold them give their groups with no further key. */
class FeatureValuesTest {
  @ParameterizedTest
  @CsvSource({
    "short-embedding-shattered, first10, type, 4, 1",
    "short-embedding-shattered, first15, type, 4, 1",
    "short-embedding-shattered, first16, type, 4, 1",
    "long-list-loses-magnitude, first15, mood, 3, 1",
    "long-list-loses-magnitude, all16, mood, 3, 1",
    "long-tail-merges-low-tiers, spend, tier, 3, 0.9",
    "copies-leave-their-topic, embedding, topic, 3, 1",
    "date-line-splits-a-place, point, site, 3, 1"
  })
  void theGroupsAreFound(String script, String property, String truth, int count, double ami) {
    Record found =
        Client.with(script)
            .one(
                """
                CALL edgeboost.stream({featureProperties: $0}) YIELD node, communityId
                RETURN count(DISTINCT communityId), edgeboost.agreement(node[$1], communityId).ami""",
                property,
                truth);
    assertThat(found.get(0).asInt()).isEqualTo(count);
    assertThat(found.get(1).asDouble()).isGreaterThan(ami - 1e-9);
  }

  @Test
  void nearCopiesGetAWarningWhereExactOnesNeedNone() {
    Client db = Client.with("copies-leave-their-topic");
    String warnings =
        "CALL edgeboost.stats({featureProperties: 'embedding', iterations: 10}) YIELD warnings";
    assertThat(db.one(warnings).get(0).asList()).isEmpty();

    db.rows("MATCH (n) SET n.embedding = [x IN n.embedding | x + sin(n.copy * 99 * x) / 1000]");

    assertThat(db.one(warnings).get(0).toString()).contains("Near-copies make up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sqrt(i) | {} | 1",
        "date('2000-01-01') + duration({days: i}) | {} | 1",
        "sqrt(i) | {communityCount: 4} | 0",
        "i % 3 * 100 | {} | 0"
      })
  void oneNumberThatIsCutWhereItHasNoGapGetsAWarning(String value, String keys, int count) {
    Client db = Client.empty();
    db.rows("UNWIND range(0, 299) AS i CREATE ({value: " + value + "})");

    assertThat(
            db.one(
                    "CALL edgeboost.stats({featureProperties: 'value', iterations: 10}, "
                        + keys
                        + ")")
                .get("warnings")
                .asList(Object::toString))
        .hasSize(count)
        .allMatch(text -> text.contains("have no gap"));
  }

  @Test
  void anEmptyStringIsAbsent() {
    Client db = Client.with("blank-values-join-strangers");
    assertThat(db.streamed("{featureProperties: 'blank'}"))
        .isEqualTo(db.streamed("{featureProperties: 'absent'}"));
    assertThat(db.number("CALL edgeboost.stats({featureProperties: 'blank'}) YIELD communityCount"))
        .isEqualTo(60);
  }

  @Test
  void nodesWithNeitherEdgesNorFeaturesChangeNothing() {
    Client db = Client.with("unrelated-nodes-switch-features-off");
    String call =
        """
        CALL edgeboost.stream({featureProperties: 'topic', featureWeight: 2})
        YIELD node, communityId, confidence WHERE node:N RETURN node.i AS i, communityId, confidence ORDER BY i""";
    List<List<Object>> before = db.table(call);
    db.rows("UNWIND range(1, 2000) AS i CREATE (:Other)");
    assertThat(db.table(call)).isEqualTo(before);
    assertThat(before.stream().map(row -> row.get(1)).distinct()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date('1960-01-01') + duration({years: 20 * g, days: i})",
        "datetime('2024-01-01T00:00+02:00') + duration({seconds: g, milliseconds: i})",
        "localdatetime('2024-01-01T00:00') + duration({days: 9 * g, hours: i})",
        "localtime('06:00') + duration({hours: 6 * g, minutes: i})",
        "time({hour: 6 + 6 * g + i % 2 * 5, minute: i, timezone: ['Z', '+05:00'][i % 2]})",
        "[duration({months: g + 1, hours: i}), duration({days: 30 * g + 30, hours: i})][i % 2]",
        "[date('2000-01-01') + duration({years: g, days: i}), date('2010-01-01') + duration({years: g})]",
        "point({x: 500 * g + i % 7, y: i % 5})",
        "point({latitude: [89.99, 80, 70][g], longitude: [i * 8 - 180, 0, 0][g] + i / 99.0, height: i})"
      })
  void datesTimesDurationsAndPointsAreMeasures(String value) {
    Client db = Client.empty();
    db.rows("UNWIND range(0, 44) AS i WITH i, i % 3 AS g CREATE (:N {g: g, value: " + value + "})");
    assertThat(
            db.one(
                    """
                    CALL edgeboost.stream({featureProperties: 'value'}) YIELD node, communityId
                    RETURN edgeboost.agreement(node.g, communityId).ami""")
                .get(0)
                .asDouble())
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "point({x: 1, y: 2}) | point({latitude: 1, longitude: 2}) | a Cartesian point",
        "date() | duration('P1D') | a duration",
        "[1, 2] | [point({x: 1, y: 2})] | neither only numbers"
      })
  void aMessageNamesTypesAsCypherDoes(String one, String other, String words) {
    Client db = Client.empty();
    db.rows("CREATE ({value: %s}), ({value: %s})".formatted(one, other));
    db.error("CALL edgeboost.stats({featureProperties: 'value'})")
        .contains(words)
        .doesNotContain("Value", "Local");
  }
}
