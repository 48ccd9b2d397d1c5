package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/** The default's confidence against the share of the nodes that it places right. */
record Calibration(Inputs inputs, Runs runs, Report report) {
  /** A band with a smaller share of the nodes is too noisy to draw. The table still has it. */
  private static final double LEAST_DRAWN = 0.002;

  void run() {
    Map<String, Bands> series = new LinkedHashMap<>();
    add("lfr", inputs.suite("lfr").cases(), series);
    add("real", inputs.suite("real").cases(), series);
    add("email-eu-core", inputs.suite("real").casesOf("real/email-eu-core"), series);
    report.table(
        "Confidence, and the share of the nodes that are placed right",
        "confidence",
        series.keySet().stream().flatMap(s -> Stream.of(s + ", nodes", s + ", right")).toList());
    for (int band = 0; band < Bands.COUNT; band++) {
      List<Double> cells = new ArrayList<>();
      for (Bands bands : series.values()) {
        cells.addAll(List.of(bands.shareOfNodes(band), bands.shareRight(band)));
      }
      report.row(Bands.name(band), cells);
    }
    Figure figure = new Figure(series.size(), "share placed right");
    series.forEach((name, bands) -> draw(figure.panel(name, "confidence"), bands));
    report.plot("confidence", figure);
  }

  private void add(String name, List<Case> cases, Map<String, Bands> series) {
    runs.make(List.of(Ours.DEFAULT), cases, inputs.seeds());
    for (Case input : cases) {
      Graph graph = input.graph();
      Partition truth = input.network().truth();
      for (long seed : inputs.seeds()) {
        Runs.Outcome outcome = runs.outcome(Ours.DEFAULT, input, seed);
        series
            .computeIfAbsent(name, absent -> new Bands())
            .add(graph, truth, outcome.communities(), outcome.confidences()::get);
      }
    }
  }

  private static void draw(Figure.Panel panel, Bands bands) {
    Map<Double, Double> points = new LinkedHashMap<>();
    for (int band = 0; band < Bands.COUNT; band++) {
      if (bands.shareOfNodes(band) >= LEAST_DRAWN) {
        points.put(bands.meanConfidence(band), bands.shareRight(band));
      }
    }
    List<Double> xs = List.copyOf(points.keySet());
    panel.line("EdgeBoost, default", 0, false, xs, x -> points.getOrDefault(x, Double.NaN));
    panel.line("if confidence were the chance of being right", 1, true, List.of(0.0, 1.0), x -> x);
  }
}
