package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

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

  static DeclaredGraph read(List<String> lines) {
    DeclaredGraph graph = new DeclaredGraph("SIF", "column 1, and each column from 3 on");
    for (Row row : rows(lines)) {
      if (row.width() == 2 || row.cell(0).isEmpty()) {
        throw row.refusal(
            row.quoted()
                + " must be a source, an interaction and a target. Complete or remove it.");
      }
      graph.addNode(row.cell(0));
      for (String target : row.cells().stream().skip(2).filter(cell -> !cell.isEmpty()).toList()) {
        graph.addNode(target);
        graph.addEdge(row.line(), row.cell(0), target, Map.of());
      }
    }
    return graph;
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
