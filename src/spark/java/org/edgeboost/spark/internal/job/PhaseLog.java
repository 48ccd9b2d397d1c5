package org.edgeboost.spark.internal.job;

import java.io.PrintStream;
import java.util.Locale;
import org.edgeboost.graph.Monitor;

/** Prints each phase as it begins, with the seconds since the job started. */
public final class PhaseLog implements Monitor {
  private final PrintStream out;
  private final long start = System.nanoTime();
  private String current = "";

  public PhaseLog(PrintStream out) {
    this.out = out;
  }

  @Override
  public void progress(String phase, double share) {
    if (!phase.equals(current)) {
      current = phase;
      out.printf(Locale.ROOT, "%7.1f s  %s%n", (System.nanoTime() - start) / 1e9, phase);
    }
  }
}
