package org.edgeboost.demo;

import java.util.List;

/**
 * A row that is neither empty nor a comment.
 *
 * @param line where it starts in the file, from 1
 * @param cells trimmed, and without the empty ones at the end
 */
record Row(int line, List<String> cells) {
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
}
