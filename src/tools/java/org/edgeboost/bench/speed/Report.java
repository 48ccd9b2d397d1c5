package org.edgeboost.bench.speed;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables row by row. */
final class Report {
  private final PrintStream out;

  Report(PrintStream out) {
    this.out = out;
  }

  void table(String title, String... columns) {
    out.println("\n### " + title + "\n");
    row((Object[]) columns);
    out.println("|" + "---|".repeat(columns.length));
  }

  /** Whole numbers are grouped by thousands, and fractions get two decimals. */
  void row(Object... cells) {
    out.println(
        Arrays.stream(cells).map(Report::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  private static String text(Object cell) {
    if (cell instanceof Double) {
      return format("%.2f", cell);
    }
    return cell instanceof Number ? format("%,d", cell) : cell.toString();
  }

  /** A modularity or an AMI. */
  static String score(double value) {
    return format("%.3f", value);
  }

  static String mebibytes(long bytes) {
    return format("%,.1f", bytes / 0x1p20);
  }

  private static String format(String pattern, Object value) {
    return String.format(Locale.ROOT, pattern, new Object[] {value});
  }
}
