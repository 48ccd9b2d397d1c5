package org.edgeboost.demo;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of numbers, with a decimal point or comma and with grouped thousands. */
final class Weights {
  /** A decimal mark. */
  enum Mark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char symbol;
    private final Pattern grouping;
    private final Pattern number;

    Mark(char symbol, char other) {
      this.symbol = symbol;
      grouping = Pattern.compile("[" + other + "'\\u2019\\h]");
      String whole = "(\\d+|[1-9]\\d{0,2}(" + grouping + "\\d{3})+)";
      String mark = "[" + symbol + "]";
      number =
          Pattern.compile(
              "[-+]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
    }

    /** The value of a text under this mark, or NaN. */
    private double read(String text) {
      return number.matcher(text).matches()
          ? Double.parseDouble(grouping.matcher(text).replaceAll("").replace(symbol, '.'))
          : Double.NaN;
    }
  }

  private Weights() {}

  static boolean isNumber(String text) {
    return !Double.isNaN(Mark.POINT.read(text)) || !Double.isNaN(Mark.COMMA.read(text));
  }

  static double[] read(List<Row> rows, int column, Separator separator, @Nullable Mark given) {
    Set<Mark> marks = given != null ? EnumSet.of(given) : provenMarks(rows, column);
    double[] weights = new double[rows.size()];
    for (int i = 0; i < weights.length; i++) {
      Row row = rows.get(i);
      String text = row.cell(column);
      Mark mark = marks.size() == 1 ? marks.iterator().next() : markOf(row, text, marks, separator);
      weights[i] = mark.read(text);
      if (text.isEmpty()) {
        throw Refusal.at(row.line(), "the weight is missing in " + row.quoted() + ".");
      }
      if (!(Double.isFinite(weights[i]) && weights[i] >= 0)) {
        throw Refusal.at(
            row.line(),
            "the weight %s is not a number of 0 or more. To read no weights, name just the two ends, as in -Dcolumns=1,2."
                .formatted(Text.quoted(text)));
      }
    }
    return weights;
  }

  /** The marks of the values that can be read in one way only, such as 0,5. */
  private static Set<Mark> provenMarks(List<Row> rows, int column) {
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    for (Row row : rows) {
      boolean point = !Double.isNaN(Mark.POINT.read(row.cell(column)));
      if (point == Double.isNaN(Mark.COMMA.read(row.cell(column)))) {
        marks.add(point ? Mark.POINT : Mark.COMMA);
      }
    }
    return marks;
  }

  /** The mark of one value, where its column shows none or both. */
  private static Mark markOf(Row row, String text, Set<Mark> proven, Separator separator) {
    double point = Mark.POINT.read(text);
    double comma = Mark.COMMA.read(text);
    if (Double.isNaN(point)) {
      return Mark.COMMA;
    }
    // Those who group thousands by points separate their cells by semicolons.
    boolean plain = proven.isEmpty() && separator != Separator.SEMICOLON && !text.contains(",");
    if (Double.isNaN(comma) || point == comma || plain) {
      return Mark.POINT;
    }
    throw Refusal.at(
        row.line(),
        "the weight %s may have decimals or thousands. Add -Ddecimal=point or -Ddecimal=comma."
            .formatted(Text.quoted(text)));
  }
}
