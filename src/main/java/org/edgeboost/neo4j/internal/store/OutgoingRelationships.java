package org.edgeboost.neo4j.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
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
public final class OutgoingRelationships {
  /** A node with more has been regrouped already, so the rest need not wait for the walk to end. */
  private static final int HELD_BACK = 4096;

  private static final long PAUSE_NANOS = 10_000_000;

  /** A minute of pauses, which is far more than a commit takes. */
  private static final int ATTEMPTS = 6_000;

  private OutgoingRelationships() {}

  public static int count(Node node, RelationshipType type, Monitor monitor) {
    return untilCurrent(() -> node.getDegree(type, Direction.OUTGOING), () -> true, monitor);
  }

  /** All relationships of the node, which is what Neo4j regroups by. */
  public static int degree(Node node, Monitor monitor) {
    return untilCurrent(node::getDegree, () -> true, monitor);
  }

  /** Those of a type that EdgeBoost wrote. */
  public static List<Relationship> marked(Node node, RelationshipType type, Monitor monitor) {
    List<Relationship> marked = new ArrayList<>();
    forEach(
        node,
        List.of(type),
        monitor,
        relationship -> {
          if (Entities.isOurs(relationship)) {
            marked.add(relationship);
          }
        });
    return marked;
  }

  /** Visits each relationship of the types once. No types stands for all. */
  public static void forEach(
      Node node, List<RelationshipType> types, Monitor monitor, Consumer<Relationship> visitor) {
    boolean[] visited = {false};
    Consumer<Relationship> early =
        relationship -> {
          visited[0] = true;
          visitor.accept(relationship);
        };
    untilCurrent(() -> walk(node, types, monitor, early), () -> !visited[0], monitor)
        .forEach(visitor);
  }

  /** Returns the first relationships, and hands on any further ones. */
  private static List<Relationship> walk(
      Node node, List<RelationshipType> types, Monitor monitor, Consumer<Relationship> further) {
    List<Relationship> first = new ArrayList<>();
    try (ResourceIterable<Relationship> all =
        types.isEmpty()
            ? node.getRelationships(Direction.OUTGOING)
            : node.getRelationships(Direction.OUTGOING, types.toArray(RelationshipType[]::new))) {
      Pulse pulse = new Pulse(monitor);
      for (Relationship relationship : all) {
        pulse.beat(Entities.READ_STEPS);
        if (first.size() < HELD_BACK) {
          first.add(relationship);
        } else {
          further.accept(relationship);
        }
      }
    }
    return first;
  }

  /** Repeats a read of relationships for as long as Neo4j is regrouping them. */
  public static <T> T untilCurrent(Supplier<T> read, BooleanSupplier repeatable, Monitor monitor) {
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
      monitor.checkCancelled();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
  }
}
