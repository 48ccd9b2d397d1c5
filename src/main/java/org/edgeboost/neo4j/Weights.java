package org.edgeboost.neo4j;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Reads and checks the weights of a weighted run. */
final class Weights {
  private final Transaction transaction;
  private final @Nullable String property;
  private final @Nullable Double fallback;

  Weights(Transaction transaction, Configuration given) {
    this.transaction = transaction;
    property = given.find(Keys.WEIGHT_PROPERTY).orElse(null);
    fallback = given.find(Keys.DEFAULT_WEIGHT).orElse(null);
  }

  /** The weight of a relationship, which is 0 where it has just been deleted. */
  double of(Relationship relationship) {
    Object value = property == null ? null : Entities.property(relationship, property);
    if (value == null && !Entities.exists(transaction, relationship)) {
      return 0;
    }
    if (property == null && fallback == null) {
      throw Wording.refusal(
          "%s is missing, while a map in %s has one. Set %s to read it from a property, or set %s.",
          describe(relationship), Keys.RELATIONSHIPS, Keys.WEIGHT_PROPERTY, Keys.DEFAULT_WEIGHT);
    }
    return checked(value, () -> describe(relationship));
  }

  private String describe(Relationship relationship) {
    return "The weight %sof the %s relationship with elementId '%s', from node %d to node %d,"
        .formatted(
            property == null ? "" : Wording.show(property) + " ",
            Wording.show(relationship.getType().name()),
            relationship.getElementId(),
            Entities.id(relationship.getStartNode()),
            Entities.id(relationship.getEndNode()));
  }

  /** A value as a weight; {@code subject} begins the message. */
  double checked(@Nullable Object value, Supplier<String> subject) {
    if (value == null) {
      if (fallback == null) {
        throw Wording.refusal(
            "%s is missing. Give it one, or set %s.", subject.get(), Keys.DEFAULT_WEIGHT);
      }
      return fallback;
    }
    if (value instanceof Number number
        && Double.isFinite(number.doubleValue())
        && number.doubleValue() >= 0) {
      return number.doubleValue();
    }
    throw Wording.refusal(
        "%s is %s, but a weight is a finite number of 0 or more.",
        subject.get(), Wording.show(value));
  }
}
