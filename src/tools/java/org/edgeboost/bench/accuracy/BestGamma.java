package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.bench.data.Network;

/** What a user who knew the answer could get from gds.leiden, by trying resolutions. */
record BestGamma(Inputs inputs, Runs runs, Report report) {
  private static final List<Double> GRID =
      List.of(0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0);
  private static final String BEST = "gds.leiden, best `gamma`";

  void run() {
    List<Suite> suites = inputs.suites("lfr", "real", "ego", "typed", "similarity", "attributed");
    List<Case> cases = Suite.casesOf(suites);
    // The grid is the dear part, so one seed chooses, and all of them score the choice.
    runs.make(GRID.stream().map(Peer::leidenAt).toList(), cases, inputs.seeds().subList(0, 1));
    List<Runs.Run> chosen = new ArrayList<>();
    for (Case input : cases) {
      Method best = Peer.leidenAt(best(input));
      inputs.seeds().forEach(seed -> chosen.add(new Runs.Run(best, input, seed)));
    }
    runs.make(chosen);
    List<Method> others = List.of(Ours.DEFAULT, Peer.LEIDEN);
    runs.make(others, cases, inputs.seeds());

    report.table(
        "gds.leiden at its best gamma", "method", suites.stream().map(Suite::name).toList());
    for (Method method : others) {
      report.row(method.name(), suites.stream().map(suite -> ami(method, suite.cases())).toList());
    }
    report.row(BEST, suites.stream().map(suite -> amiAtBest(suite.cases())).toList());
    byGraph();
  }

  private void byGraph() {
    report.table(
        "The best gamma for each graph",
        List.of("graph", Ours.DEFAULT.name(), Peer.LEIDEN.name(), BEST, "`gamma`"));
    for (Suite suite : inputs.suites("real", "typed", "similarity", "attributed")) {
      for (Network network : suite.networks()) {
        List<Case> cases = suite.casesOf(network.name());
        String gammas =
            cases.stream()
                .map(input -> String.valueOf(best(input)).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(", "));
        report.row(
            network.name(),
            List.of(ami(Ours.DEFAULT, cases), ami(Peer.LEIDEN, cases), amiAtBest(cases), gammas));
      }
    }
  }

  private double best(Case input) {
    long seed = inputs.seeds().get(0);
    return Collections.max(
        GRID,
        Comparator.comparingDouble(
            gamma -> runs.outcome(Peer.leidenAt(gamma), input, seed).score().ami()));
  }

  private double amiAtBest(List<Case> cases) {
    return cases.stream()
        .mapToDouble(input -> ami(Peer.leidenAt(best(input)), List.of(input)))
        .average()
        .orElse(Double.NaN);
  }

  private double ami(Method method, List<Case> cases) {
    return runs.ami(method, cases, inputs.seeds());
  }
}
