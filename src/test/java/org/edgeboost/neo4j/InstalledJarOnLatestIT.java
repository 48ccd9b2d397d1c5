package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.edgeboost.server.Distribution;
import org.edgeboost.server.Releases;
import org.junit.jupiter.api.Test;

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
}
