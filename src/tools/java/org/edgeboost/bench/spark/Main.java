package org.edgeboost.bench.spark;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.graph.Graph;

/** The job on one and on two executors, beside the plugin, on one generated graph. */
public final class Main {
  static final int THREADS = 2;

  private static final int NODES = 1_280_000;
  private static final double MIXING = 0.3;
  private static final long SEED = 1;

  /** Of an executor. The driver and the server have twice as much. */
  private static final int HEAP_MEGABYTES = 3072;

  private Main() {}

  /** Takes the number of nodes, for a trial on a smaller graph. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("edgeboost-spark-");
    try {
      run(args.length == 0 ? NODES : Integer.parseInt(args[0]), folder, System.out);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static void run(int nodeCount, Path folder, PrintStream out)
      throws IOException, InterruptedException {
    Graph graph = Lfr.of(nodeCount, MIXING).generate(SEED).graph();
    Path edges = write(graph, folder.resolve("edges.csv"));
    out.printf(Locale.ROOT, "%,d nodes, %,d edges%n%n", graph.nodeCount(), graph.edgeCount());
    out.println(
        "| run | seconds | over the plugin | processor seconds | on executors | same result |");
    out.println("|---|---|---|---|---|---|");
    PluginRun plugin = PluginRun.of(graph, 2 * HEAP_MEGABYTES);
    out.printf(
        Locale.ROOT,
        "| edgeboost.stream, two threads | %.0f | 1.00 | %.0f | | |%n",
        plugin.seconds(),
        plugin.processorSeconds());
    JobRun two = job(2, edges, plugin, out);
    JobRun one = job(1, edges, plugin, out);
    out.printf("%n| phase | one executor | two executors |%n|---|---|---|%n");
    one.phases()
        .forEach(
            (phase, seconds) ->
                out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f |%n",
                    phase,
                    seconds,
                    two.phases().get(phase)));
  }

  private static JobRun job(int executors, Path edges, PluginRun plugin, PrintStream out)
      throws IOException, InterruptedException {
    Path result = edges.resolveSibling("on-" + executors + ".csv");
    JobRun job = JobRun.of(executors, HEAP_MEGABYTES, edges, result);
    List<String> lines = Files.readAllLines(result);
    out.printf(
        Locale.ROOT,
        "| the job, executors: %d | %.0f | %.2f | %.0f | %.0f%% | %s |%n",
        executors,
        job.seconds(),
        job.seconds() / plugin.seconds(),
        job.driverSeconds() + job.executorSeconds(),
        100 * job.executorShare(),
        lines.subList(1, lines.size()).equals(plugin.rows()) ? "yes" : "**no**");
    return job;
  }

  /** A self-loop stands for a node that has no edge. */
  private static Path write(Graph graph, Path file) throws IOException {
    try (Writer csv = Files.newBufferedWriter(file)) {
      csv.write("source,target\n");
      for (int node = 0; node < graph.nodeCount(); node++) {
        csv.write(graph.degree(node) == 0 ? node + "," + node + "\n" : "");
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          csv.write(node < graph.neighbor(entry) ? node + "," + graph.neighbor(entry) + "\n" : "");
        }
      }
    }
    return file;
  }
}
