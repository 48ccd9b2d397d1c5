package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.edgeboost.bench.speed.Bench.Found;
import org.edgeboost.measure.Agreement;
import org.neo4j.driver.Record;

/** The sections on what a run's time depends on. */
record Growth(Bench bench, Inputs inputs, Report report) {
  private static final String OURS = "edgeboost";
  private static final List<Double> TOLERANCES = List.of(0.005, 0.01, 0.02);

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
    Timed one = bench.median("edgeboost.stats", input, alone);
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

  void scale() {
    report.table("Size", "graph", "nodes", "edges", "seconds", "over the smaller", "exact");
    compareSizes(inputs.small(), inputs.medium(), 12);
    compareSizes(inputs.generated(128_000), inputs.generated(1_280_000), 13);
  }

  private void compareSizes(Input smaller, Input larger, double limit) {
    Timed base = bench.stats(OURS, smaller);
    for (Input input : List.of(smaller, larger)) {
      Timed timed = bench.stats(OURS, input);
      report.row(
          input.name(),
          input.graph().nodeCount(),
          input.graph().edgeCount(),
          timed.seconds(),
          timed.over(base),
          timed.get("exact").asBoolean());
    }
    report.atMost(
        larger.name() + ": time over that of " + smaller.name(),
        limit,
        bench.stats(OURS, larger).over(base));
  }

  void shapes() {
    Input base = inputs.small();
    List<Input> shapes = new ArrayList<>(List.of(base));
    shapes.addAll(inputs.readAll("large/as-internet"));
    shapes.addAll(List.of(inputs.star(), inputs.nearClique()));
    report.table("Shape", "graph", "procedure", "seconds", "over " + base.name());
    for (String procedure : List.of("edgeboost.stats", "edgeboost.coCommunity.stream")) {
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
