package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the CSV of APOC's exports, which has a row for each node and for each relationship. A
 * property that both have heads two columns, of which a row fills one.
 */
final class ApocTable {
  private static final Pattern HEADER = Pattern.compile("(?i)\\b_start\\b");

  private ApocTable() {}

  /** Null for another table, or for one of relationships alone, which is a plain edge list. */
  static @Nullable DeclaredGraph read(List<String> lines) {
    String heading =
        lines.stream()
            .limit(Heading.MOST_TITLES + 1)
            .filter(HEADER.asPredicate())
            .findFirst()
            .orElse(null);
    if (heading == null) {
      return null;
    }
    int above = lines.indexOf(heading);
    // Comments are told only after parsing, since a line within a property may start like one.
    List<Row> rows =
        Table.parse(lines, Separator.underHeader(List.of(heading))).stream()
            .filter(row -> row.line() > above && !Comments.isMarked(row.cell(0)))
            .toList();
    List<String> header =
        rows.stream().limit(1).flatMap(row -> row.cells().stream()).map(ApocTable::name).toList();
    if (!header.containsAll(List.of("_id", "_start", "_end"))) {
      return null;
    }
    List<Row> body = rows.subList(1, rows.size());
    int start = header.indexOf("_start");
    return body.stream().anyMatch(row -> row.cell(start).isEmpty()) ? read(header, body) : null;
  }

  /** With useTypes, a heading ends in its type. */
  private static String name(String heading) {
    String name = heading.replaceFirst(":\\w+$", "");
    return name.startsWith("_") ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static DeclaredGraph read(List<String> header, List<Row> body) {
    DeclaredGraph graph = new DeclaredGraph("APOC's CSV", "_start and _end");
    int id = header.indexOf("_id");
    int start = header.indexOf("_start");
    int end = header.indexOf("_end");
    for (Row row : body) {
      if (row.width() > header.size()) {
        throw row.refusal(row.quoted() + " has more cells than the header. Export it with quotes.");
      }
      Map<String, String> properties = new TreeMap<>();
      for (int column = 0; column < row.width(); column++) {
        if (column != start && column != end && !row.cell(column).isEmpty()) {
          properties.put(header.get(column), row.cell(column));
        }
      }
      if (!row.cell(start).isEmpty() && !row.cell(end).isEmpty()) {
        properties.put(Columns.TYPE, Objects.requireNonNullElse(properties.remove("_type"), ""));
        graph.addEdge(row.line(), node(row, start), node(row, end), properties);
      } else if (!row.cell(id).matches(".*\\d")) {
        throw row.refusal(
            row.quoted() + " has neither an _id nor both ends. Complete or remove it.");
      } else if (graph.addNode(node(row, id))) {
        properties.forEach((name, value) -> graph.describe(node(row, id), name, value));
      } else {
        throw row.refusal("two nodes have the _id " + Text.quoted(row.cell(id)) + ".");
      }
    }
    return graph;
  }

  /** As APOC's GraphML has it, so that both exports give the same names. */
  private static String node(Row row, int column) {
    return "n" + row.cell(column);
  }
}
