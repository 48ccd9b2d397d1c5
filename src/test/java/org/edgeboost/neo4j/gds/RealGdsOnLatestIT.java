package org.edgeboost.neo4j.gds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.docs.Examples;
import org.edgeboost.docs.Script;
import org.edgeboost.server.Distribution;
import org.edgeboost.server.Releases;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

class RealGdsOnLatestIT extends RealGds {
  @Override
  Distribution distribution() {
    return Releases.latestWithGds();
  }

  @Override
  boolean listsOurCalls() {
    return false;
  }

  @Test
  @Order(1) // While the database is empty.
  void theTourGivesThePrintedResults() throws IOException {
    KarateClub.load(server.driver());
    Script.run(server, Files.readString(Path.of("cypher/gds-pipeline.cypher")));
    assertThat(
            server.query(
                "MATCH (m:Member WHERE m.coreRank > 0) RETURN m.community, count(*) AS size"))
        .map(row -> row.get("size").asInt())
        .hasSizeGreaterThan(1)
        .satisfies(sizes -> assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(34));
    Examples.checkTour(server, true);
  }
}
