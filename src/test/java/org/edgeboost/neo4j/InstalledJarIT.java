package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.edgeboost.server.Distribution;
import org.junit.jupiter.api.Test;

/** Adds the tests of our own accounting, which need not be repeated on each release of Neo4j. */
class InstalledJarIT extends InstalledJar {
  @Override
  Distribution distribution() {
    return Distribution.current();
  }

  @Test
  void aDetectorThatCannotServeTheGraphSaysSoBeforeMemoryIsRefused() {
    String tooMuch = "CALL edgeboost.stats({nodeLabels: 'Node', iterations: 10000}, $0)";

    db.error(tooMuch, Map.of("detector", "walktrap")).contains("limited to 10,000 nodes");
    db.error(
            tooMuch,
            Map.of(
                "detector", "significance", "relationshipWeightProperty", "id", "defaultWeight", 2))
        .contains("not defined for weights");
  }

  @Test
  void millionsOfDistinctTagsGetAnEstimateAndARefusal() {
    db.rows(
        """
        UNWIND range(0, 999) AS i CALL (i) {
          CREATE (:Tagged {tags: [x IN range(0, 6999) | toString(i * 7000 + x)]})
        } IN TRANSACTIONS OF 10 ROWS""");
    String keys = "({nodeLabels: 'Tagged', featureProperties: 'tags', iterations: 2})";
    try {
      assertThat(db.number("CALL edgeboost.stats.estimate" + keys + " YIELD bytesMax"))
          .isGreaterThan(7_000_000L * 64);
      db.error("CALL edgeboost.stats" + keys).contains("needs up to");
    } finally {
      db.rows("MATCH (n:Tagged) CALL (n) { DELETE n } IN TRANSACTIONS OF 10 ROWS");
    }
  }

  @Test
  void aGraphOfManySmallPartsIsNotRefusedForPairsThatItCannotHave() {
    assertThat(
            db.number(
                """
                MATCH (n:Node) WITH n.id / 2 AS half, collect(n) AS ends
                WITH collect({source: ends[0], target: ends[1]}) AS edges
                CALL edgeboost.write({relationships: edges, iterations: 2, consensus: 'threshold',
                  writeProperty: 'half', writeRelationshipType: 'HALF'}) YIELD relationshipsWritten
                RETURN relationshipsWritten"""))
        .isEqualTo(NODES / 2);
  }

  @Test
  void aShortageWhileReadingAListAdvisesAShorterOne() {
    db.error("CALL edgeboost.stats({relationships: [i IN range(1, 7500000) | null]})")
        .contains("for the graph alone", "a shorter list in `relationships`")
        .doesNotContain("`iterations`", "`nodeLabels`");
  }

  @Test
  void theGarbageOfOneRunKeepsNoLaterOneFromItsOneTransaction() {
    // Nearly as many nodes as one transaction holds, so that each run needs most of the heap.
    db.rows("MATCH (n:Node) WHERE n.id < 9000 SET n:Some");
    String write =
        """
        CALL edgeboost.write({nodeLabels: 'Some', relationshipTypes: 'LINK', iterations: 4,
          writeProperty: 'often', writeRelationshipType: 'OFTEN'})""";

    assertThat(List.of(db.one(write), db.one(write), db.one(write), db.one(write)))
        .allMatch(summary -> summary.get("atomic").asBoolean());
  }
}
