package org.edgeboost.bench.accuracy;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.edgeboost.bench.SectionArguments;
import org.edgeboost.bench.data.Datasets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code mvn -q -Dbench=accuracy [-Ddatasets=FOLDER] [-Doptions="SECTION ... --seeds=N --copies=N
 * --plots=FOLDER"]}. Runs the named sections, or all, prints their tables and draws their plots.
 * Sections of one call share their runs.
 */
public final class Main implements AutoCloseable {
  private final Map<String, Runnable> sections = new LinkedHashMap<>();
  private final Runs runs = new Runs();

  @Command(name = "accuracy")
  private static final class Options extends SectionArguments {
    @Option(names = "--seeds", paramLabel = "N", converter = Count.class)
    int seeds = 3;

    @Option(names = "--copies", paramLabel = "N", converter = Count.class)
    int copies = 1;

    @Option(names = "--plots", paramLabel = "FOLDER")
    Path plots = Path.of("target", "accuracy");
  }

  private Main(Inputs inputs, Report report) {
    Boosting boosting = new Boosting(inputs, report);
    Prediction prediction = new Prediction(inputs, report);
    Suites suites = new Suites(inputs, runs, report);
    sections.put("suites", suites::besideGds);
    sections.put("gamma", new BestGamma(inputs, runs, report)::run);
    sections.put("steadiness", new Steadiness(inputs, runs, report)::run);
    sections.put("confidence", new Calibration(inputs, runs, report)::run);
    sections.put("misplaced", new Misplaced(inputs, runs, report)::run);
    sections.put("explain", new Explaining(inputs, runs, report)::run);
    sections.put("loss", new BiasedLoss(inputs, runs, report)::run);
    sections.put("unseen", new Unseen(inputs, runs, report)::run);
    sections.put("levels", new BestLevel(inputs, runs, report)::run);
    sections.put("reruns", new NightlyReruns(inputs, report)::run);
    sections.put("features", new WithFeatures(inputs, runs, report)::run);
    WithKnowledge knowledge = new WithKnowledge(inputs, runs, report);
    sections.put("known", () -> knowledge.run("fine", "directed", "multiplex", "broad"));
    sections.put(
        "knownElsewhere", () -> knowledge.run("real", "attributed", "similarity", "typed"));
    sections.put("twoSided", new TwoSided(inputs, report)::run);
    sections.put("missingLinks", new FoundLinks(inputs, report)::run);
    sections.put("linkPipeline", new FoundLinks(inputs, report)::besidePipeline);
    sections.put("detectors", suites::detectors);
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

  static void run(List<String> words, Optional<Datasets> datasets, PrintStream out) {
    Options options = new Options();
    options.parse(words);
    Inputs inputs = new Inputs(datasets, options.seeds, options.copies);
    try (Main main = new Main(inputs, new Report(out, options.plots))) {
      List<Runnable> chosen = options.chosen(main.sections);
      if (!inputs.hasDatasets()) {
        out.println("Without -Ddatasets, only generated graphs are scored.");
      }
      chosen.forEach(Runnable::run);
    }
  }

  @Override
  public void close() {
    runs.close();
  }
}
