package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.EdgeList.Edge;
import org.jspecify.annotations.Nullable;

/** Reads an edge list: a table with a row for each edge. */
final class EdgeTable {
  private EdgeTable() {}

  static EdgeList read(List<String> lines, Dialect dialect, Consumer<String> notes) {
    DeclaredGraph exported = ApocTable.read(lines);
    return exported == null
        ? read(Table.of(lines, dialect.separator(), Separator::of, Set.of(), notes), dialect, notes)
        : exported.toEdgeList(dialect, notes);
  }

  private static EdgeList read(Table table, Dialect dialect, Consumer<String> notes) {
    requireEdgeList(table);
    Heading found = Heading.of(table, dialect, notes);
    List<Row> rows = TotalsRow.drop(SecondTable.drop(found.body(), notes), notes);
    Heading heading = withoutWritten(new Heading(found.header(), rows, found.commented()), notes);
    Row header = heading.header();
    List<Row> body = heading.body();
    if (body.isEmpty()) {
      throw new Refusal("There are no edges in it. Each row needs a source and a target.");
    }
    boolean guessed = dialect.columns().isEmpty();
    int types =
        dialect.typed() && header != null ? Columns.find(header, Columns.TYPE) : Columns.NONE;
    Columns columns =
        guessed
            ? ColumnGuess.of(table, without(heading, types), notes)
            : Columns.asked(dialect.columns(), header);
    int last = Math.max(Math.max(columns.source(), columns.target()), columns.weight());
    if (!guessed && body.stream().allMatch(row -> row.width() <= last)) {
      throw new Refusal("No row has a column %d. %s".formatted(last + 1, Columns.ADVICE));
    }
    if (header != null && !heading.commented() && last < header.width()) {
      table.requireNoWiderThan(header, body);
    } else if (guessed) {
      table.requireNoWiderThan(body.get(0), body);
    }
    List<Edge> edges = columns.edges(body, types, table.separator(), dialect.decimal());
    EdgeList list =
        EdgeList.of(List.of(), edges, columns.weighted(), Set.of(), columns.describe(header));
    List<String> headings =
        header == null
            ? List.of("", "")
            : List.of(header.cell(columns.source()), header.cell(columns.target()));
    list = Sides.split(list, headings, table.comments(), dialect.bipartite(), notes);
    if (dialect.bipartite() == null && isUnfamiliar(header, headings) && Sides.mayBeApart(list)) {
      notes.accept(
          "A number is the same node under %s as under %s. If they are numbered apart, add -Dbipartite=true."
              .formatted(Text.quoted(headings.get(0)), Text.quoted(headings.get(1))));
    }
    return list;
  }

  /** Leaves out the plugin's rows, and the heading of the weights if only those rows had any. */
  private static Heading withoutWritten(Heading heading, Consumer<String> notes) {
    Row header = heading.header();
    if (header == null) {
      return heading;
    }
    List<Row> own =
        heading.body().stream()
            .filter(
                row ->
                    IntStream.range(0, row.width())
                        .noneMatch(column -> Written.isMark(header.cell(column), row.cell(column))))
            .toList();
    int written = heading.body().size() - own.size();
    Written.note(0, written, own.size(), notes);
    int weight = Vocabulary.weight(header);
    boolean unweighted =
        written > 0
            && weight != Columns.NONE
            && own.stream().allMatch(row -> row.cell(weight).matches("(?i)|null"));
    return without(
        new Heading(header, own, heading.commented()), unweighted ? weight : Columns.NONE);
  }

  /** A column without a heading is not guessed at. */
  private static Heading without(Heading heading, int column) {
    Row header = heading.header();
    if (header == null || column == Columns.NONE) {
      return heading;
    }
    List<String> cells = new ArrayList<>(header.cells());
    cells.set(column, "");
    return new Heading(new Row(header.line(), cells), heading.body(), heading.commented());
  }

  private static boolean isUnfamiliar(@Nullable Row header, List<String> headings) {
    return header != null
        && !Vocabulary.namesBothEnds(header)
        && !Vocabulary.arePair(headings.get(0), headings.get(1))
        && headings.stream().allMatch(heading -> heading.length() > 2);
  }

  private static void requireEdgeList(Table table) {
    List<Row> rows = table.rows();
    if (rows.isEmpty()) {
      return;
    }
    Row first = rows.get(0);
    if (rows.stream().allMatch(row -> row.width() == 1)) {
      throw first.refusal(
          "%s is one cell, and so is every row. Source and target need a tab, semicolon, pipe, comma or space between them, outside of any quotes. They were looked for at each %s."
              .formatted(first.quoted(), table.separator().word()));
    }
    if (rows.stream()
        .allMatch(
            row ->
                row.cell(0).matches("[(\\[][^)\\]]*")
                    && row.cell(row.width() - 1).matches(".*[)\\]],?"))) {
      throw first.refusal(
          "every row stands in brackets, which would become part of the names. Remove them.");
    }
    // A matrix heads its columns with the names of its rows, perhaps after a cell in the corner.
    int size = rows.size() - 1;
    int corner = first.width() - size;
    if (size > 2
        && (corner == 0 || corner == 1)
        && IntStream.range(0, size)
            .allMatch(
                i ->
                    rows.get(i + 1).width() > 3
                        && rows.get(i + 1).cell(0).equals(first.cell(i + corner)))) {
      throw first.refusal(
          "this is an adjacency matrix. Save the graph as an edge list, with a row for each edge.");
    }
  }
}
