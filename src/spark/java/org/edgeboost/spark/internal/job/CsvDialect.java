package org.edgeboost.spark.internal.job;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.internal.request.Messages.show;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a CSV file is written, going by its first row where the arguments do not say. */
record CsvDialect(String separator, boolean header, String comment, Charset charset) {
  static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private static final List<String> NAMES = List.of("tab", "semicolon", "pipe", "comma", "space");
  private static final String SEPARATORS = "\t;|, ";

  /** What the job itself writes, and reads besides a dialect: quotes as in RFC 4180. */
  static final Map<String, String> QUOTING = Map.of("quote", "\"", "escape", "\"");

  /**
   * Null where there is no row. The options about columns are the edges' alone: nodes always have a
   * header.
   */
  static @Nullable CsvDialect of(
      InputStream content, String path, Arguments arguments, boolean ofEdges) throws IOException {
    Charset charset = charset(arguments);
    BufferedReader lines = new BufferedReader(new InputStreamReader(content, charset));
    String first = nextRow(lines, "");
    if (first.contains("\0")) {
      throw refusal("%s is neither Parquet nor CSV in an encoding such as UTF-8.", show(path));
    }
    if (first.isEmpty()) {
      return null;
    }
    // A name may start like a comment, so comments are believed only above rows of numbers.
    String mark = first.matches("[#%].*") ? first.substring(0, 1) : "";
    String uncommented = mark.isEmpty() ? first : nextRow(lines, mark);
    boolean numbers =
        ofEdges
            && Stream.of(uncommented.strip().split("[" + SEPARATORS + "]+", -1))
                .allMatch(cell -> NUMBER.matcher(cell).matches());
    String separator = separatorOf(numbers ? uncommented : first);
    if (!ofEdges) {
      return new CsvDialect(separator, true, "", charset);
    }
    return new CsvDialect(
        arguments
            .choice(Arguments.SEPARATOR, NAMES)
            .map(name -> String.valueOf(SEPARATORS.charAt(NAMES.indexOf(name))))
            .orElse(separator),
        arguments
            .choice(Arguments.HEADER, List.of("true", "false"))
            .map(Boolean::valueOf)
            .orElse(!numbers),
        numbers ? mark : "",
        charset);
  }

  private static Charset charset(Arguments arguments) {
    String name = arguments.find(Arguments.CHARSET).orElse("UTF-8");
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw refusal("`charset` must be an encoding such as windows-1252, not %s.", show(name));
    }
  }

  /** Empty at the end of the file. */
  private static String nextRow(BufferedReader lines, String comment) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (!line.isBlank() && (comment.isEmpty() || !line.startsWith(comment))) {
        return line.replace("\uFEFF", "");
      }
    }
    return "";
  }

  /** The most frequent one outside quotes. A space counts only where there is no other. */
  private static String separatorOf(String row) {
    String unquoted = row.replaceAll("\"[^\"]*\"", "").strip();
    return Stream.of(SEPARATORS.split("", 0))
        .filter(unquoted::contains)
        .max(
            Comparator.comparingLong(
                one ->
                    one.equals(" ") ? 0 : unquoted.chars().filter(c -> c == one.charAt(0)).count()))
        .orElse(",");
  }

  /** For Spark's reader. */
  Map<String, String> options() {
    Map<String, String> options = new HashMap<>(QUOTING);
    options.put("sep", separator);
    options.put("header", String.valueOf(header));
    options.put("encoding", charset.name());
    options.put("ignoreLeadingWhiteSpace", "true");
    options.put("ignoreTrailingWhiteSpace", "true");
    options.put("mode", "FAILFAST");
    if (!comment.isEmpty()) {
      options.put("comment", comment);
    }
    return options;
  }
}
