package org.edgeboost.bench.accuracy;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.edgeboost.bench.accuracy.Inputs.Suite;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/** Scores methods on the suites, through the procedures. */
final class Suites {
  private static final Method GDS_LOUVAIN = Method.gds("louvain", false);
  private static final Method GDS_LEIDEN = Method.gds("leiden", true);
  private static final Method THRESHOLD = Method.threshold("louvain");

  /** A suite and a measure. */
  private static final List<List<String>> COLUMNS =
      List.of(
          List.of("lfr", "ami"),
          List.of("lfr", "nmi"),
          List.of("real", "ami"),
          List.of("ego", "onmi"));

  private static final List<String> HEADINGS =
      List.of("method", "lfr AMI", "lfr NMI", "real AMI", "ego");

  private final Database database;
  private final Inputs inputs;
  private final Report report;
  private final List<Suite> suites;
  private final Means scores = new Means();
  private final Set<Method> scored = new HashSet<>();

  Suites(Database database, Inputs inputs, Report report) {
    this.database = database;
    this.inputs = inputs;
    this.report = report;
    this.suites = inputs.suites();
  }

  /** The default, the paper's consensus, each detector alone, and GDS. */
  void compare() {
    List<Method> methods = new ArrayList<>(List.of(Method.DEFAULT, THRESHOLD));
    methods.add(Method.threshold("labelPropagation"));
    methods.addAll(List.of(GDS_LOUVAIN, GDS_LEIDEN, Method.gds("labelPropagation", false)));
    Detectors.all().forEach(detector -> methods.add(Method.alone(detector)));
    table("The suites", methods);
    againstPeers(methods);
    byRealGraph(List.of(Method.DEFAULT, THRESHOLD, GDS_LOUVAIN, GDS_LEIDEN));
    Figure figure = new Figure(2, "AMI");
    for (Suite suite : suites.subList(0, 2)) {
      Figure.Panel panel = figure.panel(suite.name(), "share of edges missing");
      List<Method> drawn = List.of(Method.DEFAULT, THRESHOLD, GDS_LOUVAIN, GDS_LEIDEN);
      for (Method method : drawn) {
        panel.line(
            method.name(),
            drawn.indexOf(method),
            method.isGds(),
            suite.networks().isEmpty() ? List.of() : suite.missing(),
            missing -> scores.get(method, suite.name(), missing));
      }
    }
    report.plot("suites", figure);
  }

  /** What the ensemble adds to auto, and what imputation adds to the ensemble. */
  void ablate() {
    // At so low a resolution the detector returns the components, so that every w is 1.
    Map<String, Object> flat = Map.of("iterations", 1, "imputationRatio", 0, "gamma", 1e-9);
    table(
        "What each step adds",
        List.of(
            Method.alone(Detectors.all().get(0)),
            Method.edgeBoost(
                "threshold consensus, no imputation",
                Map.of("consensus", "threshold", "imputationRatio", 0)),
            THRESHOLD,
            Method.edgeBoost("auto, no ensemble", flat),
            Method.edgeBoost("auto, no imputation", Map.of("imputationRatio", 0)),
            Method.DEFAULT));
  }

  void large() {
    Network network =
        inputs.named("large/lfr-128k").orElseGet(() -> Lfr.of(128_000, 0.3).generate(1));
    report.table(network.name(), List.of("method", "AMI", "communities", "planted"));
    for (Method method : List.of(Method.DEFAULT, GDS_LEIDEN)) {
      Means means = new Means();
      for (long seed : inputs.seeds()) {
        Partition found = database.find(method, network, 0, seed);
        means.add(Agreement.of(found, network.truth()).ami(), "ami");
        means.add(found.communityCount(), "count");
      }
      report.row(
          method.name(),
          List.of(means.get("ami"), Math.round(means.get("count")), network.groups().size()));
    }
  }

  private void table(String title, List<Method> methods) {
    report.table(title, HEADINGS);
    for (Method method : methods) {
      if (scored.add(method)) {
        suites.forEach(suite -> score(method, suite));
      }
      report.row(method.name(), COLUMNS.stream().map(cell -> scores.get(method, cell)).toList());
    }
  }

  private void score(Method method, Suite suite) {
    for (Network network : suite.networks()) {
      for (double missing : suite.missing()) {
        for (long seed : method.seeded() ? inputs.seeds() : List.of(0L)) {
          Partition found = database.find(method, network, missing, seed);
          if (suite.name().equals("ego")) {
            scores.add(OverlappingNmi.of(network.groups(), found), method, List.of("ego", "onmi"));
          } else {
            Agreement agreement = Agreement.of(found, network.truth());
            scores.add(agreement.ami(), method, List.of(suite.name(), "ami"));
            scores.add(agreement.nmi(), method, List.of(suite.name(), "nmi"));
            scores.add(agreement.ami(), method, suite.name(), missing);
            scores.add(agreement.ami(), method, network.name());
          }
        }
      }
    }
  }

  private void byRealGraph(List<Method> methods) {
    List<String> headings = new ArrayList<>(List.of("graph"));
    methods.forEach(method -> headings.add(method.name()));
    report.table("AMI on each real graph", headings);
    for (Network network : suites.get(1).networks()) {
      report.row(
          network.name(),
          methods.stream().map(method -> scores.get(method, network.name())).toList());
    }
  }

  /** The folder's peers.csv has the scores of independent implementations, case by case. */
  private void againstPeers(List<Method> methods) {
    Means peers = new Means();
    inputs
        .datasets()
        .map(sets -> sets.folder().resolve("peers.csv"))
        .filter(Files::isRegularFile)
        .ifPresent(
            file ->
                Datasets.forEachRow(
                    file,
                    row ->
                        peers.add(
                            Double.parseDouble(row.get("score")),
                            row.get("method"),
                            List.of(row.get("suite"), row.get("measure")))));
    List<Method> known =
        methods.stream().filter(m -> !Double.isNaN(peers.get(m.peer(), COLUMNS.get(0)))).toList();
    if (!known.isEmpty()) {
      report.table("This run, less the namesake in peers.csv", HEADINGS);
    }
    for (Method method : known) {
      report.row(
          method.name(),
          COLUMNS.stream()
              .map(cell -> scores.get(method, cell) - peers.get(method.peer(), cell))
              .toList());
    }
  }
}
