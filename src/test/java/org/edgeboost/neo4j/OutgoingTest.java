package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.edgeboost.server.Embedded;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

class OutgoingTest {
  private static final String ADD =
      "MATCH (hub:Hub) UNWIND range($0, $1) AS i CREATE (hub)-[:LINK {i: i}]->()";

  private final Client db = Client.empty();

  private List<Object> walk(Runnable pulse) {
    List<Object> seen = new ArrayList<>();
    try (Transaction transaction = ((Embedded) db.server()).database().beginTx()) {
      Node hub = transaction.findNode(Label.label("Hub"), "id", 0);
      Outgoing.forEach(hub, List.of(), pulse, link -> seen.add(link.getProperty("i")));
    }
    return seen;
  }

  @Test
  void aNodeThatTurnsDenseDuringTheWalkGivesEachRelationshipOnce() {
    db.rows("CREATE (:Hub {id: 0})");
    db.rows(ADD, 1, 20);
    AtomicInteger steps = new AtomicInteger();

    List<Object> seen =
        walk(
            () -> {
              if (steps.incrementAndGet() == 5) {
                db.rows(ADD, 21, 100);
              }
            });

    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(1, 100).boxed().toList());
    assertThat(steps).as("the steps of both walks").hasValue(105);
  }

  @Test
  void aHubGivesEachRelationshipOnce() {
    db.rows("CREATE (:Hub {id: 0})");
    db.rows(ADD, 1, 5000);

    assertThat(walk(() -> {})).hasSize(5000).doesNotHaveDuplicates();
  }
}
