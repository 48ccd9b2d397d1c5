package org.edgeboost.internal.request;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the Cypher value of a key into a Java one, or refuses it.
 *
 * @param <T> the Java type
 */
@FunctionalInterface
public interface ValueParser<T> {
  /** The longest label, type or property name that Neo4j takes. */
  int LONGEST_NAME = 16_383;

  ValueParser<Boolean> FLAG =
      (key, value) ->
          checked(value instanceof Boolean flag ? flag : null, key, "true or false", value);
  ValueParser<Integer> COUNT = atLeast(1);
  ValueParser<Double> NUMBER = number("", x -> true);
  ValueParser<String> NAME = ValueParser::name;

  /** One name, or a list of them. */
  ValueParser<List<String>> NAMES = ValueParser::names;

  /** One item, or a list of them. They are checked as they are read. */
  ValueParser<List<?>> ONE_OR_LIST =
      (key, value) -> Objects.requireNonNullElse(asList(value), List.of(value));

  /** The Java value; {@code key} is for the message. */
  T parse(String key, Object value);

  static ValueParser<Long> whole(long least, long most) {
    return (key, value) -> {
      Long number = asWhole(value);
      if (number == null || number < least || number > most) {
        String range =
            most == Long.MAX_VALUE ? " of " + least + " or more" : " from " + least + " to " + most;
        throw expected(key, "a whole number" + (least == Long.MIN_VALUE ? "" : range), value);
      }
      return number;
    };
  }

  /** A bound, for which all that is past the largest int is as good as that. */
  static ValueParser<Integer> atLeast(int least) {
    return (key, value) ->
        (int) Math.min(Integer.MAX_VALUE, whole(least, Long.MAX_VALUE).parse(key, value));
  }

  static ValueParser<Double> number(String range, DoublePredicate inRange) {
    return (key, value) -> {
      if (value instanceof Number number
          && Double.isFinite(number.doubleValue())
          && inRange.test(number.doubleValue())) {
        return number.doubleValue();
      }
      throw expected(key, "a finite number" + range, value);
    };
  }

  private static String name(String key, Object value) {
    if (value instanceof String name
        && !name.isEmpty()
        && name.length() <= LONGEST_NAME
        && name.indexOf(0) < 0) {
      return name;
    }
    throw expected(key, "a name: text of 1 to 16,383 characters, none of them NUL", value);
  }

  private static List<String> names(String key, Object value) {
    List<?> names = value instanceof String ? List.of(value) : asList(value);
    if (names == null || names.isEmpty() || !names.stream().allMatch(String.class::isInstance)) {
      throw expected(key, "a name or a list of one or more names, where '*' is all", value);
    }
    return names.stream().map(name -> name(key, name)).distinct().toList();
  }

  /** The labels or types in any form of GDS's native projection, such as {A: {label: 'B'}}. */
  static ValueParser<List<String>> projectedNames(String field) {
    return (key, value) -> {
      List<?> parts = asList(value);
      List<Object> names = new ArrayList<>();
      for (Object part : parts == null ? List.of(value) : parts) {
        if (part instanceof Map<?, ?> renamed) {
          renamed.forEach(
              (alias, source) -> {
                Object name = source instanceof Map<?, ?> details ? details.get(field) : source;
                names.add(name == null ? alias : name);
              });
        } else {
          names.add(part);
        }
      }
      return names(key, names);
    };
  }

  /** A map from the names of some {@code thing} to values, of which a null is absent. */
  static <T> ValueParser<Map<String, T>> byName(String thing, String what, ValueParser<T> values) {
    return (key, value) -> {
      if (!(value instanceof Map<?, ?> map)) {
        throw expected(key, "a map from " + what, value);
      }
      Map<String, T> parsed = new TreeMap<>();
      map.forEach(
          (given, item) -> {
            if (item != null) {
              String name = name(key, given);
              Messages.refuseIf(
                  name.equals(Keys.ALL),
                  "`%s` must name each %s. It does not take '*'.",
                  key,
                  thing);
              parsed.put(name, values.parse(key + "." + Messages.shortened(name), item));
            }
          });
      return parsed;
    };
  }

  /** A list, whose items are checked as they are read. */
  static ValueParser<List<?>> list(String items) {
    String what = "a list of " + items + ", as collect() gives";
    return (key, value) -> checked(asList(value), key, what, value);
  }

  /** One of some named values, in any letter case. An error ends with the {@code remarks}. */
  static <T> ValueParser<T> oneOf(
      Supplier<List<T>> choices, Function<T, String> nameOf, Supplier<List<String>> remarks) {
    return (key, value) -> {
      for (T choice : choices.get()) {
        if (value instanceof String name && name.equalsIgnoreCase(nameOf.apply(choice))) {
          return choice;
        }
      }
      List<String> names = choices.get().stream().map(nameOf).toList();
      String allowed = Messages.alternatives(names.stream().map(Messages::show).toList());
      List<String> sentences = new ArrayList<>(remarks.get());
      if (value instanceof String name) {
        Vocabulary.VALUES
            .meant(name, names)
            .ifPresent(meant -> sentences.add(0, Messages.offer(meant)));
      }
      sentences.add(0, expected(key, allowed, value).getMessage());
      throw new IllegalArgumentException(String.join(" ", sentences));
    };
  }

  /** An integer, or a float that equals one. Null for anything else. */
  static @Nullable Long asWhole(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return number == Math.rint(number) && Math.abs(number) < 0x1p63 ? (Long) (long) number : null;
    }
    return value instanceof Number number ? (Long) number.longValue() : null;
  }

  /** A Cypher list, which is an array where it comes from a property. Null for anything else. */
  static @Nullable List<?> asList(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof List<?> list ? list : null;
  }

  private static <T> T checked(@Nullable T parsed, String key, String what, Object value) {
    return Optional.ofNullable(parsed).orElseThrow(() -> expected(key, what, value));
  }

  private static IllegalArgumentException expected(String key, String what, Object value) {
    return Messages.refusal("`%s` must be %s, not %s.", key, what, Messages.show(value));
  }
}
