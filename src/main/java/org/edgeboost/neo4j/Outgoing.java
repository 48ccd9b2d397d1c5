package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.TransientTransactionFailureException;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Reads the relationships that start at a node, without a lock on it.
 *
 * <p>Neo4j regroups a node's relationships when they reach 50, and fails whoever is walking them
 * just then. It changes the node last, so further walks fail too until that commit has got there.
 */
final class Outgoing {
  /** A node with more has been regrouped already, so the rest need not wait for the walk to end. */
  private static final int HELD_BACK = 4096;

  private static final int CHECK_MASK = 0x3FF;
  private static final long PAUSE_NANOS = 10_000_000;

  /** A minute of pauses, which is far more than a commit takes. */
  private static final int ATTEMPTS = 6_000;

  private Outgoing() {}

  static int count(Node node, RelationshipType type, Runnable pulse) {
    return untilCurrent(() -> node.getDegree(type, Direction.OUTGOING), () -> true, pulse);
  }

  /** All relationships of the node, which is what Neo4j regroups by. */
  static int degree(Node node, Runnable pulse) {
    return untilCurrent(node::getDegree, () -> true, pulse);
  }

  /**
   * Visits each relationship once.
   *
   * @param types none for all
   * @param pulse runs now and then, and throws where the walk should stop
   */
  static void forEach(
      Node node, List<RelationshipType> types, Runnable pulse, Consumer<Relationship> visitor) {
    boolean[] visited = {false};
    Consumer<Relationship> early =
        relationship -> {
          visited[0] = true;
          visitor.accept(relationship);
        };
    untilCurrent(() -> walk(node, types, pulse, early), () -> !visited[0], pulse).forEach(visitor);
  }

  /** Returns the first relationships, and hands on any further ones. */
  private static List<Relationship> walk(
      Node node, List<RelationshipType> types, Runnable pulse, Consumer<Relationship> further) {
    List<Relationship> first = new ArrayList<>();
    try (ResourceIterable<Relationship> all =
        types.isEmpty()
            ? node.getRelationships(Direction.OUTGOING)
            : node.getRelationships(Direction.OUTGOING, types.toArray(RelationshipType[]::new))) {
      long steps = 0;
      for (Relationship relationship : all) {
        if ((steps++ & CHECK_MASK) == 0) {
          pulse.run();
        }
        if (first.size() < HELD_BACK) {
          first.add(relationship);
        } else {
          further.accept(relationship);
        }
      }
    }
    return first;
  }

  private static <T> T untilCurrent(Supplier<T> read, BooleanSupplier repeatable, Runnable pulse) {
    for (int attempt = 1; ; attempt++) {
      try {
        return read.get();
      } catch (TransientTransactionFailureException e) {
        if (e.status() != Status.Transaction.Outdated
            || !repeatable.getAsBoolean()
            || attempt == ATTEMPTS) {
          throw e;
        }
      }
      pulse.run();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
