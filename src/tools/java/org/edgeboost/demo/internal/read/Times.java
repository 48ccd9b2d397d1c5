package org.edgeboost.demo.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Tells a column of times from one of weights. */
final class Times {
  private static final Pattern DATE_OR_CLOCK =
      Pattern.compile(
          "(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](\\d\\d){1,2})([T ,].*)?|\\d{4}-\\d\\d|\\d\\d?:\\d\\d.*");
  private static final Pattern COMPACT_DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{4}|\\d{6})?");
  private static final Pattern YEAR = Pattern.compile("19\\d\\d|20[0-3]\\d");
  private static final Pattern ABOUT_COLUMNS =
      Pattern.compile("columns?|cols?|third|3rd|format|fields?|line");

  /** Unix times from 1979 to 2039. A wider range would take in more real weights. */
  private static final double EARLIEST = 3e8;

  private static final double LATEST = 2.2e9;

  /** So many weights seldom stand in rising order by chance. */
  private static final int FEWEST_STEPS = 6;

  private Times() {}

  /** Whether all values of a column are times, and in one form. A 0 is an unknown time. */
  static boolean fill(List<Row> rows, int column) {
    List<String> known =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.equals("0")).toList();
    List<Predicate<String>> forms = new ArrayList<>();
    forms.add(DATE_OR_CLOCK.asMatchPredicate());
    forms.add(COMPACT_DATE.asMatchPredicate());
    // One or two numbers may look like years by chance.
    forms.add(text -> known.size() > 2 && YEAR.matcher(text).matches());
    for (double perSecond : new double[] {1, 1e3, 1e6, 1e9}) {
      forms.add(
          text -> {
            double seconds = DecimalMark.POINT.read(text) / perSecond;
            return seconds >= EARLIEST && seconds <= LATEST;
          });
    }
    return !known.isEmpty() && forms.stream().anyMatch(form -> known.stream().allMatch(form));
  }

  /** Whether a column holds whole numbers that never fall, as the clock of a log does. */
  static boolean rise(List<Row> rows, int column) {
    long[] values =
        rows.stream().mapToLong(row -> NumberUtils.toLong(row.cell(column), -1)).toArray();
    return values[0] >= 0
        && ArrayUtils.isSorted(values)
        && Arrays.stream(values).distinct().count() >= FEWEST_STEPS;
  }

  /** Whether a comment says that the third column is a time, as "# user item time" does. */
  static boolean isThirdColumnBy(String comment) {
    Row words = Comments.words(comment);
    if (Vocabulary.weight(words) != Columns.NONE) {
      return false;
    }
    boolean aboutColumns =
        Vocabulary.namesEndsInOrder(words)
            || words.cells().stream()
                .map(Vocabulary::word)
                .anyMatch(ABOUT_COLUMNS.asMatchPredicate());
    return aboutColumns
        ? words.cells().stream().anyMatch(Vocabulary::isTime)
        : Vocabulary.isTime(Comments.headings(comment).cell(2)) && words.width() <= 5;
  }
}
