package org.edgeboost.neo4j.internal.read;

import java.util.function.Supplier;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Reads and checks the weights of a weighted run. */
public final class WeightReader {
  public static final String RULE = "a weight is a finite number of 0 or more";

  private final Transaction transaction;
  private final boolean counts;
  private final @Nullable String property;
  private final @Nullable Double fallback;

  WeightReader(Transaction transaction, Configuration given) {
    this.transaction = transaction;
    counts = given.countsRelationships();
    property = given.weightProperty().orElse(null);
    fallback = given.find(Keys.DEFAULT_WEIGHT).orElse(counts ? 1.0 : null);
  }

  /** The weight of a relationship, which is 0 where it has just been deleted. */
  double of(Relationship relationship) {
    if (counts) {
      return 1;
    }
    Object value = property == null ? null : Entities.property(relationship, property);
    if (value == null && !Entities.exists(transaction, relationship)) {
      return 0;
    }
    if (property == null && fallback == null) {
      throw Messages.refusal(
          "%s is missing, while a map in %s has one. Set %s to read it from a property, or set %s.",
          describe(relationship), Keys.RELATIONSHIPS, Keys.WEIGHT_PROPERTY, Keys.DEFAULT_WEIGHT);
    }
    return checked(value, () -> describe(relationship));
  }

  private String describe(Relationship relationship) {
    return "The weight %sof the %s relationship with elementId '%s', from node %d to node %d,"
        .formatted(
            property == null ? "" : Messages.show(property) + " ",
            Messages.show(relationship.getType().name()),
            relationship.getElementId(),
            Entities.id(relationship.getStartNode()),
            Entities.id(relationship.getEndNode()));
  }

  /** Whether a number can be a weight. {@link #RULE} says so in a message. */
  public static boolean isValid(double weight) {
    return Double.isFinite(weight) && weight >= 0;
  }

  /** A value as a weight; {@code subject} begins the message. */
  double checked(@Nullable Object value, Supplier<String> subject) {
    if (value == null) {
      if (fallback == null) {
        throw Messages.refusal(
            "%s is missing. Give it one, or set %s.", subject.get(), Keys.DEFAULT_WEIGHT);
      }
      return fallback;
    }
    if (value instanceof Number number && isValid(number.doubleValue())) {
      return number.doubleValue();
    }
    throw Messages.refusal("%s is %s, but %s.", subject.get(), Messages.show(value), RULE);
  }
}
