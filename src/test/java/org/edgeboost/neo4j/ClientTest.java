package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.neo4j.internal.id.IdController;

class ClientTest {
  @Test
  void theSharedHarnessNumbersNodesInTheOrderOfTheirCreation() {
    String create = "UNWIND range(1, 2000) AS i CREATE (n) RETURN collect(id(n))";
    Client db = Client.empty();
    long highest = db.one(create).get(0).get(1999).asLong();
    db.clear();
    IdController ids = db.database().getDependencyResolver().resolveDependency(IdController.class);
    ids.maintenance();
    ids.maintenance();

    assertThat(db.one(create).get(0).asList(id -> id.asLong()))
        .isSorted()
        .allMatch(id -> id > highest);
  }
}
