package org.edgeboost.internal.request;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.jspecify.annotations.Nullable;

/**
 * A configuration key. Only its declaration in {@link Keys} calls the methods that change it.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
  private final String name;
  private ValueParser<T> parser;
  Set<ProcedureKind> kinds;
  Function<ProcedureKind, @Nullable T> fallback = kind -> null;
  BiConsumer<Settings.Builder, T> setter = (settings, value) -> {};
  BiFunction<Configuration, Result, @Nullable Object> inForce = (given, result) -> null;
  Function<Settings, @Nullable Object> ofSettings = settings -> null;
  Predicate<CommunityDetector> readers = detector -> true;
  Predicate<Object> blank = value -> false;
  List<Key<?>> replaced = List.of();
  boolean ofEstimates;

  Key(String name, ValueParser<T> parser, Set<ProcedureKind> kinds) {
    this.name = name;
    this.parser = parser;
    this.kinds = kinds;
  }

  Key<T> alsoIn(ProcedureKind... more) {
    kinds = ProcedureKind.with(kinds, more);
    return this;
  }

  Key<T> alsoIn(Set<ProcedureKind> more) {
    return alsoIn(more.toArray(ProcedureKind[]::new));
  }

  Key<T> notIn(ProcedureKind... fewer) {
    kinds = EnumSet.copyOf(kinds);
    kinds.removeAll(Set.of(fewer));
    return this;
  }

  Key<T> orElse(T value) {
    fallback = kind -> value;
    return this;
  }

  /** Narrows the range. The reason follows the key's name in the error. */
  Key<T> refusing(Predicate<T> wrong, String reason) {
    ValueParser<T> wider = parser;
    parser =
        (key, value) -> {
          T parsed = wider.parse(key, value);
          Messages.refuseIf(wrong.test(parsed), "%s %s", this, reason);
          return parsed;
        };
    return this;
  }

  /** What the returned configuration holds, where that is not simply the value or the default. */
  Key<T> returning(BiFunction<Configuration, Result, @Nullable Object> value) {
    inForce = value;
    return this;
  }

  /** The library fills the value in, and the returned configuration has it from there. */
  Key<T> defaultFrom(Function<Settings, @Nullable Object> value) {
    ofSettings = value;
    return this;
  }

  /** Other detectors would ignore the key. */
  Key<T> readBy(Predicate<CommunityDetector> detectors) {
    readers = detectors;
    return this;
  }

  /** What the clients of GDS send for an absent key. */
  Key<T> absentAs(Object empty) {
    blank = value -> empty.equals(value) || empty.equals(ValueParser.asList(value));
    return this;
  }

  /** The key gives the graph, in place of a projection and of these others. */
  Key<T> replacing(Key<?>... others) {
    replaced = List.of(others);
    return this;
  }

  public String name() {
    return name;
  }

  /** Who takes it. A procedure's estimate takes what the procedure does. */
  public Set<ProcedureKind> kinds() {
    return kinds;
  }

  /** The Java value. Refuses one of another type, or out of range. */
  public T parse(Object value) {
    return parser.parse(name, value);
  }

  /** As a message names it. */
  @Override
  public String toString() {
    return "`" + name + "`";
  }
}
