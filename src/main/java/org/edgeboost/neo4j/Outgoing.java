package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.List;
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
 * just then. That happens once to a node, so a second walk succeeds.
 */
final class Outgoing {
  /** A node with more has been regrouped already, so the rest need not wait for the walk to end. */
  private static final int HELD_BACK = 4096;

  private Outgoing() {}

  static int count(Node node, RelationshipType type) {
    return twiceIfOutdated(() -> node.getDegree(type, Direction.OUTGOING), () -> true);
  }

  /**
   * Visits each relationship once.
   *
   * @param types none for all
   * @param pulse runs at each step, and throws where the walk should stop
   */
  static void forEach(
      Node node, List<RelationshipType> types, Runnable pulse, Consumer<Relationship> visitor) {
    boolean[] visited = {false};
    Consumer<Relationship> early =
        relationship -> {
          visited[0] = true;
          visitor.accept(relationship);
        };
    twiceIfOutdated(() -> walk(node, types, pulse, early), () -> !visited[0]).forEach(visitor);
  }

  /** Returns the first relationships, and hands on any further ones. */
  private static List<Relationship> walk(
      Node node, List<RelationshipType> types, Runnable pulse, Consumer<Relationship> further) {
    List<Relationship> first = new ArrayList<>();
    try (ResourceIterable<Relationship> all =
        types.isEmpty()
            ? node.getRelationships(Direction.OUTGOING)
            : node.getRelationships(Direction.OUTGOING, types.toArray(RelationshipType[]::new))) {
      for (Relationship relationship : all) {
        pulse.run();
        if (first.size() < HELD_BACK) {
          first.add(relationship);
        } else {
          further.accept(relationship);
        }
      }
    }
    return first;
  }

  private static <T> T twiceIfOutdated(Supplier<T> read, BooleanSupplier repeatable) {
    try {
      return read.get();
    } catch (TransientTransactionFailureException e) {
      if (e.status() != Status.Transaction.Outdated || !repeatable.getAsBoolean()) {
        throw e;
      }
      return read.get();
    }
  }
}
