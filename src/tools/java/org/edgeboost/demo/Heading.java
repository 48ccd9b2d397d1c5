package org.edgeboost.demo;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the edges of a table: titles, which are dropped, and perhaps a header.
 *
 * @param body the rows below
 */
record Heading(@Nullable Row header, List<Row> body) {
  static final int MOST_TITLES = 10;
  private static final int SAMPLE = 1000;
  private static final Pattern DIGITS = Pattern.compile("-?\\d+");

  static Heading of(Table table, Dialect dialect, Consumer<String> notes) {
    List<Row> rows = table.rows();
    Boolean told = dialect.header();
    int named = Boolean.FALSE.equals(told) ? -1 : namedHeader(rows, dialect.columns());
    int first = named >= 0 ? named : firstFullRow(table);
    for (Row title : rows.subList(0, first)) {
      notes.accept("Line %d, %s, is taken as a title.".formatted(title.line(), title.quoted()));
    }
    List<Row> rest = rows.subList(first, rows.size());
    if (rest.isEmpty() || !(named >= 0 || (told != null ? told : startsWithHeader(rest, notes)))) {
      return new Heading(null, rest);
    }
    // Files that were joined repeat their header.
    Row header = rest.get(0);
    return new Heading(
        header, rest.stream().filter(row -> !row.cells().equals(header.cells())).toList());
  }

  /** The first row that names the columns in words which are not also nodes, or -1. */
  private static int namedHeader(List<Row> rows, List<String> asked) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
      if (Columns.areNamedBy(rows.get(i), asked) && !recurs(rows.get(i), rows)) {
        for (Row above : rows.subList(0, i)) {
          if (isEdgeAmong(above, rows)) {
            throw Refusal.at(
                rows.get(i).line(),
                "%s looks like a header, but line %d above it looks like an edge. Remove one of the two, or add -Dheader=false."
                    .formatted(rows.get(i).quoted(), above.line()));
          }
        }
        return i;
      }
    }
    return -1;
  }

  private static boolean isEdgeAmong(Row row, List<Row> rows) {
    return row.width() == rows.get(rows.size() - 1).width() && recurs(row, rows);
  }

  /** Skips rows of one cell, sentences where spaces separate the cells, and words over a header. */
  private static int firstFullRow(Table table) {
    List<Row> rows = table.rows();
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
      Row row = rows.get(i);
      boolean lone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
      boolean sentence =
          table.separator() == Separator.SPACE && row.width() != rows.get(rows.size() - 1).width();
      boolean overHeader =
          i + 2 < rows.size() && isOverIds(row, rows) && isOverIds(rows.get(i + 1), rows);
      boolean broken =
          row.cells().stream().allMatch(cell -> cell.isEmpty() || Weights.isNumber(cell));
      if (!(lone || sentence || overHeader) || broken || recurs(row, rows)) {
        return i;
      }
    }
    return 0;
  }

  /** Whether a row is all words, while the last rows are all numbered names. */
  private static boolean isOverIds(Row row, List<Row> rows) {
    List<Row> last =
        rows.subList(Math.max(rows.size() - SAMPLE, (rows.size() + 1) / 2), rows.size());
    return !isLike(row, last)
        && last.stream()
            .allMatch(
                other ->
                    DIGITS.matcher(other.cell(0)).find() && DIGITS.matcher(other.cell(1)).find())
        && !recurs(row, rows);
  }

  /** Decides on a first row in unknown words, from how it differs from the rows below. */
  private static boolean startsWithHeader(List<Row> rows, Consumer<String> notes) {
    Row first = rows.get(0);
    List<Row> below = rows.subList(1, Math.min(rows.size(), SAMPLE));
    if (below.isEmpty() || first.width() < 2) {
      return false;
    }
    if (recurs(first, rows)) {
      // Nodes are often called u and v, or node1 and node2.
      if (Columns.areNamedBy(first, List.of())
          && first.cell(0).length() > 1
          && !isLike(first, below)) {
        throw ambiguous(first, "one of its words is also a node");
      }
      return false;
    }
    boolean overWeights =
        first.width() > 2
            && !Weights.isNumber(first.cell(2))
            && Weights.isNumber(below.get(0).cell(2));
    if (!overWeights && isLike(first, below)) {
      return false;
    }
    if (!overWeights && !isOverIds(first, rows)) {
      throw ambiguous(first, "no other row has these names");
    }
    notes.accept("Line %d, %s, is taken as the header.".formatted(first.line(), first.quoted()));
    return true;
  }

  private static Refusal ambiguous(Row row, String reason) {
    return Refusal.at(
        row.line(),
        "%s may be a header or an edge, since %s. Add -Dheader=true or -Dheader=false."
            .formatted(row.quoted(), reason));
  }

  /** Whether a row has a weight or a numbered name, such as 7 or n7, just as one of the others. */
  private static boolean isLike(Row row, List<Row> others) {
    for (int column = 0; column < Math.min(row.width(), 3); column++) {
      String cell = row.cell(column);
      if (column == 2 ? Weights.isNumber(cell) : hasLike(cell, column, others)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLike(String name, int column, List<Row> others) {
    String shape = shape(name);
    return DIGITS.matcher(name).find()
        && others.stream().anyMatch(other -> shape(other.cell(column)).equals(shape));
  }

  private static String shape(String name) {
    return DIGITS.matcher(name).replaceAll("0");
  }

  /** Whether one of a row's first two cells is also among those of a different row. */
  private static boolean recurs(Row row, List<Row> rows) {
    List<String> names = row.cells().stream().limit(2).filter(name -> !name.isEmpty()).toList();
    return rows.stream()
        .filter(other -> other.width() > 1 && !other.cells().equals(row.cells()))
        .anyMatch(other -> names.contains(other.cell(0)) || names.contains(other.cell(1)));
  }
}
