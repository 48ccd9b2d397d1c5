package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.edgeboost.demo.internal.Text;

/** Finds source, target and weight where the user has not named them. */
final class ColumnGuess {
  private final Table table;
  private final List<Row> body;
  private final Consumer<String> notes;

  private ColumnGuess(Table table, List<Row> body, Consumer<String> notes) {
    this.table = table;
    this.body = body;
    this.notes = notes;
  }

  static Columns of(Table table, Heading heading, Consumer<String> notes) {
    ColumnGuess guess = new ColumnGuess(table, heading.body(), notes);
    Row header = heading.header();
    if (header == null) {
      return guess.byPosition(RowNames.lead(heading.body(), table, notes) ? 1 : 0);
    }
    if (Vocabulary.isUnnamed(header)) {
      return guess.byPosition(header.cell(0).isEmpty() ? 1 : 0);
    }
    return guess.byName(header, heading.commented());
  }

  /** A year or an id is a number too, so under a header the weights go by name. */
  private Columns byName(Row header, boolean commented) {
    int weight = Vocabulary.weight(header);
    List<Integer> others =
        IntStream.range(0, header.width())
            .filter(column -> column != weight && !header.cell(column).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    List<Integer> ends =
        Vocabulary.namesBothEnds(header) && !isPeriod(namedEnds(header))
            ? namedEnds(header)
            : firstTwo(header, others);
    others.removeAll(ends);
    if (commented
        && header.width() == 3
        && others.equals(List.of(2))
        && !Vocabulary.isTime(header.cell(2))) {
      return byPosition(0);
    }
    Columns columns = new Columns(ends.get(0), ends.get(1), weight);
    if (!others.isEmpty()) {
      notes.accept(
          "Columns that are not read: %s. %s"
              .formatted(
                  Text.listed(others.stream().map(header::cell).toList()),
                  others.stream()
                      .filter(column -> !columns.weighted() && mayBeWeight(header, column))
                      .findFirst()
                      .map(
                          column ->
                              "%s,%d takes %s as the weight."
                                  .formatted(
                                      columns.endsOption(),
                                      column + 1,
                                      Text.quoted(header.cell(column))))
                      .orElse("-Dcolumns chooses others.")));
    }
    return columns;
  }

  private boolean mayBeWeight(Row header, int column) {
    return DecimalMark.isNumber(body.get(0).cell(column))
        && !Vocabulary.isTime(header.cell(column))
        && !Vocabulary.isRowNumber(header.cell(column));
  }

  /** Beside "from" and "to", a lone "source" tells where a row came from. */
  private static List<Integer> namedEnds(Row header) {
    for (List<String> pair : List.of(List.of("source", "target"), List.of("from", "to"))) {
      List<Integer> ends = pair.stream().map(name -> Columns.find(header, name)).toList();
      if (!ends.contains(Columns.NONE)) {
        return ends;
      }
    }
    return List.of(Vocabulary.source(header), Vocabulary.target(header));
  }

  /** After two columns of nodes, "from" and "to" or "start" and "end" may say when. */
  private boolean isPeriod(List<Integer> columns) {
    return columns.stream().allMatch(column -> column > 1 && Times.fill(body, column))
        && share(0, 1);
  }

  private boolean startsWithRowNumbers(Row header) {
    // In "id,parent_id,name", the second column refers to the first.
    boolean referred =
        IntStream.of(0, 1).allMatch(i -> Vocabulary.word(header.cell(i)).endsWith("id"))
            && !Vocabulary.word(header.cell(2)).endsWith("id");
    // This is what pandas calls its own row names when it reads them back. They may have gaps.
    return header.cell(0).equals("Unnamed: 0")
        || (Vocabulary.isRowNumber(header.cell(0))
            && RowNames.count(body)
            && !(referred && share(0, 1)));
  }

  /** The first two columns that hold no row numbers, times, scores or kinds of edge. */
  private List<Integer> firstTwo(Row header, List<Integer> columns) {
    if (columns.size() < 2) {
      throw header.refusal(
          "the header %s has one column of nodes, but an edge needs two. Export the file with both."
              .formatted(header.quoted()));
    }
    List<Integer> likely =
        columns.stream()
            .filter(column -> !Vocabulary.isTime(header.cell(column)) && !isScore(column))
            .filter(column -> column != 1 || !Vocabulary.isInteraction(header.cell(column)))
            .filter(column -> column > 0 || !startsWithRowNumbers(header))
            .toList();
    if (likely.size() > 2 && isRelation(likely.get(1), likely.get(0), likely.get(2))) {
      return List.of(likely.get(0), likely.get(2));
    }
    return List.copyOf((likely.size() < 2 ? columns : likely).subList(0, 2));
  }

  /**
   * Source, target and perhaps weight, where nothing names them.
   *
   * @param start the first column after any row names
   */
  private Columns byPosition(int start) {
    Row first = body.get(0);
    if (start > 0) {
      notes.accept("Column 1 is taken as the rows' names. -Dcolumns chooses the columns.");
    }
    int third = start + 2;
    if (first.width() <= third) {
      return new Columns(start, start + 1, Columns.NONE);
    }
    boolean onlyTimesFollow =
        Sides.isKonect(table.comments())
            || IntStream.range(third + 1, first.width())
                .allMatch(column -> Times.fill(body, column));
    if (!onlyTimesFollow) {
      throw first.refusal(
          "%s has %d columns, and no header says what they are. %s"
              .formatted(first.quoted(), first.width(), Columns.ADVICE));
    }
    if (first.width() > third + 1) {
      notes.accept("Column %d is taken as a time, and is not read.".formatted(third + 2));
    }
    return ofThree(start, first.width() == third + 1);
  }

  private Columns ofThree(int start, boolean last) {
    int second = start + 1;
    int third = start + 2;
    Columns unweighted = new Columns(start, second, Columns.NONE);
    if (Times.fill(body, third) || (last && isTimeStep(unweighted, third))) {
      notes.accept(
          "Column %d is taken as a time, and is not read. If it holds weights, add %s,%1$d."
              .formatted(third + 1, unweighted.endsOption()));
      return unweighted;
    }
    if (Times.fill(body, start) && !share(start, second) && share(second, third)) {
      notes.accept(
          "Column %d is taken as a time, and is not read. -Dcolumns chooses others."
              .formatted(start + 1));
      return new Columns(second, third, Columns.NONE);
    }
    boolean relation = isRelation(second, start, third);
    if (!relation && body.stream().anyMatch(row -> DecimalMark.isNumber(row.cell(third)))) {
      return new Columns(start, second, third);
    }
    if (!relation && !isRelation(third, start, second)) {
      throw body.get(0)
          .refusal(
              "%s has three columns of words. If the edge is in the first two, add %s, and if in the outer two, -Dcolumns=%d,%d. Put quotes around a name that holds a %s."
                  .formatted(
                      body.get(0).quoted(),
                      unweighted.endsOption(),
                      start + 1,
                      third + 1,
                      table.separator().word()));
    }
    notes.accept(
        "Column %d is taken as the kind of edge, and is not read. -Dcolumns chooses others."
            .formatted((relation ? second : third) + 1));
    return relation ? new Columns(start, third, Columns.NONE) : unweighted;
  }

  /** Small times look like weights. A comment may tell, or that pairs meet again as they rise. */
  private boolean isTimeStep(Columns ends, int column) {
    if (table.comments().stream().anyMatch(Times::isThirdColumnBy)) {
      return true;
    }
    if (!Times.rise(body, column)) {
      return false;
    }
    boolean repeated =
        body.stream()
                .map(row -> row.cells().subList(0, Math.min(column, row.width())))
                .distinct()
                .count()
            < body.size();
    if (!repeated) {
      notes.accept(
          "Column %d only rises. If it holds times, add %s."
              .formatted(column + 1, ends.endsOption()));
    }
    return repeated;
  }

  /** Whether a column holds words such as "knows", which are no nodes, while two others do. */
  private boolean isRelation(int column, int source, int target) {
    return !DecimalMark.isNumber(body.get(0).cell(column))
        && DecimalMark.isNumber(body.get(0).cell(source))
            == DecimalMark.isNumber(body.get(0).cell(target))
        && (!DecimalMark.isNumber(body.get(0).cell(target)) || values(column).size() == 1)
        && share(source, target)
        && !share(column, source)
        && !share(column, target);
  }

  /** A fraction is no name, though pandas writes the node 7 as 7.0. */
  private boolean isScore(int column) {
    return body.stream().allMatch(row -> DecimalMark.isNumber(row.cell(column)))
        && body.stream().anyMatch(row -> row.cell(column).matches("-?0[.,]\\d*[1-9].*"));
  }

  private boolean share(int column, int other) {
    return !Collections.disjoint(values(column), values(other));
  }

  private Set<String> values(int column) {
    return body.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }
}
