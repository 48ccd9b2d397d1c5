package org.edgeboost.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a row keeps its edge, counted from 0.
 *
 * @param weight {@link #NONE} in an unweighted list
 */
record Columns(int source, int target, int weight) {
  static final int NONE = -1;

  private static final String SUFFIX = "(node|vertex)?(id|name)?";
  private static final String NOUN = "(node|vertex|id|name|person|user)(id)?";
  private static final Pattern SOURCE =
      Pattern.compile("(source|src|from|start|origin|sender)" + SUFFIX + "|" + NOUN + "[1a]|u");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|tgt|dst|dest|destination|to|end|receiver|recipient)%s|%s[2b]|v"
              .formatted(SUFFIX, NOUN));
  private static final Pattern WEIGHT =
      Pattern.compile(
          "(edge)?weights?(float|double|int)?|w|value|strength|count|gewicht|poids|peso");
  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,5}");
  private static final String ADVICE =
      "Choose source, target and perhaps weight, as in -Dcolumns=1,2 or -Dcolumns=1,2,3.";

  /** Whether a row names a source and a target, or the columns that the user asked for. */
  static boolean areNamedBy(Row row, List<String> asked) {
    List<String> names = asked.stream().filter(name -> !NUMBER.matcher(name).matches()).toList();
    return names.isEmpty()
        ? find(row, SOURCE) != NONE && find(row, TARGET) != NONE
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
          throw Refusal.at(
              header.line(),
              "the header %s has no column %s.".formatted(header.quoted(), Text.quoted(name)));
        }
      }
    }
    if (found[0] == found[1] || found[0] == found[2] || found[1] == found[2]) {
      throw new Refusal("-Dcolumns names one column twice. " + ADVICE);
    }
    return new Columns(found[0], found[1], found[2]);
  }

  /** The columns that a header names. A year or an id is a number too, so weights go by name. */
  static Columns named(Row header, Consumer<String> notes) {
    List<Integer> others = new ArrayList<>();
    int weight = find(header, WEIGHT);
    for (int column = 0; column < header.width(); column++) {
      if (column != weight && !header.cell(column).isEmpty()) {
        others.add(column);
      }
    }
    boolean known = areNamedBy(header, List.of());
    if (!known && others.size() != 2) {
      throw Refusal.at(
          header.line(),
          "the header %s does not say which columns hold the edge. %s"
              .formatted(header.quoted(), ADVICE));
    }
    Columns columns =
        known ? ends(header, weight) : new Columns(others.get(0), others.get(1), weight);
    others.removeAll(List.of(columns.source, columns.target));
    if (!others.isEmpty()) {
      notes.accept(
          "Columns that are not read: %s. -Dcolumns chooses others."
              .formatted(
                  String.join(", ", others.stream().map(header::cell).map(Text::quoted).toList())));
    }
    return columns;
  }

  /** Beside "from" and "to", a lone "source" tells where a row came from. */
  private static Columns ends(Row header, int weight) {
    for (List<String> pair : List.of(List.of("source", "target"), List.of("from", "to"))) {
      if (find(header, pair.get(0)) != NONE && find(header, pair.get(1)) != NONE) {
        return new Columns(find(header, pair.get(0)), find(header, pair.get(1)), weight);
      }
    }
    return new Columns(find(header, SOURCE), find(header, TARGET), weight);
  }

  /** Source, target and perhaps weight, where there is no header and this is the first row. */
  static Columns byPosition(Row first) {
    if (first.width() > 3) {
      throw Refusal.at(
          first.line(),
          "%s has %d columns, and no header says what they are. %s"
              .formatted(first.quoted(), first.width(), ADVICE));
    }
    return new Columns(0, 1, first.width() == 3 ? 2 : NONE);
  }

  /** The first column of a kind. An exact "weight" or "source" beats its looser synonyms. */
  private static int find(Row row, Pattern kind) {
    int first = NONE;
    for (int column = row.width() - 1; column >= 0; column--) {
      String word = row.cell(column).toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
      if (kind.matcher(word).matches()) {
        if (List.of("source", "target", "weight").contains(word)) {
          return column;
        }
        first = column;
      }
    }
    return first;
  }

  private static int find(Row row, String name) {
    for (int column = 0; column < row.width(); column++) {
      if (row.cell(column).equalsIgnoreCase(name)) {
        return column;
      }
    }
    return NONE;
  }
}
