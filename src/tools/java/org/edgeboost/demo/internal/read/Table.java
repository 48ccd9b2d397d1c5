package org.edgeboost.demo.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a text file, without its comments and empty lines.
 *
 * @param comments those above the first row
 * @param lines the file's, to see how a cell was written
 */
record Table(Separator separator, List<Row> rows, List<String> comments, List<String> lines) {
  private static final int SAMPLE = 1000;
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?[,;\\t]*");
  private static final Pattern NUMBER_COLUMN =
      Pattern.compile("#([,;|\\t]).*\\p{L}.*\\1.*\\p{L}.*");
  private static final Pattern QUOTED_OR_GAP = Pattern.compile("(\"[^\"]*\")|\\h++");

  /**
   * Splits lines into rows.
   *
   * @param sniffer finds the separator from a sample of the lines, unless one is given
   * @param known names that are nodes for certain, even where they start like a comment
   */
  static Table of(
      List<String> text,
      @Nullable Separator given,
      Function<List<String>, Separator> sniffer,
      Set<String> known,
      Consumer<String> notes) {
    // Lines are emptied and never removed, so that messages can give their numbers.
    List<String> lines = new ArrayList<>(text);
    Separator declared = isKonect(lines) ? Separator.SPACE : takeExcelHint(lines);
    quoteNumberColumn(lines);
    dropTerminators(lines);
    Separator separator =
        given != null ? given : declared != null ? declared : sniffer.apply(sample(lines));
    List<String> comments = Comments.take(lines, separator, known, notes);
    if (separator == Separator.SPACE) {
      lines.replaceAll(Table::singleSpaced);
    }
    return new Table(separator, parse(lines, separator), comments, text);
  }

  boolean startsWithQuote(Row row) {
    return lines.get(row.line() - 1).stripLeading().startsWith("\"");
  }

  /** A row that is too wide has a separator inside a cell, which would shift the others. */
  void requireNoWiderThan(Row model, List<Row> body) {
    List<Row> wider =
        body.stream().filter(row -> row.width() > Math.max(2, model.width())).toList();
    if (wider.isEmpty()) {
      return;
    }
    String advice = "Remove the extra cell";
    if (wider.size() > 1 && 2 * wider.size() > body.size()) {
      advice =
          model.equals(body.get(0))
              ? "Fill in the cell that line %d lacks".formatted(model.line())
              : "Give every column a heading";
    }
    Row row = wider.get(0);
    throw row.refusal(
        "%s has %d columns, but line %d has %d. %s, or put quotes around a cell that holds a %s."
            .formatted(
                row.quoted(), row.width(), model.line(), model.width(), advice, separator.word()));
  }

  /** KONECT's files hold only numbers, and mix tabs and spaces within a line. */
  private static boolean isKonect(List<String> lines) {
    return Sides.isKonect(lines)
        && sample(lines).stream()
            .allMatch(
                line ->
                    Comments.isMarked(line)
                        || StringUtils.containsOnly(line, "0123456789+-.eE \t"));
  }

  /** Takes out Excel's line "sep=;", and returns its separator. */
  private static @Nullable Separator takeExcelHint(List<String> lines) {
    Matcher hint = EXCEL_HINT.matcher(lines.isEmpty() ? "" : lines.get(0));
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

  /** A sign that ends most lines is no part of their last names, and may not be their separator. */
  private static void dropTerminators(List<String> lines) {
    List<String> sample = sample(lines);
    for (String sign : List.of(";", ",", "|")) {
      List<String> ended =
          sample.stream().filter(line -> line.stripTrailing().endsWith(sign)).toList();
      // In "Ann Lee,Bo Li," the sign is the separator, and only an empty cell follows it.
      boolean separates =
          ended.stream().allMatch(line -> StringUtils.stripEnd(line, sign + " \t").contains(sign));
      if (2 * ended.size() >= sample.size() && !separates) {
        lines.replaceAll(line -> StringUtils.stripEnd(line, sign + " \t"));
      }
    }
  }

  private static List<String> sample(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.isBlank() && !Comments.isProse(line))
        .limit(SAMPLE)
        .toList();
  }

  private static String singleSpaced(String line) {
    return QUOTED_OR_GAP
        .matcher(line.strip())
        .replaceAll(match -> match.group(1) == null ? " " : "$1");
  }

  static List<Row> parse(List<String> lines, Separator separator) {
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
        Row row = Row.of(line, Arrays.asList(record.values()));
        if (row.width() > 0) {
          rows.add(row);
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
}
