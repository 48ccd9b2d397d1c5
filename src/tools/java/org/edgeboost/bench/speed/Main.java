package org.edgeboost.bench.speed;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.server.RealServer;
import org.jspecify.annotations.Nullable;

/**
 * {@code mvn -q -Dbench=speed [-Ddatasets=FOLDER] [-Doptions="SECTION ... --rounds=N --graph=NAME
 * --shrink=N"]}. Runs the named sections, or all, and prints their tables.
 */
public final class Main implements AutoCloseable {
  private final Options options;
  private final Inputs inputs;
  private final Report report;
  private final Map<String, Runnable> sections = new LinkedHashMap<>();
  private @Nullable Bench shared;

  private Main(Options options, Inputs inputs, Report report) {
    this.options = options;
    this.inputs = inputs;
    this.report = report;
    // Those without the shared server come first, so that nothing runs beside it.
    inEachRound("memory", () -> new Memory(inputs, report).peaks());
    inEachRound("bounded", () -> new Bounding(inputs, report).run());
    inEachRound("stopping", () -> new Stopping(inputs, report).run());
    inEachRound("threads", () -> new Threads(inputs, report).run());
    inEachRound("job", () -> new WholeJob(options, inputs, report).besideGds());
    inEachRound("million", () -> new WholeJob(options, inputs, report).largest());
    inEachRound("batches", () -> new WholeJob(options, inputs, report).inBatches());
    inEachRound("features", () -> new Embeddings(options, inputs, report).besideGds());
    inEachRound("featureScale", () -> new Embeddings(options, inputs, report).atTenTimesTheNodes());
    sections.put("explain", this::explainInOwnServer);
    sections.put("scale", this::scaleInOwnServer);
    inEachRound("links", () -> new Linking(bench(), inputs, report).run());
    sections.put("gds", this::besideGds);
    inEachRound("writing", () -> new Writing(bench(), inputs, report).besideGds());
  }

  /** For a section that measures each thing once, and so prints a table for each round. */
  private void inEachRound(String name, Runnable section) {
    sections.put(
        name,
        () -> {
          for (int round = 0; round < options.rounds().orElse(1); round++) {
            section.run();
          }
        });
  }

  public static void main(String[] args) {
    try {
      run(List.of(args), Datasets.fromProperty(), System.out);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  static void run(List<String> words, Optional<Datasets> datasets, PrintStream out) {
    Options options = new Options();
    options.parse(words);
    Report report = new Report(out);
    try (Main main = new Main(options, new Inputs(datasets, options), report)) {
      List<Runnable> chosen = options.chosen(main.sections);
      out.printf(
          "Java %s, %d processors, concurrency %d.%s%n",
          Runtime.version(),
          Runtime.getRuntime().availableProcessors(),
          Bench.THREADS,
          datasets.isPresent() ? "" : " Without -Ddatasets, only generated graphs are measured.");
      chosen.forEach(Runnable::run);
    }
  }

  /** The earlier jar has a server of its own, which ends before the other is measured. */
  private void besideGds() {
    Map<String, Timed> earlier = new LinkedHashMap<>();
    options
        .earlier()
        .ifPresent(
            jar -> {
              try (Bench own = warmServer(RealServer.builder().jar(jar), inputs.compared())) {
                inputs
                    .compared()
                    .forEach(input -> earlier.put(input.name(), own.stats("edgeboost", input)));
              }
            });
    new Comparison(bench(), inputs, report).withGds(earlier);
  }

  /** After large writes G1 marks the heap sooner, which slows a run on the largest graph. */
  private void scaleInOwnServer() {
    try (Bench own = warmServer(RealServer.builder(), Growth.generatedSizes(inputs))) {
      new Growth(own, inputs, report).scale();
    }
  }

  /** It changes its graphs, and warms up by itself. */
  private void explainInOwnServer() {
    try (Bench own = new Bench("2g", options.rounds(), List.of(), options.jvmOptions("2g"))) {
      new Explanations(own, inputs, report).run();
    }
  }

  /** The server that the other timings share. */
  private Bench bench() {
    if (shared == null) {
      shared = warmServer(RealServer.builder(), inputs.compared());
    }
    return shared;
  }

  private Bench warmServer(RealServer.Builder setup, List<Input> graphs) {
    // The import takes seconds to start, in which a trial's graphs are stored.
    List<Input> imported = options.shrink() > 1 ? List.of() : graphs;
    Bench bench = new Bench(setup, "4g", options.rounds(), imported, options.jvmOptions("4g"));
    try {
      for (int seed = 0; seed < 4; seed++) {
        bench.once(
            "edgeboost.coCommunity.stream",
            bench.projection(inputs.small()),
            Map.of("randomSeed", seed));
      }
      return bench;
    } catch (RuntimeException e) {
      bench.close();
      throw e;
    }
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.close();
    }
  }
}
