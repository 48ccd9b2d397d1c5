package org.edgeboost.bench.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgeboost.submit.SparkSubmit;

/**
 * One run of the job on executors of one core each, from the start of its JVM to its end.
 *
 * @param driverSeconds processor time, as is that of all executors together
 * @param phases the seconds of each, as the job printed them
 */
record JobRun(
    double seconds, double driverSeconds, double executorSeconds, Map<String, Double> phases) {
  private static final Pattern PHASE = Pattern.compile(" *(\\d+\\.\\d) s  (.+)");
  private static final int POLL_MILLIS = 200;

  static JobRun of(int executors, int heapMegabytes, Path edges, Path out)
      throws IOException, InterruptedException {
    Path log = out.resolveSibling(out.getFileName() + ".log");
    Map<String, String> settings =
        Map.of(
            "spark.driver.memory", 2 * heapMegabytes + "m",
            "spark.executor.memory", heapMegabytes + "m",
            "spark.executor.cores", "1");
    long start = System.nanoTime();
    Process job =
        SparkSubmit.of(
                "local-cluster[%d,1,%d]".formatted(executors, heapMegabytes),
                settings,
                List.of("edges=" + edges, "out=" + out, "concurrency=" + Main.THREADS))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // The system forgets a process's time when it ends, so the last reading stands.
    Map<Long, Double> spent = new HashMap<>();
    try {
      while (!job.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        spent.merge(job.pid(), processorSeconds(job.toHandle()), Math::max);
        job.children().forEach(one -> spent.merge(one.pid(), processorSeconds(one), Math::max));
      }
    } finally {
      job.destroy();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (job.exitValue() != 0) {
      throw new IllegalStateException("The job failed:\n" + Files.readString(log));
    }
    double driver = spent.getOrDefault(job.pid(), 0.0);
    double all = spent.values().stream().mapToDouble(time -> time).sum();
    return new JobRun(seconds, driver, all - driver, phases(Files.readAllLines(log)));
  }

  static double processorSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private static Map<String, Double> phases(List<String> log) {
    List<Matcher> starts = log.stream().map(PHASE::matcher).filter(Matcher::matches).toList();
    Map<String, Double> phases = new LinkedHashMap<>();
    for (int i = 0; i + 1 < starts.size(); i++) {
      double from = Double.parseDouble(starts.get(i).group(1));
      double to = Double.parseDouble(starts.get(i + 1).group(1));
      phases.merge(starts.get(i).group(2), to - from, Double::sum);
    }
    return phases;
  }

  double executorShare() {
    return executorSeconds / (driverSeconds + executorSeconds);
  }
}
