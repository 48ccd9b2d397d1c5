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
 * {@code mvn -q -Dbench=speed [-Ddatasets=FOLDER] [-Doptions="SECTION ... --shrink=N"]}. Runs the
 * named sections, or all, and prints their tables.
 */
public final class Main implements AutoCloseable {
  private static final String SHRINK = "--shrink=";

  private final Inputs inputs;
  private final Report report;
  private final Map<String, Runnable> sections = new LinkedHashMap<>();
  private @Nullable Bench shared;

  private Main(Inputs inputs, Report report) {
    this.inputs = inputs;
    this.report = report;
    // Those without the shared server come first, so that nothing runs beside it.
    sections.put("heap", () -> new Memory(inputs, report).inOneGigabyte());
    sections.put("memory", () -> new Memory(inputs, report).peaks());
    sections.put("bounded", () -> new Bounding(inputs, report).run());
    sections.put("stopping", () -> new Stopping(inputs, report).run());
    sections.put("scale", this::scaleInOwnServer);
    sections.put("gds", () -> new Comparison(bench(), inputs, report).withGds());
    sections.put("louvain", () -> new Comparison(bench(), inputs, report).louvainAlone());
    sections.put("phases", () -> growth().phases());
    sections.put("threads", () -> growth().threads());
    sections.put("shapes", () -> growth().shapes());
    sections.put("tolerance", () -> growth().tolerance());
    sections.put("writing", () -> new Writing(bench(), inputs, report).besideGds());
    sections.put("run", () -> new Writing(bench(), inputs, report).runWithDefaults());
    sections.put("worn", () -> growth().scaleAfterOtherWork());
  }

  public static void main(String[] args) {
    try {
      run(List.of(args), Datasets.fromProperty(), System.out);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  static void run(List<String> options, Optional<Datasets> datasets, PrintStream out) {
    List<String> chosen = new ArrayList<>();
    int shrink = 1;
    for (String option : options) {
      if (option.matches(SHRINK + "[1-9]\\d{0,2}")) {
        shrink = Integer.parseInt(option.substring(SHRINK.length()));
      } else {
        chosen.add(option);
      }
    }
    Report report = new Report(out);
    try (Main main = new Main(new Inputs(datasets, shrink), report)) {
      main.refuseUnknown(chosen);
      out.printf(
          "Java %s, %d processors, concurrency %d.%s%n",
          Runtime.version(),
          Runtime.getRuntime().availableProcessors(),
          Bench.THREADS,
          datasets.isPresent() ? "" : " Without -Ddatasets, only generated graphs are measured.");
      main.sections.forEach(
          (name, section) -> {
            if (chosen.isEmpty() || chosen.contains(name)) {
              section.run();
            }
          });
    } finally {
      report.targets();
    }
  }

  private void refuseUnknown(List<String> chosen) {
    for (String name : chosen) {
      if (!sections.containsKey(name)) {
        throw new IllegalArgumentException(
            "Unknown option '%s'. Give any of %s, and %sN with N from 1 to 999."
                .formatted(name, String.join(", ", sections.keySet()), SHRINK));
      }
    }
  }

  private Growth growth() {
    return new Growth(bench(), inputs, report);
  }

  /** The time on the largest graph depends on what the server has done before: see "worn". */
  private void scaleInOwnServer() {
    try (Bench own = warmServer()) {
      new Growth(own, inputs, report).scale();
    }
  }

  /** The server that the other timings share. */
  private Bench bench() {
    if (shared == null) {
      shared = warmServer();
    }
    return shared;
  }

  /** Its options are Neo4j's usual ones, or quick ones for a trial. */
  private Bench warmServer() {
    Bench bench =
        inputs.areShrunk()
            ? new Bench("4g", "-XX:TieredStopAtLevel=1")
            : new Bench("4g", "-Xms4g", "-XX:+AlwaysPreTouch");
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
