package org.edgeboost.bench.speed;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.detect.Walktrap;
import org.edgeboost.graph.Monitor;

/** The section on how long a cancellation can go unnoticed. It runs in this JVM. */
record Stopping(Inputs inputs, Report report) {
  private static final int LARGEST = 1_280_000;
  private static final int LARGEST_FOR_WALKTRAP = 10_000;

  void run() {
    report.table("The longest time between two checks", "graph", "phase or detector", "seconds");
    Input large = inputs.generated(LARGEST);
    Gaps gaps = new Gaps();
    Settings settings = Settings.builder().concurrency(Bench.THREADS).build();
    Result result = EdgeBoost.run(large.graph(), settings, gaps);
    result.topPairs(10, 0.5);
    result.memberships(0.5);
    result.links(10);
    gaps.report(large, report);
    for (CommunityDetector detector : Detectors.all()) {
      Input input = detector instanceof Walktrap ? inputs.generated(LARGEST_FOR_WALKTRAP) : large;
      Gaps own = new Gaps();
      own.progress(detector.name(), 0);
      Tuning tuning = detector.prepare(input.graph(), Tuning.DEFAULT);
      detector.detect(input.graph(), tuning, new SplittableRandom(1), own);
      own.report(input, report);
    }
  }

  private static final class Gaps implements Monitor {
    private final Map<String, Double> longest = new LinkedHashMap<>();
    private String phase = "";
    private long last = System.nanoTime();

    @Override
    public void progress(String current, double share) {
      phase = current;
    }

    @Override
    public void checkCancelled() {
      long now = System.nanoTime();
      longest.merge(phase, (now - last) / 1e9, Math::max);
      last = now;
    }

    /** Ends the last gap, and prints the longest of each phase. */
    void report(Input input, Report report) {
      checkCancelled();
      longest.forEach((name, seconds) -> report.row(input.name(), name, seconds));
    }
  }
}
