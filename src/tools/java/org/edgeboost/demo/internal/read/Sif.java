package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads Cytoscape's simple interaction format: a source, a kind of interaction, and targets. */
final class Sif {
  /** The kinds that Cytoscape's manual lists, and the one that Cytoscape writes by default. */
  private static final Pattern KIND = Pattern.compile("pp|pd|pr|rc|cr|gl|pm|mp|interacts( with)?");

  private Sif() {}

  /** Nothing marks the format but its file's name and its usual kinds of interaction. */
  static boolean fits(String fileName, List<String> firstLines) {
    // The last line may be cut, where the lines are only a file's start.
    List<Row> edges = rows(firstLines).stream().filter(row -> row.width() > 1).limit(100).toList();
    return fileName.toLowerCase(Locale.ROOT).endsWith(".sif")
        || (!edges.isEmpty()
            && edges.stream()
                .allMatch(row -> row.width() > 2 && KIND.matcher(row.cell(1)).matches()));
  }

  /** Null where a header names other columns than the format's three, so that it is a table. */
  static @Nullable DeclaredGraph read(
      List<String> lines, @Nullable Boolean told, Consumer<String> notes) {
    List<Row> rows = rows(lines);
    if (!rows.isEmpty() && (told == null ? startsWithHeader(rows) : told)) {
      Row header = rows.get(0);
      if (header.width() != 3 || Vocabulary.namesEndsInOrder(header)) {
        return null;
      }
      notes.accept(
          "Line %d, %s, is taken as the header. If it is an edge, add -Dheader=false."
              .formatted(header.line(), header.quoted()));
      // Files that were joined repeat their header.
      rows =
          SecondTable.drop(
              rows.stream().filter(row -> !row.cells().equals(header.cells())).toList(), notes);
    }
    int lastTarget = lastTarget(rows.stream().filter(row -> row.width() > 2).toList(), notes);
    DeclaredGraph graph =
        new DeclaredGraph(
            "SIF", lastTarget == 2 ? "columns 1 and 3" : "column 1, and each column from 3 on");
    for (Row row : rows) {
      if (row.width() == 2 || row.cell(0).isEmpty()) {
        throw row.refusal(
            row.quoted()
                + " must be a source, an interaction and a target. Complete or remove it.");
      }
      graph.addNode(row.cell(0));
      for (int column = 2; column < row.width() && column <= lastTarget; column++) {
        String target = row.cell(column);
        if (!target.isEmpty()) {
          graph.addNode(target);
          graph.addEdge(row.line(), row.cell(0), target, Map.of(Columns.TYPE, row.cell(1)));
        }
      }
    }
    return graph;
  }

  /** The format has none, but its writers often add one. */
  private static boolean startsWithHeader(List<Row> rows) {
    Row first = rows.get(0);
    return (Vocabulary.namesBothEnds(first) || Vocabulary.isInteraction(first.cell(1)))
        && rows.stream()
            .filter(row -> !row.cells().equals(first.cells()))
            .noneMatch(row -> row.cell(1).equals(first.cell(1)));
  }

  /** Some writers put a score or a source after the one target. */
  private static int lastTarget(List<Row> edges, Consumer<String> notes) {
    List<Row> wide = edges.stream().filter(row -> row.width() > 3).toList();
    boolean numberedNodes = edges.stream().anyMatch(row -> DecimalMark.isNumber(row.cell(0)));
    List<String> numbers =
        wide.stream().map(row -> row.cell(3)).filter(DecimalMark::isNumber).toList();
    if (2 * numbers.size() > wide.size()
        && !(numberedNodes && numbers.stream().allMatch(StringUtils::isNumeric))) {
      notes.accept(
          "Column 4 is taken as a score, and is not read. -Dcolumns=1,3,4 takes it as the weight.");
      return 2;
    }
    if (!wide.isEmpty() && wide.size() == edges.size()) {
      notes.accept(
          "Each cell from column 4 on is taken as a further target. If it is none, add -Dcolumns=1,3.");
    }
    return Integer.MAX_VALUE;
  }

  /** Where there is any tab, spaces belong to the names. */
  private static List<Row> rows(List<String> lines) {
    boolean tabs = lines.stream().anyMatch(line -> line.strip().contains("\t"));
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Row row = Row.of(i + 1, List.of(tabs ? line.split("\t", -1) : StringUtils.split(line)));
      if (row.width() > 0 && !Comments.isProse(line)) {
        rows.add(row);
      }
    }
    return rows;
  }
}
