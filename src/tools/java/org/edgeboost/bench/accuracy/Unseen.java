package org.edgeboost.bench.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Infomap;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/** Generated graphs of other sizes and densities, on which no constant of auto was chosen. */
record Unseen(Inputs inputs, Report report) {
  private static final List<String> HEADINGS =
      List.of(
          "nodes; mean degree; community sizes",
          "default",
          "threshold",
          "louvain",
          "leiden",
          "infomap");

  /** Each at mixings of 0.2 and 0.4. */
  private static final List<Lfr> FAMILIES =
      List.of(
          new Lfr(120, 0, 7, 20, 8, 30),
          new Lfr(500, 0, 30, 70, 30, 120),
          new Lfr(3000, 0, 5, 30, 10, 40),
          new Lfr(3000, 0, 20, 100, 20, 200),
          new Lfr(5000, 0, 10, 80, 10, 600),
          new Lfr(8000, 0, 8, 100, 800, 2500),
          new Lfr(10_000, 0, 12, 60, 15, 80));

  void run() {
    report.table("AMI on generated graphs of other shapes", HEADINGS);
    long seed = 1000;
    for (Lfr family : FAMILIES) {
      Means ami = new Means();
      // Small graphs vary more, and cost less.
      int copies = inputs.copies() * Math.max(1, 1000 / family.nodeCount());
      for (double mixing : List.of(0.2, 0.4)) {
        for (int copy = 0; copy < copies; copy++) {
          Network network = family.withMixing(mixing).generate(seed++);
          score(network, ami);
          score(network.withMissing(0.4), ami);
        }
      }
      report.row(
          String.format(
              Locale.ROOT,
              "%,d; %.0f; %,d to %,d",
              family.nodeCount(),
              family.meanDegree(),
              family.minSize(),
              family.maxSize()),
          IntStream.range(0, HEADINGS.size() - 1).mapToObj(i -> ami.get(i)).toList());
    }
  }

  private static void score(Network network, Means ami) {
    Graph graph = network.graph();
    Replay replay = new Replay(graph, Settings.builder());
    List<Partition> found =
        List.of(
            replay.auto(),
            replay.threshold(),
            Replay.alone(graph, new Louvain(), 1),
            Replay.alone(graph, new Leiden(), 1),
            Replay.alone(graph, new Infomap(), 1));
    for (int i = 0; i < found.size(); i++) {
      ami.add(Agreement.of(found.get(i), network.truth()).ami(), i);
    }
  }
}
