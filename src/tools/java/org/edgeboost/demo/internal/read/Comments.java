package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Text;

/** Tells comments from rows whose first name starts like one, such as a hashtag. */
final class Comments {
  private static final Pattern MARKED = Pattern.compile("\\s*+(#|%|//)(.*)");
  private static final Pattern TAG = Pattern.compile("[#%][\\p{L}\\d]\\S*");

  private final List<String> lines;
  private final Separator separator;

  private Comments(List<String> lines, Separator separator) {
    this.lines = lines;
    this.separator = separator;
  }

  static boolean isMarked(String line) {
    return MARKED.matcher(line).matches();
  }

  /** A comment beyond doubt, since its mark is not the start of a word. */
  static boolean isProse(String line) {
    Matcher marked = MARKED.matcher(line);
    return marked.matches()
        && (marked.group(2).isEmpty() || !Character.isLetterOrDigit(marked.group(2).charAt(0)));
  }

  static Row words(String comment) {
    return new Row(Row.NO_LINE, List.of(StringUtils.split(comment, "#%/ \t,;|:=()<>[]\"")));
  }

  /** The words of a comment that may head the columns: those after any "Format:". */
  static Row headings(String comment) {
    return words(comment.substring(comment.indexOf(':') + 1));
  }

  /**
   * Empties the lines that are comments, and returns those that stood above the first row.
   *
   * @param known names that are nodes for certain
   */
  static List<String> take(
      List<String> lines, Separator separator, Set<String> known, Consumer<String> notes) {
    Comments comments = new Comments(lines, separator);
    List<Integer> doubtful =
        IntStream.range(0, lines.size())
            .filter(i -> isMarked(lines.get(i)) && !isProse(lines.get(i)))
            .filter(i -> comments.row(i).width() > 1)
            .boxed()
            .toList();
    Set<Integer> rows = doubtful.isEmpty() ? Set.of() : comments.rowsAmong(doubtful, known, notes);
    doubtful.stream()
        .filter(i -> !rows.contains(i) && !Vocabulary.namesBothEnds(comments.row(i)))
        .limit(1)
        .map(
            i ->
                "Lines such as line %d, %s, are taken as comments. To read a name like that, quote it."
                    .formatted(i + 1, Text.quoted(lines.get(i))))
        .forEach(notes);
    List<String> above = new ArrayList<>();
    boolean begun = false;
    for (int i = 0; i < lines.size(); i++) {
      if (isMarked(lines.get(i)) && !rows.contains(i)) {
        String comment = lines.set(i, "");
        if (!begun) {
          above.add(comment);
        }
      }
      begun |= !lines.get(i).isBlank();
    }
    return above;
  }

  /** The doubtful lines that are rows. */
  private Set<Integer> rowsAmong(
      List<Integer> doubtful, Set<String> known, Consumer<String> notes) {
    if (!known.isEmpty()) {
      return doubtful.stream()
          .filter(i -> known.contains(row(i).cell(0)))
          .collect(Collectors.toSet());
    }
    Set<String> names = new HashSet<>();
    int plainCount = 0;
    int width = row(doubtful.get(doubtful.size() - 1)).width();
    for (int i = 0; i < lines.size(); i++) {
      Row row = row(i);
      // "#java,#jvm" is an edge and "#1,2" is not: a mark starts names if it also starts targets.
      if (!isProse(lines.get(i)) && row.cell(1).matches("[#%][\\p{L}\\d].*")) {
        return Set.copyOf(doubtful);
      }
      if (row.width() > 1 && !isMarked(lines.get(i))) {
        // The first may be a header.
        if (plainCount++ > 0 || !Vocabulary.namesBothEnds(row)) {
          names.addAll(row.cells().subList(0, 2));
        }
        width = row.width();
      }
    }
    return tagged(doubtful, names, width, plainCount, notes);
  }

  /** "#python,Cy" is an edge where Cy is a node. "#Ada,Cy" is struck out where Ada is one too. */
  private Set<Integer> tagged(
      List<Integer> doubtful,
      Set<String> names,
      int width,
      int plainCount,
      Consumer<String> notes) {
    boolean amongWords = !names.stream().allMatch(DecimalMark::isNumber);
    List<Row> tagged =
        doubtful.stream()
            .map(this::row)
            .filter(row -> amongWords || !DecimalMark.isNumber(row.cell(0).substring(1)))
            .filter(row -> row.width() == width && TAG.matcher(row.cell(0)).matches())
            .filter(
                row -> !names.contains(row.cell(0).substring(1)) && !Vocabulary.namesBothEnds(row))
            .toList();

    if (tagged.size() <= plainCount
        && !(amongWords && tagged.stream().anyMatch(row -> names.contains(row.cell(1))))) {
      return Set.of();
    }
    notes.accept(
        "Lines such as line %d, %s, are taken as edges. To make one a comment, put a space after its first sign."
            .formatted(tagged.get(0).line(), tagged.get(0).quoted()));
    return tagged.stream().map(row -> row.line() - 1).collect(Collectors.toSet());
  }

  /** A line's cells, roughly: quotes are dropped, and protect no separator. */
  private Row row(int index) {
    String line = lines.get(index).replace("\"", "");
    return Row.of(
        index + 1,
        List.of(
            separator == Separator.SPACE
                ? StringUtils.split(line)
                : StringUtils.splitPreserveAllTokens(line, separator.symbol())));
  }
}
