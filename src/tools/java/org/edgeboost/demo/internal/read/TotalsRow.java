package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the row of totals with which a spreadsheet ends a table. */
final class TotalsRow {
  private static final Pattern TOTAL =
      Pattern.compile("(grand|sub)?totals?|sum|summe|gesamt(ergebnis)?|totale|totaal|somme");

  private TotalsRow() {}

  /** Drops a last row such as "Total,,42" or "Total,-,42", where no other row has that name. */
  static List<Row> drop(List<Row> rows, Consumer<String> notes) {
    if (rows.size() < 2) {
      return rows;
    }
    Row last = rows.get(rows.size() - 1);
    List<Row> above = rows.subList(0, rows.size() - 1);
    List<String> words =
        last.cells().stream()
            .filter(cell -> !Vocabulary.word(cell).isEmpty() && !DecimalMark.isNumber(cell))
            .distinct()
            .toList();
    if (words.size() != 1
        || !TOTAL.matcher(Vocabulary.word(words.get(0))).matches()
        || above.stream().anyMatch(row -> row.cells().contains(words.get(0)))) {
      return rows;
    }
    notes.accept(
        "Line %d, %s, is taken as a row of totals, and is not read."
            .formatted(last.line(), last.quoted()));
    return above;
  }
}
