package org.edgeboost.internal.request;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/** Puts values, names and sizes into the words of a message. */
public final class Messages {
  private static final int LONGEST_TEXT = 200;
  private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

  /** By the name of an interface, so that keys can be checked where there is no Neo4j. */
  private static final Map<String, String> KINDS =
      Map.of(
          "Node", "a node",
          "Relationship", "a relationship",
          "Path", "a path",
          "Map", "a map",
          "Point", "a point",
          "Temporal", "a date or time",
          "TemporalAmount", "a duration");

  private Messages() {}

  /** The error for input that the user must change. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  public static IllegalArgumentException refusal(String format, Object... arguments) {
    return new IllegalArgumentException(String.format(Locale.ROOT, format, arguments));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void refuseIf(boolean wrong, String format, Object... arguments) {
    if (wrong) {
      throw refusal(format, arguments);
    }
  }

  /** A constant as Cypher spells it. */
  public static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A Cypher value, on one short line. */
  public static String show(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return String.valueOf(value);
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return "'" + shortened(value.toString()) + "'";
    }
    List<?> list = ValueParser.asList(value);
    if (list != null) {
      return list.stream()
          .limit(5)
          .map(item -> item != null && ValueParser.asList(item) != null ? "[...]" : show(item))
          .collect(Collectors.joining(", ", "[", list.size() > 5 ? ", ...]" : "]"));
    }
    return ClassUtils.getAllInterfaces(value.getClass()).stream()
        .map(type -> KINDS.get(type.getSimpleName()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("a value of another kind");
  }

  /** A user's text without line breaks, which would forge lines in the log. */
  public static String shortened(String text) {
    String start = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    return start.replaceAll("\\p{Cntrl}", "?");
  }

  /** A sentence that offers a known name which is near, or else lists the first of them. */
  public static String suggest(String name, Collection<String> known) {
    return Spelling.near(name, known).map(Messages::offer).orElseGet(() -> listed(known));
  }

  static String offer(String name) {
    return "Did you mean " + show(name) + "?";
  }

  private static String listed(Collection<String> known) {
    StringJoiner names = new StringJoiner(", ");
    int rest = known.size();
    for (String name : known.stream().sorted().toList()) {
      if (names.length() < LONGEST_TEXT) {
        names.add(show(name));
        rest--;
      }
    }
    return "It has " + names + (rest == 0 ? "." : " and " + rest + " more.");
  }

  /** Words joined as in "a, b or c". */
  public static String alternatives(List<String> words) {
    int last = words.size() - 1;
    return last == 0
        ? words.get(0)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** A size such as "1.5 GiB". */
  public static String bytes(long bytes) {
    int power = (63 - Long.numberOfLeadingZeros(Math.max(1, bytes))) / 10;
    return power == 0
        ? bytes + " Bytes"
        : String.format(
            Locale.ROOT, "%.1f %s", bytes / Math.pow(1024, power), UNITS.get(power - 1));
  }
}
