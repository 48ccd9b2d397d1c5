package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.demo.internal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the edges of a table: titles, which are dropped, and perhaps a header.
 *
 * @param body the rows below
 * @param commented whether the header stood in a comment, as in the files of SNAP and STRING
 */
record Heading(@Nullable Row header, List<Row> body, boolean commented) {
  static final int MOST_TITLES = 10;
  private static final int SAMPLE = 1000;
  private static final Pattern DIGITS = Pattern.compile("-?\\d+");

  static Heading of(Table table, Dialect dialect, Consumer<String> notes) {
    Boolean told = dialect.header();
    boolean denied = Boolean.FALSE.equals(told);
    List<Row> rows = told == null ? CountLine.drop(table.rows(), notes) : table.rows();
    int named = denied ? -1 : namedHeader(rows, dialect.columns(), table);
    int first = named >= 0 ? named : firstFullRow(rows, table.separator());
    for (Row title : rows.subList(0, first)) {
      notes.accept("Line %d, %s, is taken as a title.".formatted(title.line(), title.quoted()));
    }
    List<Row> rest = rows.subList(first, rows.size());
    if (rest.isEmpty() || denied) {
      return new Heading(null, rest, false);
    }
    if (named < 0 && told == null && !startsWithHeader(rest, table, notes)) {
      Row comment = inComment(table, rest.get(0).width(), dialect.columns());
      return new Heading(comment, rest, comment != null);
    }
    Row header = rest.get(0);
    if (header.cells().stream().allMatch(DecimalMark::isNumber)) {
      // Numbers name no column, and a row of the same numbers is an edge.
      return new Heading(null, rest.subList(1, rest.size()), false);
    }
    // Files that were joined repeat their header.
    List<Row> body = rest.stream().filter(row -> !row.cells().equals(header.cells())).toList();
    return new Heading(
        RowNames.areMissingFrom(header, body, table) ? aboveRowNames(header) : header, body, false);
  }

  /** A header with an empty cell in front, so that each heading stands above its column. */
  static Row aboveRowNames(Row header) {
    return new Row(header.line(), Stream.concat(Stream.of(""), header.cells().stream()).toList());
  }

  /** The last comment above the rows that has a usual heading for each of their columns. */
  private static @Nullable Row inComment(Table table, int width, List<String> asked) {
    Row found = null;
    for (String comment : table.comments()) {
      Row words = Comments.headings(comment);
      int at = Vocabulary.isTime(words.cell(0)) ? 1 : 0;
      boolean ends =
          Vocabulary.namesBothEnds(words)
              ? Vocabulary.namesEndsInOrder(words)
              : Columns.areNamedBy(words, asked)
                  || (width > 3 && Vocabulary.weight(words) > 1)
                  || Vocabulary.arePair(words.cell(at), words.cell(at + 1))
                  || Vocabulary.areTwoKinds(words.cell(at), words.cell(at + 1));
      if (ends && words.width() == width) {
        found = words;
      }
    }
    return found;
  }

