package org.edgeboost.bench.speed;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Settings;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;

/** The section on how much of a run could use eight threads. It runs in this JVM. */
record Threads(Inputs inputs, Report report) {
  private static final int WANTED = 8;

  void run() {
    report.table(
        "Work for eight threads",
        "graph",
        "processor seconds",
        "share in steps of eight threads",
        "most reserved, MiB");
    if (Workers.threadsFor(WANTED) < WANTED) {
      report.row(
          "needs eight processors, or JAVA_TOOL_OPTIONS=-XX:ActiveProcessorCount=8", "", "", "");
      return;
    }
    Settings settings = Settings.builder().concurrency(WANTED).build();
    EdgeBoost.run(inputs.small().graph(), settings).structured();
    for (Input input : Growth.generatedSizes(inputs)) {
      Steps steps = new Steps();
      EdgeBoost.run(input.graph(), settings, steps).structured();
      steps.checkCancelled();
      double all = steps.now() - steps.start;
      report.row(
          input.name(), all / 1e9, steps.inWideSteps / all, Report.mebibytes(steps.mostReserved));
    }
  }

  /** The calling thread checks before each step that it hands to threads, and while it waits. */
  private static final class Steps implements Monitor {
    private final OperatingSystemMXBean system =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final int idleThreads = Thread.activeCount();
    private final long start = now();
    private long wideSince = -1;
    private long inWideSteps;
    private long reserved;
    private long mostReserved;

    private long now() {
      return system.getProcessCpuTime();
    }

    @Override
    public void checkCancelled() {
      int working = Thread.activeCount() - idleThreads;
      if (wideSince < 0 && working >= WANTED) {
        wideSince = now();
      } else if (wideSince >= 0 && working <= 0) {
        inWideSteps += now() - wideSince;
        wideSince = -1;
      }
    }

    @Override
    public void allocate(long bytes) {
      reserved += bytes;
      mostReserved = Math.max(mostReserved, reserved);
    }

    @Override
    public void release(long bytes) {
      reserved -= bytes;
    }
  }
}
