package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Features and result labels on a projection give what they give on the database. */
class ProjectedFeaturesTest extends WithGds {
  @BeforeEach
  void projectWithProperties() {
    query(
        """
        MATCH (n) WHERE n.id % 7 > 0
        SET n.whole = n.id / 14, n.real = n.id / 14 + n.id % 5 / 10.0, n.wholes = [n.id / 14, n.id / 28],
          n.reals = [i IN range(1, 20) | sin(i * (n.id / 14)) + sin(i * n.id) / 4]""");
    query(
        "CALL gds.graph.project('g', ['Person', 'Firm'], '*', {nodeProperties: ['whole', 'real', 'wholes', 'reals']})");
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "real", "wholes", "reals"})
  void aMissingValueIsAbsent(String property) {
    Map<String, Object> keys = Map.of("featureProperties", property, "iterations", 8);
    assertThat(result("g", keys))
        .isEqualTo(result(Map.of(), keys))
        .isNotEqualTo(result("g", Map.of("iterations", 8)));
  }

  @Test
  void wholeNumbersStandForCategoriesAndTags() {
    Map<String, Object> keys =
        Map.of(
            "featureProperties", List.of("whole", "wholes"),
            "featureMetrics", Map.of("whole", "category", "wholes", "tags"),
            "iterations", 8);
    assertThat(result("g", keys))
        .isEqualTo(result(Map.of(), keys))
        .isNotEqualTo(result("g", Map.of("iterations", 8)));
  }

  @Test
  void anEmbeddingOfGdsIsReadAndAnUnknownPropertyRefused() {
    query(
        "CALL gds.fastRP.mutate('g', {embeddingDimension: 64, randomSeed: 1, mutateProperty: 'rp'})");
    assertThat(
            value(
                "CALL edgeboost.stats('g', {featureProperties: 'rp', featureWeight: 1}) YIELD configuration RETURN configuration.featureWeight"))
        .isEqualTo(1.0);
    refusal("CALL edgeboost.stats('g', {featureProperties: 'rael'})")
        .contains("Did you mean 'real'?");
  }

  @Test
  void onlyTheResultLabelsAreStreamedAndMutated() {
    Map<String, Object> keys = Map.of("resultLabels", "Person", "iterations", 8);
    assertThat(result("g", keys)).isEqualTo(result(Map.of(), keys));

    query(
        "CALL edgeboost.mutate('g', {resultLabels: 'Person', iterations: 8, mutateProperty: 'c'})");
    assertThat(
            query(
                    """
                    CALL gds.graph.nodeProperty.stream('g', 'c') YIELD nodeId, propertyValue
                    WHERE propertyValue >= 0 RETURN nodeId, propertyValue ORDER BY nodeId""")
                .stream()
                .map(row -> List.of(row.get(0), row.get(1))))
        .hasSize(PEOPLE)
        .isEqualTo(
            result("g", keys).get(0).stream()
                .map(row -> List.of(row.get("nodeId"), row.get("communityId")))
                .toList());
  }
}
