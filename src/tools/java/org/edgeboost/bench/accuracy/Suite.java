package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import org.edgeboost.bench.data.Network;

/** Graphs of one kind. A suite's score is the mean over its cases. */
record Suite(String name, List<Network> networks, List<Case> cases) {
  /** Each graph, at each share of edges missing. */
  static Suite of(String name, List<Network> networks, List<Double> missing, boolean overlapping) {
    List<Case> cases = new ArrayList<>();
    for (Network network : networks) {
      missing.forEach(share -> cases.add(new Case(network.withMissing(share), share, overlapping)));
    }
    return new Suite(name, networks, cases);
  }

  static List<Case> casesOf(List<Suite> suites) {
    return suites.stream().flatMap(suite -> suite.cases.stream()).toList();
  }

  /** The cases of one graph, such as {@code real/karate}. */
  List<Case> casesOf(String graph) {
    return cases.stream().filter(each -> each.network().name().equals(graph)).toList();
  }

  List<Case> casesAt(double missing) {
    return cases.stream().filter(each -> each.missing() == missing).toList();
  }
}
