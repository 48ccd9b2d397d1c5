package org.edgeboost.docs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.neo4j.driver.Record;

/** Compares a table in the docs with a real result. */
final class Printed {
  private static final String MORE_ROWS = "...";
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");
  private static final Pattern TOKEN =
      Pattern.compile(NUMBER + "(?![.\\w])|[\\p{L}\\w.]+|[^\\s'\"]");

  private Printed() {}

  /** Whether header and rows agree in order. A last row that starts with "..." stands for more. */
  static boolean matches(List<List<String>> table, List<Record> result) {
    boolean cut = table.get(table.size() - 1).get(0).equals(MORE_ROWS);
    List<List<String>> rows = table.subList(1, table.size() - (cut ? 1 : 0));
    if (cut ? result.size() <= rows.size() : result.size() != rows.size()) {
      return false;
    }
    for (int i = 0; i < rows.size(); i++) {
      if (!result.get(i).keys().equals(table.get(0))) {
        return false;
      }
      for (int column = 0; column < rows.get(i).size(); column++) {
        if (!matches(rows.get(i).get(column), result.get(i).get(column).asObject())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Numbers agree to the digits shown. Quotes, spaces and the order of a map's keys are free. */
  static boolean matches(String cell, Object value) {
    List<String> shown = tokens(value instanceof Number ? cell.replace(",", "") : cell);
    List<String> real = tokens(render(value, cell));
    return shown.size() == real.size()
        && IntStream.range(0, shown.size()).allMatch(i -> agree(shown.get(i), real.get(i)));
  }

  /** A result as Markdown, ready to paste. */
  static String table(List<Record> result) {
    if (result.isEmpty()) {
      return "(no rows)";
    }
    List<String> keys = result.get(0).keys();
    List<String> lines = new ArrayList<>();
    lines.add("| " + String.join(" | ", keys) + " |");
    lines.add("|" + "---|".repeat(keys.size()));
    for (Record row : result.subList(0, Math.min(result.size(), 40))) {
      lines.add(
          row.values().stream()
              .map(value -> render(value.asObject(), ""))
              .collect(Collectors.joining(" | ", "| ", " |")));
    }
    return String.join("\n", lines);
  }

  private static String render(Object value, String cell) {
    if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> render(item, cell))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> map) {
      return map.keySet().stream()
          .sorted(Comparator.comparingInt(key -> tokens(cell).indexOf(key.toString())))
          .map(key -> key + ": " + render(map.get(key), cell))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return String.valueOf(value);
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  private static boolean agree(String shown, String real) {
    if (!NUMBER.matcher(shown).matches() || !NUMBER.matcher(real).matches()) {
      return shown.equals(real);
    }
    BigDecimal number = new BigDecimal(shown);
    BigDecimal error = number.subtract(new BigDecimal(real)).abs();
    return error.add(error).compareTo(number.ulp()) <= 0;
  }
}
