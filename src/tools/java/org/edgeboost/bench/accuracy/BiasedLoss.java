package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;

/** Whether the method survives a loss of edges that is not random, which the paper leaves open. */
record BiasedLoss(Inputs inputs, Runs runs, Report report) {
  /** One of the suites' own shares, so that random loss needs no further runs. */
  private static final double SHARE = 0.4;

  private static final List<Method> METHODS =
      List.of(Ours.DEFAULT, Method.alone(new Louvain()), Peer.LEIDEN);

  void run() {
    Map<String, List<Case>> rows = new LinkedHashMap<>();
    for (Suite suite : inputs.suites("lfr", "real")) {
      if (!suite.networks().isEmpty()) {
        rows.put(suite.name() + ", at random", suite.casesAt(SHARE));
        rows.put(suite.name() + ", by a crawl", cases(suite, n -> Loss.byCrawl(n, SHARE)));
        rows.put(suite.name() + ", by a cap", cases(suite, n -> Loss.byCap(n, SHARE)));
      }
    }
    runs.make(METHODS, rows.values().stream().flatMap(List::stream).toList(), inputs.seeds());
    List<String> headings = new ArrayList<>(METHODS.stream().map(Method::name).toList());
    headings.add("nodes without edges");
    report.table(
        "AMI with " + Math.round(100 * SHARE) + "% of the edges lost", "suite, loss", headings);
    rows.forEach(
        (name, cases) -> {
          List<Double> cells = new ArrayList<>();
          METHODS.forEach(method -> cells.add(runs.ami(method, cases, inputs.seeds())));
          cells.add(cases.stream().mapToDouble(BiasedLoss::isolated).average().orElseThrow());
          report.row(name, cells);
        });
  }

  private static List<Case> cases(Suite suite, UnaryOperator<Network> loss) {
    return suite.networks().stream().map(network -> new Case(loss.apply(network), SHARE)).toList();
  }

  private static double isolated(Case input) {
    Graph graph = input.graph();
    return IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) == 0).count()
        / (double) graph.nodeCount();
  }
}
