package org.edgeboost.demo.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;

/**
 * A table with a row for each node, and a column for each property.
 *
 * @param nodes by name
 */
public record NodeTable(Map<String, Description> nodes) {
  /** For a graph without such a table. */
  public static final NodeTable NONE = new NodeTable(Map.of());

  /** The property in which the demo keeps a node's name. */
  public static final String NAME = "id";

  private static final Pattern NAMING = Pattern.compile("(node|vertex)?(id|name|label)?|.*id");

  /** What the table says of one node. The properties have the types that Neo4j stores. */
  public record Description(List<String> labels, Map<String, Object> properties) {}

  /**
   * Reads a file, and tells {@code notes} which type each column got.
   *
   * @param names the nodes of the edges
   * @throws Refusal where the file is broken, or is about other nodes
   */
  public static NodeTable read(
      Path file, Dialect dialect, Set<String> names, Consumer<String> notes) {
    List<Archive.Entry> entries =
        Archive.prefer(
            Archive.unpack(file), entry -> entry.fileName().matches("(?i).*(node|vert).*"));
    if (entries.size() != 1) {
      throw new Refusal(
          "It holds %s. Unpack the table of nodes.".formatted(Text.count(entries.size(), "file")));
    }
    List<String> lines =
        TextFile.decode(entries.get(0).bytes(), dialect.charset(), notes).lines().toList();
    Table table = Table.of(lines, null, Separator::underHeader, names, notes);
    Heading heading = heading(table, names, notes);
    Row header = Objects.requireNonNull(heading.header());
    List<Row> body = heading.body();
    if (!body.isEmpty() && !names.contains(body.get(body.size() - 1).cell(0))) {
      body = TotalsRow.drop(body, notes);
    }
    table.requireNoWiderThan(header, body);
    int key = nameColumn(header, body, names);
    Map<String, Description> nodes = new LinkedHashMap<>();
    for (Row row : body) {
      if (row.cell(key).isEmpty()) {
        throw row.refusal(row.quoted() + " names no node. Fill it in, or remove the row.");
      }
      if (nodes.put(row.cell(key), new Description(new ArrayList<>(), new HashMap<>())) != null) {
        throw row.refusal(
            Text.quoted(row.cell(key)) + " has a row already. Remove one of the two.");
      }
    }
    notes.accept("Node: column %d, %s.".formatted(key + 1, Text.quoted(header.cell(key))));
    new PropertyColumns(body, List.copyOf(nodes.values()), table.separator(), dialect.decimal())
        .read(header, key, notes);
    noteUnmatched(nodes.keySet(), names, notes);
    return new NodeTable(nodes);
  }

  /**
   * The header is the first row of several cells, unless that is a node's and a comment heads it.
   */
  private static Heading heading(Table table, Set<String> names, Consumer<String> notes) {
    List<Row> rows = table.rows().stream().dropWhile(row -> row.width() < 2).toList();
    if (rows.size() < 2) {
      throw new Refusal(
          "It needs a header, and then a row for each node: its name and its properties.");
    }
    Row first = rows.get(0);
    for (Row title : table.rows().subList(0, table.rows().size() - rows.size())) {
      notes.accept("Line %d, %s, is taken as a title.".formatted(title.line(), title.quoted()));
    }
    if (names.contains(first.cell(0))
        && rows.stream().skip(1).noneMatch(row -> row.cell(0).equals(first.cell(0)))) {
      Row comment =
          Comments.headings(table.comments().stream().reduce("", (earlier, later) -> later));
      if (comment.width() < first.width()) {
        throw first.refusal(
            first.quoted()
                + " is a node's row. Put a header above it that names the properties, such as id,age,city.");
      }
      return new Heading(comment, rows, true);
    }
    List<Row> body = rows.stream().filter(row -> !row.cells().equals(first.cells())).toList();
    return new Heading(
        RowNames.areMissingFrom(first, body, table) ? Heading.aboveRowNames(first) : first,
        body,
        false);
  }

  /** Of the first two columns and those headed like an id, the one that names most of the nodes. */
  private static int nameColumn(Row header, List<Row> body, Set<String> names) {
    int best = 0;
    long most = 0;
    for (int column = 0; column < header.width(); column++) {
      int candidate = column;
      // Row names come first, and lose a tie to the column that the user made.
      boolean afterRowNames = column == 1 && header.cell(0).isEmpty();
      if (column == 0
          || afterRowNames
          || NAMING.matcher(Vocabulary.word(header.cell(column))).matches()) {
        long found =
            body.stream()
                .map(row -> row.cell(candidate))
                .distinct()
                .filter(names::contains)
                .count();
        if (found > most || (found == most && afterRowNames)) {
          best = column;
          most = found;
        }
      }
    }
    if (most == 0) {
      throw new Refusal(
          "No row names a node of the edges, such as %s. Put these names in the first column."
              .formatted(Text.listed(names.stream().sorted().limit(2).toList())));
    }
    return best;
  }

  private static void noteUnmatched(Set<String> listed, Set<String> names, Consumer<String> notes) {
    List<String> added = listed.stream().filter(name -> !names.contains(name)).toList();
    List<String> missing = names.stream().filter(name -> !listed.contains(name)).sorted().toList();
    if (!added.isEmpty()) {
      notes.accept("Added as nodes without edges: " + Text.listed(added) + ".");
    }
    if (!missing.isEmpty()) {
      notes.accept("Without a row, and so without properties: " + Text.listed(missing) + ".");
    }
  }
}
