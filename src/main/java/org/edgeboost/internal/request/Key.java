package org.edgeboost.internal.request;

import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key.
 *
 * @param <T> the type of its value
 * @param kinds the procedures that take it, with their estimates
 * @param fallback its default in a procedure, or null for none
 */
public record Key<T>(
    String name,
    ValueParser<T> parser,
    Set<ProcedureKind> kinds,
    Function<ProcedureKind, @Nullable T> fallback) {
  /** As a message names it. */
  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
