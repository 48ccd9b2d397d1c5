package org.edgeboost.bench.accuracy;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.bench.data.Datasets;

/**
 * {@code mvn -q -Dbench=accuracy [-Ddatasets=FOLDER] [-Doptions="SECTION ... --seeds=N --copies=N
 * --plots=FOLDER"]}. Runs the named sections, or all, prints their tables and draws their plots.
 * Sections of one call share their runs.
 */
public final class Main implements AutoCloseable {
  private final Inputs inputs;
  private final Report report;
  private final Map<String, Runnable> sections = new LinkedHashMap<>();
  private final Runs runs = new Runs();

  private Main(Inputs inputs, Report report) {
    this.inputs = inputs;
    this.report = report;
    Boosting boosting = new Boosting(inputs, report);
    Prediction prediction = new Prediction(inputs, report);
    Suites suites = new Suites(inputs, runs, report);
    sections.put("suites", suites::besideGds);
    sections.put("gamma", new BestGamma(inputs, runs, report)::run);
    sections.put("steadiness", new Steadiness(inputs, runs, report)::run);
    sections.put("confidence", new Calibration(inputs, runs, report)::run);
    sections.put("loss", new BiasedLoss(inputs, runs, report)::run);
    sections.put("unseen", new Unseen(inputs, runs, report)::run);
    sections.put("levels", new BestLevel(inputs, runs, report)::run);
    sections.put("reruns", new NightlyReruns(inputs, report)::run);
    sections.put("features", new WithFeatures(inputs, runs, report)::run);
    sections.put("twoSided", new TwoSided(inputs, report)::run);
    sections.put("detectors", suites::detectors);
    sections.put("steps", suites::steps);
    sections.put("large", suites::large);
    sections.put("lfr", boosting::onLfr);
    sections.put("classics", boosting::onClassics);
    sections.put("ego", boosting::onEgoNetworks);
    sections.put("predictors", prediction::topPairs);
    sections.put("histograms", prediction::histograms);
    sections.put("links", prediction::links);
    sections.put("parameters", new Parameters(inputs, report)::run);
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
    int seeds = 3;
    int copies = 1;
    Path plots = Path.of("target", "accuracy");
    for (String option : options) {
      String value = option.substring(option.indexOf('=') + 1);
      if (option.matches("--seeds=[1-9]\\d{0,2}")) {
        seeds = Integer.parseInt(value);
      } else if (option.matches("--copies=[1-9]\\d{0,2}")) {
        copies = Integer.parseInt(value);
      } else if (option.matches("--plots=.+")) {
        plots = Path.of(value);
      } else {
        chosen.add(option);
      }
    }
    try (Main main = new Main(new Inputs(datasets, seeds, copies), new Report(out, plots))) {
      main.run(chosen.isEmpty() ? List.copyOf(main.sections.keySet()) : chosen);
    }
  }

  private void run(List<String> names) {
    List<Runnable> chosen = names.stream().map(this::section).toList();
    if (!inputs.hasDatasets()) {
      report.out().println("Without -Ddatasets, only generated graphs are scored.");
    }
    chosen.forEach(Runnable::run);
  }

  private Runnable section(String name) {
    Runnable section = sections.get(name);
    if (section == null) {
      throw new IllegalArgumentException(
          "Unknown option '%s'. Give any of %s, and --seeds=N, --copies=N (1 to 999), --plots=FOLDER."
              .formatted(name, String.join(", ", sections.keySet())));
    }
    return section;
  }

  @Override
  public void close() {
    runs.close();
  }
}
