package org.edgeboost.demo.internal.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What stands between the cells of a row. Names seldom hold the earlier ones, so those win ties.
 */
public enum Separator {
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

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The separator of a table that has a header for certain, and may have lists in its cells. */
  static Separator underHeader(List<String> sample) {
    List<String> lines = sample.stream().map(Separator::bare).toList();
    for (String line : lines.subList(0, Math.min(lines.size(), Heading.MOST_TITLES + 1))) {
      for (Separator candidate : List.of(TAB, SEMICOLON, PIPE, COMMA)) {
        if (candidate.splits(line)
            && 2 * lines.stream().filter(candidate::splits).count() > lines.size()) {
          return candidate;
        }
      }
    }
    return SPACE;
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
    if (best != SPACE && !best.splits(lines.get(0)) && COMMA.splitsAllAlike(lines)) {
      // The earlier sign stands within a column, and so not in the header.
      return COMMA;
    }
    return best == TAB && mixesTabsAndSpaces(lines) ? SPACE : best;
  }

  private boolean splitsAllAlike(List<String> lines) {
    int count = StringUtils.countMatches(lines.get(0), symbol);
    return count > 1
        && lines.stream().allMatch(line -> StringUtils.countMatches(line, symbol) == count);
  }

  private boolean splitsAHeaderOf(List<String> lines) {
    return lines.stream()
        .limit(Heading.MOST_TITLES + 1)
        .filter(line -> !line.startsWith("#"))
        .map(line -> new Row(0, List.of(line.split(Pattern.quote("" + symbol), -1))))
        .anyMatch(Vocabulary::namesBothEnds);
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
