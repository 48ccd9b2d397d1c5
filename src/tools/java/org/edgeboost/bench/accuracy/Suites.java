package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.LabelPropagation;
import org.edgeboost.detect.Louvain;

/** Scores methods on the suites. */
record Suites(Inputs inputs, Runs runs, Report report) {
  private static final List<Method> HEADLINE =
      List.of(Ours.DEFAULT, Ours.TEN, Peer.LEIDEN, Peer.LOUVAIN);

  /** The default beside GDS, on all suites. */
  void besideGds() {
    List<Suite> suites = inputs.allSuites();
    table("The suites", HEADLINE, suites);
    byGraph(
        suites.stream().filter(suite -> !List.of("lfr", "ego").contains(suite.name())).toList());
    shortfalls(suites);
    againstNamesakes(HEADLINE, suites);
    Figure figure = new Figure(2, "AMI");
    for (Suite suite : inputs.suites("lfr", "real")) {
      Figure.Panel panel = figure.panel(suite.name(), "share of edges missing");
      for (Method method : HEADLINE) {
        panel.line(
            method.name().replace("`", ""),
            HEADLINE.indexOf(method),
            method instanceof Peer,
            suite.cases().stream().map(Case::missing).distinct().toList(),
            missing -> ami(method, suite.casesAt(missing)));
      }
    }
    report.plot("suites", figure);
  }

  /** The paper's consensus and each detector alone, on the suites that peers.csv has them for. */
  void detectors() {
    List<Method> methods = new ArrayList<>();
    methods.add(Method.threshold(new Louvain()));
    methods.add(Method.threshold(new LabelPropagation()));
    methods.add(new Peer("labelPropagation", false));
    Detectors.all().forEach(detector -> methods.add(Method.alone(detector)));
    List<Suite> suites = inputs.suites("lfr", "real", "ego");
    table("The paper's consensus, and the detectors alone", methods, suites);
    againstNamesakes(methods, suites);
  }

  private void table(String title, List<Method> methods, List<Suite> suites) {
    runs.make(methods, Suite.casesOf(suites), inputs.seeds());
    report.table(title, "method", suites.stream().map(Suite::name).toList());
    for (Method method : methods) {
      report.row(method.name(), suites.stream().map(suite -> ami(method, suite.cases())).toList());
    }
  }

  private void byGraph(List<Suite> suites) {
    List<String> headings = new ArrayList<>(HEADLINE.stream().map(Method::name).toList());
    headings.add("default less gds.leiden");
    report.table("AMI on each graph", "graph", headings);
    for (Suite suite : suites) {
      for (Network network : suite.networks()) {
        List<Case> cases = suite.casesOf(network.name());
        List<Object> cells = new ArrayList<>();
        HEADLINE.forEach(method -> cells.add(ami(method, cases)));
        cells.add(Report.signed(lead(Ours.DEFAULT, cases)));
        report.row(network.name(), cells);
      }
    }
  }

  private void shortfalls(List<Suite> suites) {
    report.table(
        "The largest shortfall of the default against gds.leiden",
        List.of("suite", "graphs behind", "worst graph", "default less gds.leiden"));
    for (Suite suite : suites) {
      List<String> graphs = suite.networks().stream().map(Network::name).toList();
      ToDoubleFunction<String> lead = graph -> lead(Ours.DEFAULT, suite.casesOf(graph));
      String behind = graphs.stream().filter(g -> lead.applyAsDouble(g) < 0).count() + " of ";
      graphs.stream()
          .min(Comparator.comparingDouble(lead))
          .ifPresent(
              worst ->
                  report.row(
                      suite.name(),
                      List.of(
                          behind + graphs.size(),
                          worst,
                          Report.signed(lead.applyAsDouble(worst)))));
    }
  }

  private void againstNamesakes(List<Method> methods, List<Suite> suites) {
    Means peers = new Means();
    inputs.peers().ifPresent(file -> Datasets.forEachRow(file, row -> addPeer(row, peers)));
    List<Case> cases = Suite.casesOf(suites);
    List<Method> known =
        methods.stream()
            .filter(m -> cases.stream().anyMatch(input -> !Double.isNaN(peer(m, input, peers))))
            .toList();
    if (!known.isEmpty()) {
      List<String> names = suites.stream().map(Suite::name).toList();
      report.table("This run, less the namesake in peers.csv", "method", names);
    }
    for (Method method : known) {
      Means differences = new Means();
      for (Suite suite : suites) {
        for (Case input : suite.cases()) {
          differences.add(ami(method, List.of(input)) - peer(method, input, peers), suite.name());
        }
      }
      report.row(
          method.name(),
          suites.stream().map(suite -> Report.signed(differences.get(suite.name()))).toList());
    }
  }

  private static void addPeer(CSVRecord row, Means peers) {
    if (List.of("ami", "onmi").contains(row.get("measure"))) {
      peers.add(
          Double.parseDouble(row.get("score")),
          row.get("method"),
          row.get("suite") + "/" + row.get("graph"),
          Double.parseDouble(row.get("missing")));
    }
  }

  private static double peer(Method method, Case input, Means peers) {
    return peers.get(method.namesake(), input.network().name(), input.missing());
  }

  private double lead(Method method, List<Case> cases) {
    return ami(method, cases) - ami(Peer.LEIDEN, cases);
  }

  private double ami(Method method, List<Case> cases) {
    return runs.ami(method, cases, inputs.seeds());
  }
}
