package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.jspecify.annotations.Nullable;

/**
 * Where a row keeps its edge, counted from 0.
 *
 * @param weight {@link #NONE} in an unweighted list
 */
record Columns(int source, int target, int weight) {
  static final int NONE = -1;
  static final String TYPE = "type";
  static final String ADVICE =
      "Choose source, target and perhaps weight, as in -Dcolumns=1,2 or -Dcolumns=1,2,3.";

  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,5}");

  /** Whether a row names a source and a target, or the columns that the user asked for. */
  static boolean areNamedBy(Row row, List<String> asked) {
    List<String> names = asked.stream().filter(name -> !NUMBER.matcher(name).matches()).toList();
    return names.isEmpty()
        ? Vocabulary.namesBothEnds(row)
        : names.stream().anyMatch(name -> find(row, name) != NONE);
  }

  /** The columns that the user asked for, by name or number. */
  static Columns asked(List<String> asked, @Nullable Row header) {
    int[] found = {NONE, NONE, NONE};
    for (int i = 0; i < asked.size(); i++) {
      String name = asked.get(i);
      if (NUMBER.matcher(name).matches()) {
        found[i] = Integer.parseInt(name) - 1;
      } else if (header == null) {
        throw new Refusal("No header names the column " + Text.quoted(name) + ". " + ADVICE);
      } else {
        found[i] = find(header, name);
        if (found[i] == NONE) {
          throw new Refusal(
              "It has no column %s, but %s."
                  .formatted(Text.quoted(name), Text.listed(header.cells())));
        }
      }
    }
    if (found[0] == found[1] || found[0] == found[2] || found[1] == found[2]) {
      throw new Refusal("-Dcolumns names one column twice. " + ADVICE);
    }
    return new Columns(found[0], found[1], found[2]);
  }

  /** The column of this name in any letter case, or {@link #NONE}. */
  static int find(Row row, String name) {
    for (int column = 0; column < row.width(); column++) {
      if (row.cell(column).equalsIgnoreCase(name)) {
        return column;
      }
    }
    return NONE;
  }

  boolean weighted() {
    return weight != NONE;
  }

  /** The option that chooses these ends, and no weight. */
  String endsOption() {
    return "-Dcolumns=" + (source + 1) + "," + (target + 1);
  }

  /** One line for the user. */
  String describe(@Nullable Row header) {
    return "Source: %s. Target: %s. Weight: %s."
        .formatted(describe(source, header), describe(target, header), describe(weight, header));
  }

  private static String describe(int column, @Nullable Row header) {
    if (column == NONE) {
      return "none";
    }
    String heading = header == null ? "" : header.cell(column);
    return "column " + (column + 1) + (heading.isEmpty() ? "" : ", " + Text.quoted(heading));
  }

  /** The column of types may be {@link #NONE}. */
  List<Edge> edges(List<Row> rows, int types, Separator separator, @Nullable DecimalMark decimal) {
    NumberColumn weights = weighted() ? new NumberColumn(rows, weight, separator, decimal) : null;
    List<Edge> edges = new ArrayList<>(rows.size());
    for (Row row : rows) {
      String type = types == NONE ? "" : row.cell(types);
      // A decision needs no weight. The plugin tells where an edge lacks one.
      boolean lacksWeight = weighted() && !type.isEmpty() && row.cell(weight).isEmpty();
      edges.add(
          new Edge(
              name(row, source, "source"),
              name(row, target, "target"),
              weights == null ? 1 : lacksWeight ? Double.NaN : weight(row, weights),
              type));
    }
    return edges;
  }

  private static String name(Row row, int column, String end) {
    if (row.cell(column).isEmpty()) {
      throw row.refusal(
          "%s has no %s in column %d. Fill it in, or remove the row if it is no edge."
              .formatted(row.quoted(), end, column + 1));
    }
    if (row.cell(column).contains("\n")) {
      throw row.refusal("the " + end + " runs over several lines. Is a quotation mark missing?");
    }
    return row.cell(column);
  }

  private double weight(Row row, NumberColumn weights) {
    double value = weights.read(row, "weight");
    if (Double.isFinite(value) && value >= 0) {
      return value;
    }
    String cause =
        row.cell(weight).isEmpty()
            ? "the weight is missing in " + row.quoted()
            : "the weight " + Text.quoted(row.cell(weight)) + " is not a number of 0 or more";
    // Without their weights, enemies would count as friends.
    throw row.refusal(
        value < 0
            ? cause
                + ". Remove the edges that stand for dislike. If the sign means nothing, %s reads every edge, without weights."
                    .formatted(endsOption())
            : cause
                + ". Correct it, or remove that edge. To read no weights at all, add %s."
                    .formatted(endsOption()));
  }
}
