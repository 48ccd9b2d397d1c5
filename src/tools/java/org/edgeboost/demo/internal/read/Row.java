package org.edgeboost.demo.internal.read;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;

/**
 * A row that is neither empty nor a comment.
 *
 * @param line where it starts in the file, from 1, or {@link #NO_LINE}
 * @param cells trimmed, and without the empty ones at the end
 */
record Row(int line, List<String> cells) {
  /** For an edge from a library, which does not tell where it stood. */
  static final int NO_LINE = 0;

  private static final String BLANKS = " \t\u00A0\u2007\u202F\u200B\u3000";

  /** A row of cells as a file has them. */
  static Row of(int line, List<String> raw) {
    String[] cells = new String[raw.size()];
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = tidy(raw.get(i));
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return new Row(line, List.of(Arrays.copyOf(cells, width)));
  }

  /** Trims a text, and chooses one of the two ways to store an accent, which look alike. */
  static String tidy(String text) {
    return Normalizer.normalize(StringUtils.strip(text, BLANKS), Normalizer.Form.NFC);
  }

  int width() {
    return cells.size();
  }

  /** The cell of a column, which is empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  String quoted() {
    return Text.quoted(String.join(", ", cells));
  }

  /** A fault in this row. */
  Refusal refusal(String cause) {
    return line == NO_LINE
        ? new Refusal("Edge " + quoted() + ": " + cause)
        : Refusal.at(line, cause);
  }
}
