package org.edgeboost.bench.accuracy;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown tables, and knows the folder for plots. */
record Report(PrintStream out, Path plots) {
  void table(String title, List<String> columns) {
    out.println("\n### " + title + "\n");
    out.println("| " + String.join(" | ", columns) + " |");
    out.println("|" + "---|".repeat(columns.size()));
  }

  /** A table whose first heading is that of the rows' names. */
  void table(String title, String first, List<String> others) {
    table(title, Stream.concat(Stream.of(first), others.stream()).toList());
  }

  void leftOut(String title) {
    out.println("\n" + title + ": left out, since -Ddatasets has none.");
  }

  /** A number gets three decimals, and one that is missing an empty cell. */
  void row(String name, List<?> cells) {
    out.println(
        cells.stream()
            .map(Report::text)
            .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : String.format(Locale.ROOT, "%.3f", number);
    }
    return cell.toString();
  }

  /** A difference of two scores, such as +0.012. */
  static String signed(double difference) {
    String text = String.format(Locale.ROOT, "%+.3f", difference);
    return Double.isNaN(difference) ? "" : text.replaceFirst("^.0\\.000$", "0.000");
  }

  /** A share, such as +7.0%. */
  static String percent(double share) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
  }

  void plot(String name, Figure figure) {
    Path file = plots.resolve(name + ".png");
    figure.writeTo(file);
    out.println("\nDrew " + file + ".");
  }
}
