package org.edgeboost.demo.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;

/** Reads Pajek's .net files, and the first network of a .paj project. */
final class Pajek {
  private static final Pattern START = Pattern.compile("(?i)\\s*\\*(network|vertices)(\\s.*)?");
  private static final Pattern VERTICES = Pattern.compile("(?i)\\s*\\*vertices\\s+\\d.*");
  private static final Pattern OTHER_OBJECT =
      Pattern.compile("\\*(partition|vector|permutation|cluster|hierarchy)");
  private static final Pattern NOTE = Pattern.compile("\\s*/\\*.*");
  private static final Pattern TOKEN = Pattern.compile("\"((?:\\\\\"(?=.*\")|[^\"])*+)\"|\\S+");

  /** After its ends, an edge may go on with its drawing, as in "c Blue", or with its times. */
  private static final Pattern NO_WEIGHT =
      Pattern.compile("(?i)[a-z][a-z12]?|font|fos|lphi|\\[.*|");

  private final DeclaredGraph graph =
      new DeclaredGraph("Pajek", "the vertices that each line joins");
  private final int lineCount;
  private String section = "";
  private int vertexCount = -1;
  private int leftCount;
  private int matrixCells;
  private boolean numbered;

  /** How many more *Vertices belong to a partition or the like that stands above the network. */
  private int foreignLists = -1;

  /** The names of the relations, by their numbers, and the number of the present section's. */
  private final Map<String, String> relations = new HashMap<>();

  private String relation = "";

  private Pajek(int lineCount) {
    this.lineCount = lineCount;
  }

  static boolean starts(List<String> lines) {
    return lines.stream().anyMatch(VERTICES.asMatchPredicate())
        || lines.stream()
            .filter(line -> !Comments.isMarked(line))
            .limit(1)
            .anyMatch(START.asMatchPredicate());
  }

