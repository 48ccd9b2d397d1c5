package org.edgeboost.neo4j.internal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * Nodes and relationships by their numeric ids, which Neo4j deprecates but GDS and our order of
 * nodes rest on. Neo4j reuses an id only once every transaction that began before its deletion has
 * ended, so within a call an id means one entity, or none.
 */
@SuppressWarnings("removal")
public final class Entities {
  /** The property and the value that mark a relationship or a node as ours. */
  public static final String MARK = "writtenBy";

  public static final String OURS = "edgeboost";

  /** What a read from the store counts for in a {@link org.edgeboost.graph.Pulse}. */
  public static final int READ_STEPS = 64;

  private Entities() {}

  public static long id(Entity entity) {
    return entity.getId();
  }

  /** Null where the node is deleted, or hidden from the user. */
  public static @Nullable Node node(Transaction transaction, long id) {
    try {
      return transaction.getNodeById(id);
    } catch (NotFoundException e) {
      return null;
    }
  }

  /** Does something with a node, and tells whether the node lasted until that was done. */
  public static boolean withNode(Transaction transaction, long id, Consumer<Node> action) {
    try {
      action.accept(transaction.getNodeById(id));
      return true;
    } catch (NotFoundException e) {
      return false;
    }
  }

  /** None where the relationship is deleted, or hidden from the user. */
  static Stream<Node> ends(Transaction transaction, long relationshipId) {
    try {
      return Stream.of(transaction.getRelationshipById(relationshipId).getNodes());
    } catch (NotFoundException e) {
      return Stream.empty();
    }
  }

  public static boolean exists(Transaction transaction, Relationship relationship) {
    try {
      transaction.getRelationshipById(id(relationship));
      return true;
    } catch (NotFoundException e) {
      return false;
    }
  }

  /** Sets a property unless it has the value already, and tells whether it did. */
  public static boolean update(Entity entity, String name, Object value) {
    boolean differs = !Objects.deepEquals(entity.getProperty(name, null), value);
    if (differs) {
      entity.setProperty(name, value);
    }
    return differs;
  }

  /** Null where the entity lacks the property, or has been deleted. */
  public static @Nullable Object property(Entity entity, String name) {
    try {
      return entity.getProperty(name, null);
    } catch (NotFoundException e) {
      return null;
    }
  }

  public static boolean isOurs(Entity entity) {
    return OURS.equals(property(entity, MARK));
  }

  /** False too where the relationship has been deleted. */
  public static boolean hasDefaultType(Relationship relationship) {
    try {
      return relationship.getType().name().equals(Keys.DEFAULT_TYPE);
    } catch (NotFoundException e) {
      return false;
    }
  }

  /** Refuses a label, type or property that the database has never seen. */
  public static <T> void requireKnown(
      Key<?> key, String kind, List<String> given, Iterable<T> tokens, Function<T, String> name) {
    List<String> known = new ArrayList<>();
    tokens.forEach(token -> known.add(name.apply(token)));
    for (String wanted : given) {
      if (!known.contains(wanted)) {
        throw Messages.refusal(
            "The database has no %s %s, which %s names. %s",
            kind,
            Messages.show(wanted),
            key,
            known.isEmpty() ? "It has none at all." : Messages.suggest(wanted, known));
      }
    }
  }
}
