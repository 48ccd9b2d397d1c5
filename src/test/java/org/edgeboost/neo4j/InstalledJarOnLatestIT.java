package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.edgeboost.server.Distribution;
import org.edgeboost.server.Releases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;

class InstalledJarOnLatestIT extends InstalledJar {
  @Override
  Distribution distribution() {
    return Releases.latest();
  }

  @Test
  void queriesRunAsCypher25() {
    // Cypher 5 has no LET.
    assertThat(db.number("LET one = 1 RETURN one")).isOne();
  }

  /** The Community Edition cannot commit these types, but holds them within a transaction. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "vector([j IN range(1, 24) | sin(j * (g + 1)) + sin(i * j) / 9], 24, FLOAT32)",
        "vector([j IN range(1, 24) | toInteger(90 * sin(j * (g + 1)) + 9 * sin(i * j))], 24, INTEGER8)",
        "uuid('00000000-0000-4000-8000-00000000000' + g)"
      })
  void vectorsAndUuidsAreFeatures(String value) {
    try (Session session = db.session();
        Transaction open = session.beginTransaction()) {
      open.run("UNWIND range(0, 59) AS i WITH i, i % 3 AS g CREATE (:V {g: g, v: " + value + "})");
      String call =
          """
          CALL edgeboost.stream({nodeLabels: 'V', featureProperties: 'v'}) YIELD node, communityId
          RETURN edgeboost.agreement(node.g, communityId).ami""";
      assertThat(open.run(call).single().get(0).asDouble()).isGreaterThan(0.999);
    }
  }
}
