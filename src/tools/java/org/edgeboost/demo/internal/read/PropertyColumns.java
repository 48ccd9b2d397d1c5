package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.NodeTable.Description;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns of a table of nodes into their descriptions.
 *
 * @param nodes one for each row
 */
record PropertyColumns(
    List<Row> rows, List<Description> nodes, Separator separator, @Nullable DecimalMark decimal) {
  private static final int MOST_SHOWN = 12;

  /** Reads all but the column of names, and tells the type of each. */
  void read(Row header, int nameColumn, Consumer<String> notes) {
    Set<String> taken = new HashSet<>();
    List<String> types = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      String heading = header.cell(column);
      if (column == nameColumn || heading.isEmpty()) {
        continue;
      }
      if (heading.equalsIgnoreCase(":LABEL")) {
        readLabels(column);
        types.add("labels");
        continue;
      }
      PropertyType declared = PropertyType.declaredAs(StringUtils.substringAfterLast(heading, ":"));
      String name =
          declared == null ? heading : StringUtils.substringBeforeLast(heading, ":").strip();
      // That property holds the node's name.
      String property = name.equals(NodeTable.NAME) ? "tableId" : name;
      if (property.isEmpty() || !taken.add(property)) {
        throw new Refusal("The column %s needs a name of its own.".formatted(Text.quoted(heading)));
      }
      PropertyType type = declared != null ? declared : PropertyType.of(name, cells(column));
      if (declared == null && type == PropertyType.STRING) {
        noteStrayText(column, property, notes);
      }
      readProperty(column, property, type);
      types.add(Text.quoted(property) + " (" + type.description() + ")");
    }
    notes.accept(
        "Properties: %s%s. A heading such as zip:string sets a type."
            .formatted(
                String.join(", ", types.subList(0, Math.min(types.size(), MOST_SHOWN))),
                types.size() > MOST_SHOWN ? " and " + (types.size() - MOST_SHOWN) + " more" : ""));
  }

  private List<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** One "about 30" turns a column of numbers into categories. */
  private void noteStrayText(int column, String property, Consumer<String> notes) {
    List<Row> given =
        rows.stream().filter(row -> !PropertyType.FLOAT.lacks(row.cell(column))).toList();
    List<Row> stray =
        given.stream().filter(row -> !DecimalMark.isNumber(row.cell(column))).toList();
    if (!stray.isEmpty() && 2 * stray.size() < given.size()) {
      notes.accept(
          "%s is mostly numbers, but is read as text, since line %d has %s."
              .formatted(
                  Text.quoted(property),
                  stray.get(0).line(),
                  Text.quoted(stray.get(0).cell(column))));
    }
  }

  private void readLabels(int column) {
    for (int i = 0; i < rows.size(); i++) {
      nodes.get(i).labels().addAll(PropertyType.items(rows.get(i).cell(column)));
    }
  }

  private void readProperty(int column, String property, PropertyType type) {
    NumberColumn numbers =
        new NumberColumn(type == PropertyType.FLOAT ? rows : List.of(), column, separator, decimal);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (type.lacks(row.cell(column))) {
        continue;
      }
      Object value = type.read(row.cell(column), () -> numbers.read(row, "number"));
      if (value == null) {
        throw row.refusal(
            "the column %s is of %s, but has %s. Correct it, or leave the cell empty."
                .formatted(
                    Text.quoted(property), type.description(), Text.quoted(row.cell(column))));
      }
      nodes.get(i).properties().put(property, value);
    }
  }
}
