package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.edgeboost.bench.data.Lfr;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;

/** A configuration stands for one scale and one ensemble, whichever procedure it is passed to. */
class OneEnsembleTest {
  private static final String WITH_LABELS =
      """
      WITH %s AS keys
      CALL edgeboost.stream(keys, {includePartitions: true}) YIELD partitions, communityId
      WITH keys, collect(partitions) AS labels, collect(communityId) AS ids
      """;
  private static final String SHARE =
      "size([i IN range(0, 9) WHERE labels[%s][i] = labels[%s][i]]) / 10.0";

  private static Client db;

  @BeforeAll
  static void load() {
    db = Client.empty();
    db.load(Lfr.of(200, 0.45).generate(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{iterations: 10}",
        "{iterations: 10, gamma: 2}",
        "{iterations: 10, threshold: 0.7}"
      })
  void pairsLinksAndMembershipsFollowFromThePartitions(String keys) {
    String ofEnds = SHARE.formatted("source.id", "target.id");
    List<String> comparisons =
        List.of(
            "CALL edgeboost.coCommunity.stream(keys, {weightCutoff: 0.1, topK: 30})"
                + " YIELD source, target, weight WITH weight AS told, "
                + ofEnds,
            "CALL edgeboost.links.stream(keys) YIELD source, target, coCommunityWeight"
                + " WITH coCommunityWeight AS told, "
                + ofEnds,
            """
            CALL edgeboost.memberships.stream(keys, {weightCutoff: 0.1})
            YIELD node, communityId, membership
            UNWIND [v IN range(0, 199) WHERE ids[v] = communityId AND v <> node.id] AS other
            WITH node, communityId, membership AS told, avg(%s)"""
                .formatted(SHARE.formatted("node.id", "other")));

    for (String comparison : comparisons) {
      Record found =
          db.one(
              WITH_LABELS.formatted(keys)
                  + comparison
                  + " AS counted RETURN max(abs(told - counted)), count(DISTINCT told)");
      assertThat(found.get(0).asDouble()).as(comparison).isLessThan(1e-9);
      assertThat(found.get(1).asInt()).as(comparison).isGreaterThan(2);
    }
  }

  @Test
  void gammaImpliesTheMedianAndIsTheResolution() {
    Record summary = db.one("CALL edgeboost.stats({gamma: 2, iterations: 10})");

    assertThat(summary.get("configuration").get("consensus").asString()).isEqualTo("median");
    assertThat(summary.get("resolution").asDouble()).isBetween(1.999, 2.001);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "{gamma: 2}", "{detector: 'cpm'}", "{detector: 'infomap'}"})
  void aReturnedConfigurationGivesTheSameResult(String keys) {
    String arguments = keys + ", {iterations: 10}";
    Map<String, Object> returned =
        new HashMap<>(
            db.one("CALL edgeboost.stats(" + arguments + ")").get("configuration").asMap());

    assertThat(
            db.table(
                """
                CALL edgeboost.stream($0) YIELD node, communityId, confidence
                RETURN node.id AS id, communityId, confidence ORDER BY id""",
                returned))
        .isEqualTo(db.streamed(arguments));
  }

  @Test
  void aDetectorWithoutGammaHasNoResolution() {
    Record summary = db.one("CALL edgeboost.stats({detector: 'infomap', iterations: 4})");

    assertThat(summary.get("resolution").isNull()).isTrue();
  }

  @Test
  void aDetectorThatIsCutShortHasNotConverged() {
    Record summary = db.one("CALL edgeboost.stats({maxIterations: 1, iterations: 4})");

    assertThat(summary.get("didConverge").asBoolean()).isFalse();
  }
}
