package org.edgeboost.neo4j;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key.
 *
 * @param <T> the type of its value
 * @param operations the procedures that take it, with their estimates
 * @param fallback its default in a procedure, or null for none
 */
record Key<T>(
    String name,
    Parser<T> parser,
    Set<Operation> operations,
    Function<Operation, @Nullable T> fallback) {

  /** As a message names it. */
  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
