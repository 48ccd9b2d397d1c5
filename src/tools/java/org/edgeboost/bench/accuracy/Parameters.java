package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Infomap;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/** The paper's experiments on the number of iterations and on a fixed threshold. */
record Parameters(Inputs inputs, Report report) {
  private static final List<Double> ITERATIONS = List.of(1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
  private static final List<Double> THRESHOLDS =
      IntStream.rangeClosed(1, 10).mapToObj(tenths -> tenths / 10.0).toList();

  void run() {
    Figure byIterations = new Figure(2, "NMI");
    Figure byThreshold = new Figure(2, "NMI");
    Means summary = new Means();
    List<CommunityDetector> detectors = List.of(new Louvain(), new Infomap());
    for (CommunityDetector detector : detectors) {
      for (double mixing : List.of(0.2, 0.5)) {
        String title = detector.name() + ", μ " + mixing;
        Figure.Panel iterations = byIterations.panel(title, "iterations");
        Figure.Panel thresholds = byThreshold.panel(title, "threshold (dashed: the chosen one)");
        for (double missing : Inputs.MISSING) {
          Means nmi = new Means();
          for (Network network : inputs.lfr(mixing)) {
            measure(network.withMissing(missing), detector, nmi, summary);
          }
          String name = Math.round(100 * missing) + "% missing";
          int colour = Inputs.MISSING.indexOf(missing);
          iterations.line(name, colour, false, ITERATIONS, count -> nmi.get("T", count));
          thresholds.line(name, colour, false, THRESHOLDS, t -> nmi.get("t", t));
          thresholds.line(
              "chosen, " + name.split(" ", 2)[0],
              colour,
              true,
              THRESHOLDS,
              t -> nmi.get("T", 50.0));
        }
      }
    }
    report.table(
        "AMI by iterations",
        Stream.concat(Stream.of("method"), ITERATIONS.stream().map(t -> "" + t.intValue()))
            .toList());
    for (CommunityDetector detector : detectors) {
      for (String way : List.of("threshold", "auto")) {
        report.row(
            detector.name() + ", " + way,
            ITERATIONS.stream().map(count -> summary.get(detector, way, count)).toList());
      }
    }
    report.plot("iterations", byIterations);
    report.plot("threshold", byThreshold);
  }

  private static void measure(
      Network network, CommunityDetector detector, Means nmi, Means summary) {
    Graph graph = network.graph();
    Replay replay = new Replay(graph, Settings.builder().detector(detector).iterations(100));
    Partition truth = network.truth();
    for (double count : ITERATIONS) {
      Agreement agreement =
          Agreement.of(replay.threshold((int) count, OptionalDouble.empty()), truth);
      nmi.add(agreement.nmi(), "T", count);
      summary.add(agreement.ami(), detector, "threshold", count);
      // Auto clusters at a scale of its own, so it cannot share the partitions.
      Settings auto = Settings.builder().detector(detector).iterations((int) count).build();
      Partition found = EdgeBoost.run(graph, auto).communities();
      summary.add(Agreement.of(found, truth).ami(), detector, "auto", count);
    }
    for (double t : THRESHOLDS) {
      nmi.add(Agreement.of(replay.threshold(50, OptionalDouble.of(t)), truth).nmi(), "t", t);
    }
  }
}
