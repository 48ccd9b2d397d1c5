package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Finds a first line that counts the nodes and edges below it, and looks like an edge itself. */
final class CountLine {
  private CountLine() {}

  /** The rows without such a line. */
  static List<Row> drop(List<Row> rows, Consumer<String> notes) {
    if (rows.size() < 3 || !isWhole(rows.get(0))) {
      return rows;
    }
    Row first = rows.get(0);
    // The two counts may have a line each.
    int lines = first.width() == 1 && rows.get(1).width() == 1 && isWhole(rows.get(1)) ? 2 : 1;
    List<String> counts = rows.stream().limit(lines).flatMap(row -> row.cells().stream()).toList();
    List<Row> edges = rows.subList(lines, rows.size());
    if (!fit(counts, edges)) {
      return rows;
    }
    if (first.width() == edges.get(0).width() && mayBeEdge(counts, names(edges))) {
      notes.accept(
          "Line %d, %s, is taken as an edge. If it counts the nodes and edges, add -Dheader=true."
              .formatted(first.line(), first.quoted()));
      return rows;
    }
    notes.accept(
        "Line %d, %s, is taken as a count of the nodes or edges. If it is an edge, add -Dheader=false."
            .formatted(first.line(), first.quoted()));
    return edges;
  }

  /** Whether these are one or both of the two counts, or a square matrix's sizes and entries. */
  private static boolean fit(List<String> counts, List<Row> edges) {
    String edgeCount = String.valueOf(edges.size());
    boolean square = counts.size() == 3 && counts.get(0).equals(counts.get(1));
    if (counts.size() > 1 && !(counts.contains(edgeCount) && (counts.size() == 2 || square))) {
      return false;
    }
    Set<String> names = names(edges);
    long highest =
        names.stream().mapToLong(name -> NumberUtils.toLong(name, names.size())).max().orElse(0);
    // Beside the right number of edges, a higher count may include nodes that have none.
    long most = counts.size() == 1 ? highest + 1 : Long.MAX_VALUE;
    Predicate<String> ofNodes =
        count -> {
          long number = NumberUtils.toLong(count, -1);
          return number == names.size() || (number >= highest && number <= most);
        };
    return counts.stream().allMatch(ofNodes.or(edgeCount::equals))
        && (counts.size() == 1 || counts.stream().anyMatch(ofNodes));
  }

  /** Not where the nodes run from 0 or 1 to the first count, and the last count is none of them. */
  private static boolean mayBeEdge(List<String> counts, Set<String> names) {
    int first = names.contains("0") ? 0 : 1;
    return names.contains(counts.get(counts.size() - 1))
        || !counts.get(0).equals(String.valueOf(names.size()))
        || !IntStream.range(first, first + names.size())
            .mapToObj(String::valueOf)
            .allMatch(names::contains);
  }

  private static Set<String> names(List<Row> edges) {
    return edges.stream()
        .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
        .collect(Collectors.toSet());
  }

  private static boolean isWhole(Row row) {
    return row.cells().stream().allMatch(StringUtils::isNumeric);
  }
}
