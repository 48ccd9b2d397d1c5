package org.edgeboost.demo.internal.read;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** A column of numbers, whose values settle together which decimal mark they use. */
final class NumberColumn {
  private final int column;
  private final Separator separator;
  private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);

  NumberColumn(List<Row> rows, int column, Separator separator, @Nullable DecimalMark given) {
    this.column = column;
    this.separator = separator;
    if (given != null) {
      marks.add(given);
      return;
    }
    // A value that can be read in one way only, such as 0,5, proves its mark.
    for (Row row : rows) {
      boolean point = !Double.isNaN(DecimalMark.POINT.read(row.cell(column)));
      if (point == Double.isNaN(DecimalMark.COMMA.read(row.cell(column)))) {
        marks.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
  }

  /**
   * The number in a row, or NaN.
   *
   * @param noun what a message calls it
   */
  double read(Row row, String noun) {
    String text = row.cell(column);
    if (marks.size() == 1) {
      return marks.iterator().next().read(text);
    }
    double point = DecimalMark.POINT.read(text);
    double comma = DecimalMark.COMMA.read(text);
    if (Double.isNaN(point)) {
      return comma;
    }
    // Those who group thousands by points separate their cells by semicolons.
    boolean plain = marks.isEmpty() && separator != Separator.SEMICOLON && !text.contains(",");
    if (Double.isNaN(comma) || point == comma || plain) {
      return point;
    }
    throw row.refusal(
        "the %s %s may have decimals or thousands. Add -Ddecimal=point or -Ddecimal=comma."
            .formatted(noun, Text.quoted(text)));
  }
}
