package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.function.Consumer;

/** A table of the nodes below the edges, as in the extended SIF of Pathway Commons. */
final class SecondTable {
  private SecondTable() {}

  /** The rows above it. It starts after an empty line, with a heading such as "node" or "id". */
  static List<Row> drop(List<Row> rows, Consumer<String> notes) {
    for (int i = 1; i + 1 < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.line() > rows.get(i - 1).line() + 1
          && Vocabulary.isNode(row.cell(0))
          && rows.stream().filter(other -> other.cells().contains(row.cell(0))).count() == 1) {
        notes.accept(
            "From line %d, %s, the file is taken as a table of nodes, and is not read. If those are edges, remove the empty line above."
                .formatted(row.line(), row.quoted()));
        return rows.subList(0, i);
      }
    }
    return rows;
  }
}
