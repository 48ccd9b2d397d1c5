package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Finds the column of row names that R and pandas put before a table's own. */
final class RowNames {
  private RowNames() {}

  /** Whether this is the header of R's write.table, which has no cell above the row names. */
  static boolean areMissingFrom(Row header, List<Row> body, Table table) {
    if (header.width() < 2
        || body.isEmpty()
        || header.cells().stream().anyMatch(DecimalMark::isNumber)
        || body.stream().anyMatch(row -> row.width() != header.width() + 1)
        || !startDistinctly(body)) {
      return false;
    }
    boolean spaced = table.separator() == Separator.SPACE || table.separator() == Separator.TAB;
    boolean quoted = table.startsWithQuote(header) && table.startsWithQuote(body.get(0));
    if (quoted) {
      return spaced || areWhole(body, 0);
    }
    // The numbers have gaps where rows were filtered.
    boolean numbered = (body.size() > 1 && count(body)) || Times.rise(body, 0);
    return Vocabulary.isUnnamed(header) || (numbered && !mayBePath(header, body, spaced));
  }

  /** Whether a header may have forgotten the weights of a path: "from to", "1 2 0.5", "2 3 0.7". */
  private static boolean mayBePath(Row header, List<Row> body, boolean spaced) {
    return header.width() == 2
        && DecimalMark.isNumber(body.get(0).cell(2))
        && !(spaced && body.size() > 2 && areWhole(body, 2));
  }

  private static boolean areWhole(List<Row> rows, int column) {
    return rows.stream().allMatch(row -> StringUtils.isNumeric(row.cell(column)));
  }

  private static boolean startDistinctly(List<Row> rows) {
    return rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
  }

  /** Whether the first column counts the rows, from 0 or 1. */
  static boolean count(List<Row> rows) {
    int first = rows.get(0).cell(0).equals("0") ? 0 : 1;
    return IntStream.range(0, rows.size())
        .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(first + i)));
  }

  /** Whether a table without a header starts with row names. */
  static boolean lead(List<Row> rows, Table table, Consumer<String> notes) {
    Row first = rows.get(0);
    if (first.width() < 3 || rows.size() < 2) {
      return false;
    }
    // R quotes its row names and no other number. They have gaps where rows were filtered.
    boolean quotedAlone =
        StringUtils.countMatches(table.lines().get(first.line() - 1), '"') == 2
            && DecimalMark.isNumber(first.cell(1));
    boolean namesFollow =
        !DecimalMark.isNumber(first.cell(1)) && !DecimalMark.isNumber(first.cell(2));
    if (table.startsWithQuote(first)
        && (quotedAlone || namesFollow)
        && areWhole(rows, 0)
        && startDistinctly(rows)) {
      return true;
    }
    if (!count(rows)) {
      return false;
    }
    if (!namesFollow && rows.size() > 3 && areWhole(rows, 2)) {
      notes.accept("Column 1 counts upwards. If it only numbers the rows, add -Dcolumns=2,3.");
    }
    return namesFollow;
  }
}
