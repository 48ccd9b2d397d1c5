package org.edgeboost.demo.internal.read;

import java.util.regex.Pattern;

/** A way to write numbers: with a decimal point or comma, and perhaps with grouped thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char symbol;
  private final Pattern grouping;
  private final Pattern number;

  DecimalMark(char symbol, char other) {
    this.symbol = symbol;
    grouping = Pattern.compile("[" + other + "'\\u2019\\h]");
    String whole = "(\\d+|[1-9]\\d{0,2}(" + grouping + "\\d{3})+)";
    String mark = "[" + symbol + "]";
    number =
        Pattern.compile("[-+]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d+)?");
  }

  /** Whether a text is a number under either mark. */
  static boolean isNumber(String text) {
    return POINT.number.matcher(text).matches() || COMMA.number.matcher(text).matches();
  }

  /** The value of a text under this mark, or NaN. */
  double read(String text) {
    return number.matcher(text).matches()
        ? Double.parseDouble(grouping.matcher(text).replaceAll("").replace(symbol, '.'))
        : Double.NaN;
  }
}
