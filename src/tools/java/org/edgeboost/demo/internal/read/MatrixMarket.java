package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.jspecify.annotations.Nullable;

/** Reads a Matrix Market file as a graph's adjacency matrix. */
final class MatrixMarket {
  /** Some collections write the banner with one percent sign. */
  private static final Pattern BANNER = Pattern.compile("(?im)^\\h*+%++\\h*+MatrixMarket.*");

  private final DeclaredGraph graph = new DeclaredGraph("Matrix Market", "row and column");
  private final int height;
  private final int width;
  private final boolean twoSided;

  private MatrixMarket(Row sizes, int lineCount, boolean twoSided, int first) {
    height = DeclaredGraph.nodeCount(sizes, 0, lineCount);
    width = DeclaredGraph.nodeCount(sizes, 1, lineCount);
    this.twoSided = twoSided;
    for (int i = first; i < first + height; i++) {
      graph.addNode(row(String.valueOf(i)));
      if (twoSided) {
        graph.putLeft(row(String.valueOf(i)));
      }
    }
    for (int i = first; i < first + width; i++) {
      graph.addNode(column(String.valueOf(i)));
    }
  }

  static boolean starts(String head) {
    return BANNER.matcher(head).find();
  }

  static DeclaredGraph read(
      List<String> lines, @Nullable Boolean bipartite, Consumer<String> notes) {
    String banner =
        lines.stream().filter(MatrixMarket::starts).findFirst().orElse("").toLowerCase(Locale.ROOT);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = List.of(StringUtils.split(lines.get(i)));
      if (!cells.isEmpty() && !Comments.isMarked(lines.get(i))) {
        rows.add(new Row(i + 1, cells));
      }
    }
    if (rows.isEmpty()) {
      throw new Refusal("It is Matrix Market, but the line with its sizes is missing.");
    }
    if (banner.contains("complex")) {
      throw new Refusal("The matrix is complex. Save its absolute values, which can be weights.");
    }
    Row sizes = rows.remove(0);
    boolean array = banner.contains("array");
    boolean twoSided = bipartite != null ? bipartite : hasTwoSides(banner, lines, sizes, rows);
    // Some programs count from 0.
    boolean fromZero =
        !array && rows.stream().anyMatch(row -> row.cell(0).equals("0") || row.cell(1).equals("0"));
    MatrixMarket matrix = new MatrixMarket(sizes, lines.size(), twoSided, fromZero ? 0 : 1);
    if (array) {
      matrix.addArray(sizes, rows, banner);
    } else {
      matrix.addCoordinates(sizes, rows, notes);
    }
    if (twoSided && bipartite == null) {
      notes.accept(
          "The matrix is not square or is called bipartite, so its rows and columns are two sides, named as in \"row 1\" and \"column 1\". -Dbipartite=false makes them one.");
    }
    return matrix.graph;
  }

  /** A square matrix may be called bipartite, and is then split unless its edges are so already. */
  private static boolean hasTwoSides(
      String banner, List<String> lines, Row sizes, List<Row> entries) {
    if (!sizes.cell(0).equals(sizes.cell(1))) {
      return true;
    }
    return banner.contains("coordinate")
        && banner.contains("general")
        && Sides.areMentioned(
            lines.stream().filter(line -> Comments.isMarked(line) && !starts(line)).toList())
        && !Sides.isBipartite(
            entries.stream().map(row -> new Edge(row.cell(0), row.cell(1), 1)).toList());
  }

  private void addCoordinates(Row sizes, List<Row> entries, Consumer<String> notes) {
    long declared = NumberUtils.toLong(sizes.cell(2), -1);
    if (declared < 0) {
      throw sizes.refusal(sizes.quoted() + " must give the numbers of rows, columns and entries.");
    }
    if (entries.size() < declared) {
      throw miscounted(sizes, declared, entries.size());
    }
    if (entries.size() > declared) {
      notes.accept(
          "Line %d declares %s, but all %d are read."
              .formatted(sizes.line(), Text.count(declared, "entry"), entries.size()));
    }
    for (Row entry : entries) {
      if (entry.width() != Math.max(2, Math.min(3, entries.get(0).width()))) {
        throw entry.refusal(
            entry.quoted() + " must be a row and a column, with a value if the others have one.");
      }
      graph.addEdge(
          entry.line(),
          row(entry.cell(0)),
          column(entry.cell(1)),
          entry.width() == 2 ? Map.of() : Map.of("value", entry.cell(2)));
    }
  }

  /** Values come column by column. A symmetric matrix has only those from the diagonal down. */
  private void addArray(Row sizes, List<Row> values, String banner) {
    boolean triangle = banner.contains("symmetric");
    long declared = triangle ? height * (height + 1L) / 2 : (long) height * width;
    if (values.size() != declared) {
      throw miscounted(sizes, declared, values.size());
    }
    int row = 1;
    int column = 1;
    for (Row value : values) {
      if (DecimalMark.POINT.read(value.cell(0)) != 0) {
        graph.addEdge(
            value.line(),
            row(String.valueOf(row)),
            column(String.valueOf(column)),
            Map.of("value", value.cell(0)));
      }
      if (++row > height) {
        column++;
        row = triangle ? column : 1;
      }
    }
  }

  private static Refusal miscounted(Row sizes, long declared, int found) {
    return sizes.refusal(
        "the sizes %s call for %s, but there are %d. Copy the file again, or correct that line."
            .formatted(sizes.quoted(), Text.count(declared, "entry"), found));
  }

  private String row(String number) {
    return twoSided ? "row " + number : number;
  }

  private String column(String number) {
    return twoSided ? "column " + number : number;
  }
}
