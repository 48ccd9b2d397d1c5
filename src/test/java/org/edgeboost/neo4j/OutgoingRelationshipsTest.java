package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.server.Embedded;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

class OutgoingRelationshipsTest {
  private static final String ADD =
      "MATCH (hub:Hub) UNWIND range($0, $1) AS i CREATE (hub)-[:LINK {i: i}]->()";

  private final Client db = Client.empty();

  private List<Object> walk(Runnable onCheck) {
    Monitor monitor =
        new Monitor() {
          @Override
          public void checkCancelled() {
            onCheck.run();
          }
        };
    List<Object> seen = new ArrayList<>();
    try (Transaction transaction = ((Embedded) db.server()).database().beginTx()) {
      Node hub = transaction.findNode(Label.label("Hub"), "id", 0);
      OutgoingRelationships.forEach(
          hub, List.of(), monitor, link -> seen.add(link.getProperty("i")));
    }
    return seen;
  }

  @Test
  void aNodeThatTurnsDenseDuringTheWalkGivesEachRelationshipOnce() {
    db.rows("CREATE (:Hub {id: 0})");
    db.rows(ADD, 1, 20);
    AtomicBoolean first = new AtomicBoolean(true);

    List<Object> seen =
        walk(
            () -> {
              if (first.getAndSet(false)) {
                db.rows(ADD, 21, 100);
              }
            });

    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(1, 100).boxed().toList());
  }

  @RepeatedTest(4)
  void readsGoOnWhileALongCommitTurnsManyNodesDense() {
    String ring =
        """
        MATCH (n:Ring) WITH collect(n) AS nodes UNWIND range(0, 499) AS i UNWIND range(1, $0) AS step
        WITH nodes[i] AS a, nodes[(i + step) % 500] AS b CREATE (a)-[:LINK]->(b)""";
    db.rows("UNWIND range(1, 500) AS i CREATE (:Ring)");
    db.rows(ring, 24);

    CompletableFuture<?> commit = db.inBackground(ring, 2);
    // A read may see any part of the commit. A walk that is cut short or repeated passes a bound.
    String count = "CALL edgeboost.stats.estimate({nodeLabels: 'Ring'}) YIELD relationshipCount";
    do {
      assertThat(db.number(count)).isBetween(500L * 24, 500L * 26);
    } while (!commit.isDone());
    commit.join();
    assertThat(db.number(count)).isEqualTo(500L * 26);
  }

  @Test
  void aHubGivesEachRelationshipOnce() {
    db.rows("CREATE (:Hub {id: 0})");
    db.rows(ADD, 1, 5000);

    assertThat(walk(() -> {})).hasSize(5000).doesNotHaveDuplicates();
  }
}
