package org.edgeboost.demo;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A user's edges, as read from a file.
 *
 * @param names every node once. They are sorted, so that the order of the rows changes no result.
 */
record EdgeList(List<String> names, List<Edge> edges, boolean weighted) {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?i)\\s*(<\\?xml|<graphml|<gexf|<!doctype|\\{\\s*(\"|$)|\\[\\s*([\\[{]|$)|\\*vertices|(di)?graph\\b.*[\\[{]).*");
  private static final Pattern MISSING =
      Pattern.compile("NaN|nan|NA|#?[Nn]/[Aa]|NULL|null|None|\\\\N|[-?]|#[A-Z/0]+[!?]");
  private static final Pattern IDLE_ZEROS = Pattern.compile("^0+(?=\\d)|(?<=\\d)\\.0+$");

  /** A row of the file. It weighs 1 in an unweighted list. */
  record Edge(String source, String target, double weight) {}

  /**
   * Reads a file, and tells {@code notes} of each judgement that the user may want to overrule.
   *
   * @throws Refusal where the file is broken or ambiguous
   */
  static EdgeList read(Path file, Dialect dialect, Consumer<String> notes) {
    List<String> lines = TextFile.lines(file, dialect.charset(), notes);
    if (!lines.isEmpty() && OTHER_FORMAT.matcher(lines.get(0)).matches()) {
      throw Refusal.at(
          1, Text.quoted(lines.get(0)) + " starts another format. Export the edges as CSV.");
    }
    Table table = Table.of(lines, dialect.separator(), notes);
    Heading heading = Heading.of(table, dialect, notes);
    Row header = heading.header();
    List<Row> body = heading.body();
    if (body.isEmpty()) {
      throw new Refusal("There are no edges in it. Each row needs a source and a target.");
    }
    Columns columns;
    if (dialect.columns().isEmpty()) {
      columns = header == null ? Columns.byPosition(body.get(0)) : Columns.named(header, notes);
    } else {
      columns = Columns.asked(dialect.columns(), header);
    }
    if (header != null || dialect.columns().isEmpty()) {
      requireNoWiderThan(header == null ? body.get(0) : header, body, table.separator());
    }
    boolean weighted = columns.weight() != Columns.NONE;
    List<Edge> edges = edges(body, columns, table.separator(), dialect);
    return new EdgeList(names(edges, notes), edges, weighted);
  }

  /** A row that is too wide has a separator inside a cell, which would shift the others. */
  private static void requireNoWiderThan(Row model, List<Row> rows, Separator separator) {
    for (Row row : rows) {
      if (row.width() > Math.max(2, model.width())) {
        throw Refusal.at(
            row.line(),
            "%s has %d columns, but line %d has %d. Put quotes around a cell that holds a %s."
                .formatted(
                    row.quoted(),
                    row.width(),
                    model.line(),
                    model.width(),
                    separator.name().toLowerCase(Locale.ROOT)));
      }
    }
  }

  private static List<Edge> edges(
      List<Row> rows, Columns columns, Separator separator, Dialect dialect) {
    for (Row row : rows) {
      requireName(row, columns.source(), "source", separator);
      requireName(row, columns.target(), "target", separator);
    }
    double[] weights =
        columns.weight() == Columns.NONE
            ? null
            : Weights.read(rows, columns.weight(), separator, dialect.decimal());
    List<Edge> edges = new ArrayList<>(rows.size());
    for (Row row : rows) {
      double weight = weights == null ? 1 : weights[edges.size()];
      edges.add(new Edge(row.cell(columns.source()), row.cell(columns.target()), weight));
    }
    return edges;
  }

  private static void requireName(Row row, int column, String end, Separator separator) {
    if (row.cell(column).isEmpty()) {
      throw Refusal.at(
          row.line(),
          "%s has no %s in column %d. Cells were split at each %s. If the row is sound, set -Dseparator or -Dcolumns."
              .formatted(row.quoted(), end, column + 1, separator.name().toLowerCase(Locale.ROOT)));
    }
    if (row.cell(column).contains("\n")) {
      throw Refusal.at(
          row.line(), "the " + end + " runs over several lines. Is a quotation mark missing?");
    }
  }

  private static List<String> names(List<Edge> edges, Consumer<String> notes) {
    List<String> names =
        edges.stream()
            .<String>mapMulti(
                (edge, ends) -> {
                  ends.accept(edge.source());
                  ends.accept(edge.target());
                })
            .distinct()
            // By length first, which puts whole numbers in their order.
            .sorted(Comparator.comparingInt(String::length).thenComparing(name -> name))
            .toList();
    noteLookAlikes(names, notes);
    names.stream()
        .filter(name -> MISSING.matcher(name).matches())
        .forEach(
            name ->
                notes.accept(
                    Text.quoted(name)
                        + " is taken as a node. If it marks a missing value, remove its rows."));
    return names;
  }

  private static void noteLookAlikes(List<String> names, Consumer<String> notes) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String look = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      String earlier = seen.putIfAbsent(IDLE_ZEROS.matcher(look).replaceAll(""), name);
      if (earlier != null) {
        notes.accept(
            "Names are compared exactly, so %s and %s are two nodes."
                .formatted(Text.quoted(earlier), Text.quoted(name)));
        return;
      }
    }
  }
}
