package org.edgeboost.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, without its comments and empty lines. */
record Table(Separator separator, List<Row> rows) {
  private static final int SAMPLE = 1000;
  private static final String BLANKS = " \t\u00A0\u2007\u202F\u200B\u3000";
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[,;\\t]*");
  private static final Pattern MARKED = Pattern.compile("\\s*(#|%|//)(.*)");
  private static final Pattern NUMBER_COLUMN =
      Pattern.compile("#([,;|\\t]).*\\p{L}.*\\1.*\\p{L}.*");
  private static final Pattern QUOTED_OR_GAP = Pattern.compile("(\"[^\"]*\")|(\\h)+");

  static Table of(List<String> text, @Nullable Separator given, Consumer<String> notes) {
    // Lines are emptied and never removed, so that messages can give their numbers.
    List<String> lines = new ArrayList<>(text);
    Separator declared = takePreamble(lines);
    quoteNumberColumn(lines);
    Separator separator = given != null ? given : declared != null ? declared : sniff(lines);
    emptyComments(lines, separator, notes);
    if (separator == Separator.SPACE) {
      lines.replaceAll(Table::singleSpaced);
    }
    return new Table(separator, parse(lines, separator));
  }

  /** Takes out Excel's line "sep=;", whose separator it returns, and Matrix Market's sizes. */
  private static @Nullable Separator takePreamble(List<String> lines) {
    String first = lines.isEmpty() ? "" : lines.get(0);
    if (first.startsWith("%%MatrixMarket")) {
      lines.stream()
          .filter(line -> !line.isBlank() && !line.startsWith("%"))
          .findFirst()
          .ifPresent(sizes -> lines.set(lines.indexOf(sizes), ""));
    }
    Matcher hint = EXCEL_HINT.matcher(first);
    if (!hint.matches()) {
      return null;
    }
    lines.set(0, "");
    return Arrays.stream(Separator.values())
        .filter(separator -> separator.symbol() == hint.group(1).charAt(0))
        .findFirst()
        .orElse(null);
  }

  /** A header may call its column of row numbers "#", and is no comment for that. */
  private static void quoteNumberColumn(List<String> lines) {
    for (int i = 0; i + 1 < Math.min(lines.size(), Heading.MOST_TITLES + 2); i++) {
      Matcher header = NUMBER_COLUMN.matcher(lines.get(i));
      if (header.matches()
          && StringUtils.countMatches(lines.get(i), header.group(1))
              == StringUtils.countMatches(lines.get(i + 1), header.group(1))) {
        lines.set(i, "\"#\"" + lines.get(i).substring(1));
      }
    }
  }

  private static Separator sniff(List<String> lines) {
    return Separator.of(
        lines.stream().filter(line -> !line.isBlank() && !isProse(line)).limit(SAMPLE).toList());
  }

  /** A comment beyond doubt, since its mark is not the start of a word. */
  private static boolean isProse(String line) {
    Matcher marked = MARKED.matcher(line);
    return marked.matches()
        && (marked.group(2).isEmpty() || !Character.isLetterOrDigit(marked.group(2).charAt(0)));
  }

  /** "#java,#jvm" is an edge and "#1,2" is not: a mark starts names if it also starts targets. */
  private static void emptyComments(
      List<String> lines, Separator separator, Consumer<String> notes) {
    String gap = separator == Separator.SPACE ? "\\h" : Pattern.quote("" + separator.symbol());
    Pattern markedTarget =
        Pattern.compile("\\s*\\S[^" + gap + "]*" + gap + "[\\h\"]*[#%][\\p{L}\\d]");
    Pattern twoCells = Pattern.compile("\\S" + gap + "\\h*\\S");
    boolean marksStartNames =
        lines.stream()
            .filter(line -> StringUtils.containsAny(line, '#', '%') && !isProse(line))
            .anyMatch(line -> markedTarget.matcher(line).lookingAt());
    boolean noted = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!MARKED.matcher(line).matches()) {
        continue;
      }
      boolean doubtful = !isProse(line) && twoCells.matcher(line).find();
      if (doubtful && marksStartNames) {
        continue;
      }
      lines.set(i, "");
      if (doubtful && !noted) {
        noted = true;
        notes.accept(
            "Lines such as line %d, %s, are taken as comments. To read a name like that, quote it."
                .formatted(i + 1, Text.quoted(line)));
      }
    }
  }

  private static String singleSpaced(String line) {
    return QUOTED_OR_GAP
        .matcher(line.strip())
        .replaceAll(match -> match.group(1) == null ? " " : "$1");
  }

  private static List<Row> parse(List<String> lines, Separator separator) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator.symbol())
            .setIgnoreSurroundingSpaces(separator != Separator.SPACE && separator != Separator.TAB)
            .get();
    List<Row> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(String.join("\n", lines), format)) {
      for (CSVRecord record : parser) {
        List<String> cells = cells(record);
        if (!cells.isEmpty()) {
          rows.add(new Row(line, cells));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.at(
          line,
          "a quotation mark in %s is not closed at the end of its cell. Inside quotes, write it twice."
              .formatted(Text.quoted(lines.get(line - 1))));
    }
    return rows;
  }

  private static List<String> cells(CSVRecord record) {
    String[] cells = new String[record.size()];
    int width = 0;
    for (int i = 0; i < cells.length; i++) {
      // An accent can be stored in two ways that look alike.
      cells[i] =
          Normalizer.normalize(StringUtils.strip(record.get(i), BLANKS), Normalizer.Form.NFC);
      width = cells[i].isEmpty() ? width : i + 1;
    }
    return List.of(Arrays.copyOf(cells, width));
  }
}
