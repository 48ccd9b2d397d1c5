package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.edgeboost.bench.speed.Bench.Found;
import org.edgeboost.measure.Agreement;
import org.neo4j.driver.Record;

/** The sections on what a run's time depends on. */
record Growth(Bench bench, Inputs inputs, Report report) {
  private static final String OURS = "edgeboost";
  private static final String STATS = OURS + ".stats";
  private static final List<Double> TOLERANCES = List.of(0.005, 0.01, 0.02);
  private static final int ROUNDS = 5;

  /** A run on the larger graph, and the mean of the runs on the smaller before and after it. */
  private record Round(Timed smaller, Timed larger) {
    double ratio() {
      return larger.over(smaller);
    }
  }

  void phases() {
    report.table("Phases", "graph", "phase", "seconds", "share");
    for (Input input : inputs.compared()) {
      List<Record> phases =
          bench.query(
              "CALL probe.phases($graph, $threads)",
              Map.of("graph", bench.projection(input), "threads", Bench.THREADS));
      double total = phases.stream().mapToDouble(row -> row.get("seconds").asDouble()).sum();
      for (Record row : phases) {
        double seconds = row.get("seconds").asDouble();
        report.row(
            input.name(),
            row.get("phase").asString(),
            seconds,
            Math.round(100 * seconds / total) + "%");
      }
    }
  }

  void threads() {
    Input input = inputs.medium();
    Map<String, ?> alone = Map.of("concurrency", 1);
    Timed one = bench.median(STATS, input, alone);
    Timed two = bench.stats(OURS, input);
    report.table("Threads", "graph", "one thread, seconds", "two, seconds", "times as fast");
    report.row(input.name(), one.seconds(), two.seconds(), one.over(two));
    report.atLeast(input.name() + ": speed of two threads over that of one", 1.6, one.over(two));
    report.holds(
        input.name() + ": the same communities on one thread and on two",
        bench
            .find(OURS, input, alone)
            .communities()
            .equals(bench.find(OURS, input, Map.of()).communities()));
  }

  /** The graphs that the sections on size compare, to be imported beforehand. */
  static List<Input> generatedSizes(Inputs inputs) {
    return List.of(inputs.generated(128_000), inputs.generated(1_280_000));
  }

  void scale() {
    sizeTable("Size");
    compareSizes(inputs.small(), inputs.medium(), "", 12);
    compareSizes(inputs.generated(128_000), inputs.generated(1_280_000), "", 13);
  }

  /** Large writes make G1 mark the heap sooner, which slows a run that allocates large arrays. */
  void scaleAfterALargeWrite() {
    bench.once("edgeboost.run", Bench.direct(bench.store(inputs.medium())), Map.of());
    String state = ", after a large write";
    sizeTable("Size" + state);
    compareSizes(inputs.generated(128_000), inputs.generated(1_280_000), state, 13);
  }

  private void sizeTable(String title) {
    report.table(
        title, "graph", "nodes", "edges", "seconds", "over the smaller", "in each round", "exact");
  }

  /** A machine's speed drifts within minutes, so the two graphs take turns. */
  private void compareSizes(Input smaller, Input larger, String state, double limit) {
    String small = bench.projection(smaller);
    String large = bench.projection(larger);
    List<Round> rounds = new ArrayList<>();
    Timed before = bench.once(STATS, small, Map.of());
    while (rounds.size() < bench.rounds().orElse(ROUNDS)) {
      Timed between = bench.once(STATS, large, Map.of());
      Timed after = bench.once(STATS, small, Map.of());
      rounds.add(
          new Round(new Timed(after.row(), (before.seconds() + after.seconds()) / 2), between));
      before = after;
    }
    rounds.sort(Comparator.comparingDouble(Round::ratio));
    Round median = rounds.get(rounds.size() / 2);
    sizeRow(smaller, median.smaller(), 1, "");
    sizeRow(
        larger,
        median.larger(),
        median.ratio(),
        rounds.stream()
            .map(round -> String.format(Locale.ROOT, "%.1f", round.ratio()))
            .collect(Collectors.joining(", ")));
    report.atMost(
        larger.name() + ": time over that of " + smaller.name() + state, limit, median.ratio());
  }

  private void sizeRow(Input input, Timed timed, double ratio, String ratios) {
    report.row(
        input.name(),
        input.graph().nodeCount(),
        input.graph().edgeCount(),
        timed.seconds(),
        ratio,
        ratios,
        timed.get("exact").asBoolean());
  }

  void shapes() {
    Input base = inputs.small();
    List<Input> shapes = new ArrayList<>(List.of(base));
    shapes.addAll(inputs.readAll("large/as-internet"));
    shapes.addAll(List.of(inputs.star(), inputs.nearClique()));
    report.table("Shape", "graph", "procedure", "seconds", "over " + base.name());
    for (String procedure : List.of(STATS, "edgeboost.coCommunity.stream")) {
      double worst = 0;
      for (Input input : shapes) {
        Timed timed = bench.median(procedure, input, Map.of());
        double ratio = timed.over(bench.median(procedure, base, Map.of()));
        report.row(input.name(), procedure, timed.seconds(), ratio);
        worst = Math.max(worst, ratio);
      }
      report.atMost(procedure + ": the slowest shape over " + base.name(), 4, worst);
    }
  }

  void tolerance() {
    List<Input> graphs = new ArrayList<>(inputs.readAll("real/cora", "real/lastfm-asia"));
    graphs.addAll(List.of(inputs.thinned(), inputs.medium()));
    report.table(
        "Stopping early",
        "graph",
        "ensembleTolerance",
        "iterations",
        "seconds",
        "AMI",
        "AMI with the full run");
    for (Input input : graphs) {
      Found full = bench.find(OURS, input, Map.of());
      toleranceRow(input, "off", full, full);
      for (double tolerance : TOLERANCES) {
        Found early = bench.find(OURS, input, Map.of("ensembleTolerance", tolerance));
        toleranceRow(input, String.valueOf(tolerance), early, full);
      }
    }
  }

  private void toleranceRow(Input input, String tolerance, Found found, Found full) {
    report.row(
        input.name(),
        tolerance,
        found.summary().get("ranIterations").asLong(),
        found.summary().seconds(),
        Comparison.ami(found, input),
        Report.score(Agreement.of(found.communities(), full.communities()).ami()));
  }
}
