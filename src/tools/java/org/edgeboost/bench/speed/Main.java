package org.edgeboost.bench.speed;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.bench.data.Datasets;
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
    inEachRound("heap", () -> new Memory(inputs, report).inOneGigabyte());
    inEachRound("memory", () -> new Memory(inputs, report).peaks());
    inEachRound("bounded", () -> new Bounding(inputs, report).run());
    inEachRound("stopping", () -> new Stopping(inputs, report).run());
    inEachRound("job", () -> new WholeJob(options, inputs, report).besideGds());
    inEachRound("million", () -> new WholeJob(options, inputs, report).largest());
    inEachRound("features", () -> new Embeddings(options, inputs, report).besideGds());
    inEachRound("featureScale", () -> new Embeddings(options, inputs, report).atTenTimesTheNodes());
    sections.put("scale", this::scaleInOwnServer);
    sections.put("gds", () -> new Comparison(bench(), inputs, report).withGds());
    sections.put("louvain", () -> new Comparison(bench(), inputs, report).louvainAlone());
    inEachRound("phases", () -> growth().phases());
    sections.put("threads", () -> growth().threads());
    sections.put("shapes", () -> growth().shapes());
    inEachRound("tolerance", () -> growth().tolerance());
    inEachRound("writing", () -> new Writing(bench(), inputs, report).besideGds());
    inEachRound("run", () -> new Writing(bench(), inputs, report).runWithDefaults());
    sections.put("worn", () -> growth().scaleAfterALargeWrite());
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
    Options options = Options.parse(words);
    Report report = new Report(out);
    try (Main main = new Main(options, new Inputs(datasets, options), report)) {
      options.refuseSectionsOtherThan(main.sections.keySet());
      out.printf(
          "Java %s, %d processors, concurrency %d.%s%n",
          Runtime.version(),
          Runtime.getRuntime().availableProcessors(),
          Bench.THREADS,
          datasets.isPresent() ? "" : " Without -Ddatasets, only generated graphs are measured.");
      main.sections.forEach(
          (name, section) -> {
            if (options.runs(name)) {
              section.run();
            }
          });
    } finally {
      report.targets();
    }
  }

  private Growth growth() {
    return new Growth(bench(), inputs, report);
  }

  /** The time on the largest graph depends on what the server has done before: see "worn". */
  private void scaleInOwnServer() {
    try (Bench own = warmServer(List.of(inputs.medium()), true)) {
      new Growth(own, inputs, report).scale();
    }
  }

  /** The server that the other timings share. */
  private Bench bench() {
    if (shared == null) {
      shared = warmServer(inputs.compared(), options.runs("worn"));
    }
    return shared;
  }

  private Bench warmServer(List<Input> graphs, boolean withLargest) {
    List<Input> imported = new ArrayList<>(graphs);
    if (withLargest) {
      imported.addAll(Growth.generatedSizes(inputs));
    }
    // The import takes seconds to start, in which a trial's graphs are stored.
    if (options.shrink() > 1) {
      imported.clear();
    }
    Bench bench = new Bench("4g", options.rounds(), imported, options.jvmOptions("4g"));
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
