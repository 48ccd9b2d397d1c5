package org.edgeboost.bench.speed;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown tables row by row, and at the end one table of all targets. */
final class Report {
  private final PrintStream out;
  private final List<Object[]> targets = new ArrayList<>();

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

  void atMost(String what, double limit, double measured) {
    target(what, "at most " + bound(limit), measured, measured <= limit);
  }

  void atLeast(String what, double limit, double measured) {
    target(what, "at least " + bound(limit), measured, measured >= limit);
  }

  private static String bound(double limit) {
    return format("%.2f", limit).replaceAll("\\.?0+$", "");
  }

  private void target(String what, String wanted, double measured, boolean holds) {
    String shown = Math.abs(measured) < 0.1 ? score(measured) : text(measured);
    targets.add(new Object[] {what, wanted, shown, holds ? "yes" : "**no**"});
  }

  void holds(String what, boolean holds) {
    targets.add(new Object[] {what, true, holds, holds ? "yes" : "**no**"});
  }

  void targets() {
    if (!targets.isEmpty()) {
      table("Targets", "measure", "target", "measured", "holds");
      targets.forEach(this::row);
    }
  }
}
