package org.edgeboost.demo;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.edgeboost.demo.internal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Saves node, community, confidence and any known group as CSV that a spreadsheet opens unharmed.
 */
final class ResultFile {
  /** Spreadsheets show longer numbers with an exponent. */
  static final Pattern PLAIN_NUMBER = Pattern.compile("0|[1-9]\\d{0,10}");

  private static final String DATE_WORD =
      "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
          + "|oct(ober)?|nov(ember)?|dec(ember)?|[ap]m|(?<=\\d)[et](?=[-+\\d])";

  /** Formulas, truth values, and digits among nothing but signs and the words of a date. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "(?is)[-=+@'\\uFF0B\\uFF0D\\uFF1D\\uFF20].*|true|false|(?=.*\\d)(\\P{L}|%s)++"
              .formatted(DATE_WORD));

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180
          .builder()
          .setQuoteMode(QuoteMode.NON_NUMERIC)
          .setRecordSeparator('\n')
          .get();

  private ResultFile() {}

  /** Refuses a place that cannot take the result, before any time is spent on the run. */
  static void requireWritable(Path file, @Nullable Path input) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new Refusal("-Dout=" + file + " is a folder. Name a file in it.");
    }
    if (!Files.isDirectory(folder)) {
      throw new Refusal("-Dout=" + file + " cannot be saved: there is no folder " + folder + ".");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new Refusal("-Dout=" + file + " cannot be saved: you have no permission to write it.");
    }
    try {
      if (input != null
          && Files.exists(file)
          && Files.exists(input)
          && Files.isSameFile(file, input)) {
        throw new Refusal(
            "-Dout=" + file + " would replace a file that is read. Name another file.");
      }
    } catch (IOException e) {
      throw unsaved(file, e);
    }
  }

  static void write(Path file, List<Assignment> result) {
    try (Writer writer = Files.newBufferedWriter(file);
        CSVPrinter printer = new CSVPrinter(writer, FORMAT)) {
      // Excel needs the mark to see UTF-8. Other programs trip over it, so ASCII goes without.
      if (result.stream()
          .anyMatch(row -> (row.node() + row.knownGroup()).chars().anyMatch(c -> c > 127))) {
        writer.write('\uFEFF');
      }
      boolean known = result.stream().anyMatch(row -> row.knownGroup() != null);
      writer.write("node,community,confidence" + (known ? ",knownGroup\n" : "\n"));
      for (Assignment row : result) {
        BigDecimal confidence =
            BigDecimal.valueOf(row.confidence()).setScale(4, RoundingMode.HALF_EVEN);
        if (known) {
          Object group = row.knownGroup() == null ? null : cell(row.knownGroup());
          printer.printRecord(cell(row.node()), row.community(), confidence, group);
        } else {
          printer.printRecord(cell(row.node()), row.community(), confidence);
        }
      }
    } catch (IOException e) {
      throw unsaved(file, e);
    }
  }

  /** Quotes do not stop a spreadsheet from computing or converting a cell. An apostrophe does. */
  private static Object cell(String name) {
    if (PLAIN_NUMBER.matcher(name).matches()) {
      return Long.valueOf(name);
    }
    return NOT_TEXT.matcher(name).matches() ? "'" + name : name;
  }

  private static Refusal unsaved(Path file, IOException cause) {
    return new Refusal("-Dout=" + file + " cannot be saved: " + cause.getMessage());
  }
}
