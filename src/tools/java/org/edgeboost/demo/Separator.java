package org.edgeboost.demo;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What stands between the cells of a row. Names seldom hold the earlier ones, so those win ties.
 */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  PIPE('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern PADDED = Pattern.compile("\\t*([,;|])\\t*");
  private static final Pattern SPACED_WITH_DECIMAL_COMMA =
      Pattern.compile("[^,\\s]+\\s+[^,\\s]+\\s+[\\d.]+,\\d+([eE][-+]?\\d+)?");

  private final char symbol;

  Separator(char symbol) {
    this.symbol = symbol;
  }

  char symbol() {
    return symbol;
  }

  /**
   * The separator of a header in usual words, or else the one that splits most of these lines. It
   * is spaces where none splits half of them.
   */
  static Separator of(List<String> sample) {
    List<String> lines = sample.stream().map(Separator::bare).toList();
    Separator best = SPACE;
    long most = (lines.size() - 1L) / 2;
    for (Separator candidate : List.of(TAB, SEMICOLON, PIPE, COMMA)) {
      long split = lines.stream().filter(candidate::splits).count();
      if (2 * split > lines.size() && candidate.splitsAHeaderOf(sample)) {
        return candidate;
      }
      // A title or a broken row may hold a later separator as well, so that one must win clearly.
      if (split > most) {
        best = candidate;
        most = split + Math.max(1, split / 10);
      }
    }
    return best == TAB && mixesTabsAndSpaces(lines) ? SPACE : best;
  }

  private boolean splitsAHeaderOf(List<String> lines) {
    return lines.stream()
        .limit(Heading.MOST_TITLES + 1)
        .filter(line -> !line.startsWith("#"))
        .map(line -> new Row(0, List.of(line.split(Pattern.quote("" + symbol), -1))))
        .anyMatch(row -> Columns.areNamedBy(row, List.of()));
  }

  /** Whether no cell holds a space, yet spaces do the tabs' job in a row further down. */
  private static boolean mixesTabsAndSpaces(List<String> lines) {
    return lines.stream().noneMatch(line -> TAB.splits(line) && SPACE.splits(line))
        && lines.stream().dropWhile(line -> !TAB.splits(line)).anyMatch(SPACE::splits);
  }

  private boolean splits(String line) {
    return line.indexOf(symbol) >= 0
        && !(this == COMMA && SPACED_WITH_DECIMAL_COMMA.matcher(line).matches());
  }

  /** A line without what is quoted, and without the tabs that merely align its cells. */
  private static String bare(String line) {
    return PADDED.matcher(QUOTED.matcher(line.strip()).replaceAll("x")).replaceAll("$1");
  }
}
