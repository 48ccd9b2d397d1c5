package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.measure.Agreement;
import org.edgeboost.predict.CandidateScan;
import org.edgeboost.predict.Candidates;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;

/** The experiments on link predictors. */
record Prediction(Inputs inputs, Report report) {
  private static final List<LinkPredictor> PREDICTORS = LinkPredictors.all().subList(0, 3);
  private static final List<Double> TOP_SHARES = List.of(0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1.0);
  private static final int BINS = 20;
  private static final int TOP_K = 10;

  private record Scored(int u, int v, double value) {}

  /** The share of each predictor's top pairs that lie inside a community. */
  void topPairs() {
    Figure figure = new Figure(3, "share inside a community");
    for (double mixing : List.of(0.1, 0.3, 0.5)) {
      Figure.Panel panel = figure.panel("μ " + mixing, "top pairs, as a share of all edges");
      for (LinkPredictor predictor : PREDICTORS) {
        for (double missing : List.of(0.0, 0.6)) {
          Means inside = new Means();
          for (Network network : inputs.lfr(mixing)) {
            Partition truth = network.truth();
            List<Scored> ranked = ranked(network.withMissing(missing).graph(), predictor);
            for (double share : TOP_SHARES) {
              ranked.stream()
                  .filter(pair -> pair.u < pair.v)
                  .limit(Math.round(share * network.edgeCount()))
                  .forEach(pair -> inside.add(isInside(pair, truth) ? 1 : 0, share));
            }
          }
          String name = predictor.name() + (missing > 0 ? ", 60%" : "");
          panel.line(name, PREDICTORS.indexOf(predictor), missing > 0, TOP_SHARES, inside::get);
        }
      }
    }
    report.plot("predictors", figure);
  }

  /** Scores and co-community weights, inside communities against between them. */
  void histograms() {
    Network network = inputs.lfr(0.4).get(0).withMissing(0.2);
    LinkPredictor predictor = predictorNamed("adamicAdar");
    List<Scored> scores = ranked(network.graph(), predictor);
    Settings paper =
        Settings.builder().linkPredictor(predictor).consensus(Consensus.THRESHOLD).build();
    Result result = EdgeBoost.run(network.graph(), paper);
    List<Scored> weights = new ArrayList<>();
    for (int u = 0; u < network.nodeCount(); u++) {
      for (int v = 0; v < u; v++) {
        weights.add(new Scored(u, v, result.coCommunityWeight(u, v)));
      }
    }
    Figure figure = new Figure(2, "share of the pairs of its kind");
    histogram(figure.panel("Candidates", "Adamic-Adar score"), scores, 2, network.truth());
    histogram(figure.panel("All pairs", "co-community weight"), weights, 1, network.truth());
    report.plot("histograms", figure);
  }

  /** The last bin also takes what lies past {@code top}. */
  private static void histogram(
      Figure.Panel panel, List<Scored> pairs, double top, Partition truth) {
    for (boolean inside : List.of(true, false)) {
      List<Scored> kind = pairs.stream().filter(pair -> isInside(pair, truth) == inside).toList();
      double[] shares = new double[BINS];
      kind.forEach(
          p -> shares[Math.min(BINS - 1, (int) (p.value / top * BINS))] += 1.0 / kind.size());
      // Two points for each bin, just within its ends, draw it as a step.
      List<Double> xs =
          IntStream.range(0, 2 * BINS)
              .mapToObj(i -> (Math.floor(i / 2.0) + (i % 2 == 0 ? 0.001 : 0.999)) * top / BINS)
              .toList();
      panel.line(
          inside ? "inside a community" : "between communities",
          inside ? 0 : 1,
          false,
          xs,
          x -> shares[(int) (x / top * BINS)]);
    }
  }

  /**
   * With a fifth of the edges removed: each predictor's AMI, and the share of the links that it
   * ranks highest for each node which are removed edges, by its score alone and as `links` ranks.
   */
  void links() {
    report.table(
        "The predictors, with 20% of the edges removed",
        List.of(
            "suite, predictor",
            "AMI",
            "top 1, score",
            "top 1, `links`",
            "top 10, score",
            "top 10, `links`"));
    for (Suite suite : inputs.suites("lfr", "real")) {
      for (LinkPredictor predictor :
          suite.networks().isEmpty() ? List.<LinkPredictor>of() : PREDICTORS) {
        Means means = new Means();
        suite.networks().forEach(network -> links(network, predictor, means));
        report.row(
            suite.name() + ", " + predictor.name(),
            List.of(
                means.get("ami"),
                means.get("score", 1),
                means.get("links", 1),
                means.get("score", TOP_K),
                means.get("links", TOP_K)));
      }
    }
  }

  private static void links(Network network, LinkPredictor predictor, Means means) {
    Graph graph = network.withMissing(0.2).graph();
    Graph full = network.graph();
    Result result = EdgeBoost.run(graph, Settings.builder().linkPredictor(predictor).build());
    means.add(Agreement.of(result.communities(), network.truth()).ami(), "ami");
    ScoredPairs links = result.links(TOP_K);
    List<Scored> blended =
        IntStream.range(0, links.size())
            .mapToObj(i -> new Scored(links.first(i), links.second(i), links.value(i)))
            .toList();
    List<Scored> plain = ranked(graph, predictor);
    for (int k : List.of(1, TOP_K)) {
      means.add(precision(plain, k, full), "score", k);
      means.add(precision(blended, k, full), "links", k);
    }
  }

  private static double precision(List<Scored> ranked, int k, Graph full) {
    int[] taken = new int[full.nodeCount()];
    Means hits = new Means();
    for (Scored pair : ranked) {
      if (taken[pair.u]++ < k) {
        hits.add(full.adjacent(pair.u, pair.v) ? 1 : 0);
      }
    }
    return hits.get();
  }

  /** Every candidate from both ends, by falling score, and in random order among equals. */
  private static List<Scored> ranked(Graph graph, LinkPredictor predictor) {
    CandidateScan scan = new Candidates(graph, predictor, Monitor.NONE).newScan(Monitor.NONE);
    List<Scored> pairs = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = scan.find(node, Integer.MAX_VALUE) - 1; i >= 0; i--) {
        pairs.add(new Scored(node, scan.other(i), scan.score(i)));
      }
    }
    Collections.shuffle(pairs, new Random(1));
    pairs.sort(Comparator.comparingDouble(Scored::value).reversed());
    return pairs;
  }

  private static LinkPredictor predictorNamed(String name) {
    return PREDICTORS.stream().filter(p -> p.name().equals(name)).findFirst().orElseThrow();
  }

  private static boolean isInside(Scored pair, Partition truth) {
    return truth.community(pair.u) == truth.community(pair.v);
  }
}