  static DeclaredGraph read(List<String> lines, Consumer<String> notes) {
    Pajek pajek = new Pajek(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isBlank()
          || Comments.isMarked(lines.get(i))
          || NOTE.matcher(lines.get(i)).matches()) {
        continue;
      }
      List<String> tokens =
          TOKEN
              .matcher(lines.get(i))
              .results()
              .map(match -> match.group(match.group(1) == null ? 0 : 1))
              .toList();
      Row row = new Row(i + 1, tokens);
      if (pajek.isAboveNetwork(row, notes)) {
        continue;
      }
      if (!row.cell(0).startsWith("*")) {
        pajek.add(row);
      } else if (!pajek.begin(row)) {
        notes.accept("Only the first network is read, which ends above line " + row.line() + ".");
        break;
      }
    }
    pajek.requireWholeMatrix(lines.size());
    return pajek.graph;
  }

  /** Whether a row is a title, or belongs to something else that a project lists first. */
  private boolean isAboveNetwork(Row row, Consumer<String> notes) {
    if (vertexCount >= 0) {
      return false;
    }
    String word = row.cell(0).toLowerCase(Locale.ROOT);
    if (OTHER_OBJECT.matcher(word).matches()) {
      foreignLists = 1;
    } else if (word.equals("*network")) {
      foreignLists = -1;
    } else if (word.equals("*vertices") && foreignLists >= 0) {
      foreignLists--;
    } else if (foreignLists < 0 && section.isEmpty() && !word.matches("\\*[a-z]+")) {
      notes.accept("Line %d, %s, is taken as a title.".formatted(row.line(), row.quoted()));
      return true;
    }
    return foreignLists >= 0;
  }

  /** Begins a section, or returns false where the network has ended. */
  private boolean begin(Row row) {
    requireWholeMatrix(row.line());
    section = row.cell(0).toLowerCase(Locale.ROOT);
    matrixCells = 0;
    if (OTHER_OBJECT.matcher(section).matches()) {
      return false;
    }
    switch (section) {
      case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
        numberVertices(row);
        // A section may name its relation, as in *Arcs :2 "likes".
        relation = row.cell(1).startsWith(":") ? row.cell(1).substring(1) : "";
        if (!relation.isEmpty() && row.width() > 2) {
          relations.put(relation, row.cell(2));
        }
      }
      case "*network", "*vertices" -> {
        if (vertexCount >= 0) {
          return false;
        }
        if (section.equals("*vertices")) {
          vertexCount = DeclaredGraph.nodeCount(row, 1, lineCount);
          leftCount = Math.max(0, Math.min(vertexCount - 1, NumberUtils.toInt(row.cell(2))));
        }
      }
      default ->
          throw row.refusal(
              Text.quoted(row.cell(0)) + " is no section of Pajek. Correct or remove it.");
    }
    return true;
  }

  /** A vertex needs no line of its own. Some programs count from 0. */
  private void numberVertices(Row row) {
    if (vertexCount < 0) {
      throw row.refusal("*Vertices and their number must come before the edges.");
    }
    int first = graph.hasNode("0") ? 0 : 1;
    for (int i = 0; i < vertexCount && !numbered; i++) {
      graph.addNode(String.valueOf(first + i));
      if (i < leftCount) {
        graph.putLeft(String.valueOf(first + i));
      }
    }
    numbered = true;
  }

  private void add(Row row) {
    switch (section) {
      case "*vertices" -> {
        int number = NumberUtils.toInt(row.cell(0), -1);
        if (number < 0 || number > vertexCount || !graph.addNode(String.valueOf(number))) {
          throw row.refusal(
              "%s must start with a number of its own, up to %d."
                  .formatted(row.quoted(), vertexCount));
        }
        // igraph escapes a quotation mark, by a backslash or as an entity.
        graph.describe(
            String.valueOf(number),
            "label",
            StringEscapeUtils.unescapeXml(row.cell(1).replace("\\\"", "\"")));
      }
      case "*edges", "*arcs" -> {
        // A line may start with the number of its relation, as in "2: 1 3".
        int at = row.cell(0).endsWith(":") ? 1 : 0;
        String weight = row.cell(at + 2);
        graph.addEdge(
            row.line(),
            row.cell(at),
            row.cell(at + 1),
            attributes(
                at == 0 ? relation : StringUtils.chop(row.cell(0)),
                NO_WEIGHT.matcher(weight).matches() ? "" : weight));
      }
      case "*edgeslist", "*arcslist" ->
          row.cells().stream()
              .skip(1)
              .forEach(
                  target ->
                      graph.addEdge(row.line(), row.cell(0), target, attributes(relation, "")));
      case "*matrix" -> row.cells().forEach(cell -> addMatrixCell(row, cell));
      default -> throw row.refusal(row.quoted() + " stands before *Vertices. Remove it.");
    }
  }

  /** Either may be empty. */
  private Map<String, String> attributes(String number, String weight) {
    return Map.of("weight", weight, Columns.TYPE, relations.getOrDefault(number, number));
  }

  /** With two sides, the rows are the first and the columns the second. */
  private void addMatrixCell(Row row, String value) {
    int width = Math.max(1, vertexCount - leftCount);
    int source = 1 + matrixCells / width;
    int target = 1 + leftCount + matrixCells % width;
    matrixCells++;
    if (DecimalMark.POINT.read(value) != 0) {
      graph.addEdge(
          row.line(), String.valueOf(source), String.valueOf(target), attributes(relation, value));
    }
  }

  private void requireWholeMatrix(int line) {
    long cells = (long) (leftCount > 0 ? leftCount : vertexCount) * (vertexCount - leftCount);
    if (section.equals("*matrix") && matrixCells != cells) {
      throw Refusal.at(
          line,
          "the matrix ends after %d numbers, but needs %d. Is the file cut short?"
              .formatted(matrixCells, cells));
    }
  }
}