  /** The first row that names the columns in words which are not also nodes, or -1. */
  private static int namedHeader(List<Row> rows, List<String> asked, Table table) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
      boolean named =
          Columns.areNamedBy(rows.get(i), asked)
              || isOfR(rows.get(i), rows.subList(i + 1, rows.size()), table);
      if (named && !recurs(rows.get(i), rows)) {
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

  /** Without quotes, R's own names or a long count below it, a short row may as well be a title. */
  private static boolean isOfR(Row row, List<Row> below, Table table) {
    return (table.startsWithQuote(row) || Vocabulary.isUnnamed(row) || below.size() > 3)
        && RowNames.areMissingFrom(row, below, table);
  }

  private static boolean isEdgeAmong(Row row, List<Row> rows) {
    return row.width() == rows.get(rows.size() - 1).width() && recurs(row, rows);
  }

  /** Skips rows of one cell, sentences where spaces separate the cells, and words over a header. */
  private static int firstFullRow(List<Row> rows, Separator separator) {
    for (int i = 0; i < Math.min(rows.size(), MOST_TITLES + 1); i++) {
      Row row = rows.get(i);
      boolean lone = row.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1;
      boolean sentence =
          separator == Separator.SPACE && row.width() != rows.get(rows.size() - 1).width();
      boolean overHeader =
          i + 2 < rows.size() && isOverIds(row, rows) && isOverIds(rows.get(i + 1), rows);
      boolean broken =
          row.cells().stream().allMatch(cell -> cell.isEmpty() || DecimalMark.isNumber(cell));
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
  private static boolean startsWithHeader(List<Row> rows, Table table, Consumer<String> notes) {
    Row first = rows.get(0);
    List<Row> below = rows.subList(1, Math.min(rows.size(), SAMPLE));
    if (below.isEmpty() || first.width() < 2) {
      return false;
    }
    boolean header =
        isOfPandas(first) ? numbersColumns(rows, table, notes) : namesColumns(rows, below);
    if (header) {
      notes.accept(
          "Line %d, %s, is taken as the header. If it is an edge, add -Dheader=false."
              .formatted(first.line(), first.quoted()));
    }
    return header;
  }

  /** Whether a row is 0,1,2 and so on, as pandas heads columns without names. */
  private static boolean isOfPandas(Row row) {
    int start = row.cell(0).isEmpty() ? 1 : 0;
    return row.width() > start + 1
        && IntStream.range(start, row.width())
            .allMatch(i -> row.cell(i).equals(String.valueOf(i - start)));
  }

  /** Many graphs start with the edge from 0 to 1, but they then have other nodes below 10. */
  private static boolean numbersColumns(List<Row> rows, Table table, Consumer<String> notes) {
    Row first = rows.get(0);
    // SNAP and KONECT write comments, and pandas does not.
    if (!table.comments().isEmpty()) {
      return first.cell(0).isEmpty();
    }
    boolean lowNumbers =
        rows.stream()
            .skip(1)
            .anyMatch(row -> row.cell(0).matches("\\d") || row.cell(1).matches("\\d"));
    if (first.cell(0).isEmpty() || !lowNumbers) {
      return true;
    }
    if (table.separator() != Separator.SPACE || !recurs(first, rows)) {
      notes.accept(
          "Line %d, %s, is taken as an edge. If it numbers the columns, add -Dheader=true."
              .formatted(first.line(), first.quoted()));
    }
    return false;
  }

  private static boolean namesColumns(List<Row> rows, List<Row> below) {
    Row first = rows.get(0);
    if (recurs(first, rows)) {
      // Nodes are often called u and v, or node1 and node2.
      if (Vocabulary.namesBothEnds(first) && first.cell(0).length() > 1 && !isLike(first, below)) {
        throw ambiguous(first, "one of its words is also a node");
      }
      return false;
    }
    // A heading is not also a value of its own column, or a source.
    if (first.width() > 2
        && below.stream()
            .anyMatch(row -> List.of(row.cell(0), row.cell(2)).contains(first.cell(2)))) {
      return false;
    }
    if (isOverNumbers(first, below.get(0)) || isOverIds(first, rows)) {
      return true;
    }
    if (isLike(first, below)) {
      return false;
    }
    // Where other rows share their nodes, a first edge that touches none of them is unlikely.
    if (below.stream().limit(MOST_TITLES).anyMatch(row -> recurs(row, below))
        || Vocabulary.arePair(first.cell(0), first.cell(1))
        || first.cells().stream().anyMatch(Vocabulary::isKind)) {
      return true;
    }
    throw ambiguous(first, "no other row has these names");
  }

  /** Whether a word stands above a weight, or a row of words above any number. */
  private static boolean isOverNumbers(Row row, Row next) {
    return row.width() > 2
        && !DecimalMark.isNumber(row.cell(2))
        && (DecimalMark.isNumber(next.cell(2))
            || (row.cells().stream().noneMatch(DecimalMark::isNumber)
                && next.cells().stream().anyMatch(DecimalMark::isNumber)));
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
      if (column == 2
          ? DecimalMark.isNumber(cell) || Times.fill(List.of(row), 2)
          : hasLike(cell, column, others)) {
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
