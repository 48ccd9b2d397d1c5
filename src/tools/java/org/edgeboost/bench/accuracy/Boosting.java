package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;

/** The paper's main experiments: each of its six detectors alone and boosted. */
record Boosting(Inputs inputs, Report report) {
  private static final List<CommunityDetector> DETECTORS =
      Stream.of("louvain", "infomap", "walktrap", "labelPropagation", "surprise", "significance")
          .flatMap(name -> Detectors.all().stream().filter(d -> d.name().equals(name)))
          .toList();

  private static final List<String> CLASSICS =
      List.of("real/karate", "real/polbooks", "real/polblogs", "real/football");

  private static final String ALONE = "alone";
  private static final String BOOSTED = "boosted";
  private static final String AUTO = "auto";
  private static final List<Double> DRAWN_MIXINGS = List.of(0.1, 0.3, 0.5);

  /** NMI, and the relative error in the number of communities, over mixing and missing share. */
  void onLfr() {
    Means nmi = new Means();
    Means error = new Means();
    List<Object> cases = new ArrayList<>();
    for (double mixing : Inputs.MIXINGS) {
      List<Network> copies = inputs.lfr(mixing);
      for (double missing : Inputs.MISSING) {
        List<Double> key = List.of(mixing, missing);
        cases.add(key);
        for (Network network : copies) {
          Partition truth = network.truth();
          Graph graph = network.withMissing(missing).graph();
          for (CommunityDetector detector : DETECTORS) {
            threeWays(graph, detector, 1)
                .forEach(
                    (way, found) -> {
                      double surplus = found.communityCount() / (double) truth.communityCount() - 1;
                      nmi.add(Agreement.of(found, truth).nmi(), detector, way, key);
                      error.add(surplus, detector, way, key);
                    });
          }
        }
      }
    }
    gains("NMI on LFR graphs", nmi, cases);
    report.plot("lfr-nmi", overMissing("NMI", nmi));
    report.plot("lfr-count", overMissing("relative error", error));
  }

  void onClassics() {
    List<Network> networks = CLASSICS.stream().flatMap(n -> inputs.named(n).stream()).toList();
    on(
        "NMI on the classic networks",
        networks,
        inputs.seeds(),
        (network, found) -> Agreement.of(found, network.truth()).nmi());
  }

  void onEgoNetworks() {
    on(
        "Overlapping NMI on the ego networks",
        inputs.folder("ego"),
        List.of(1L),
        (network, found) -> OverlappingNmi.of(network.groups(), found));
  }

  private void on(
      String title,
      List<Network> networks,
      List<Long> seeds,
      ToDoubleBiFunction<Network, Partition> measure) {
    if (networks.isEmpty()) {
      report.leftOut(title);
      return;
    }
    Means scores = new Means();
    for (Network network : networks) {
      Graph graph = network.graph();
      for (CommunityDetector detector : DETECTORS) {
        for (long seed : seeds) {
          threeWays(graph, detector, seed)
              .forEach(
                  (way, found) ->
                      scores.add(measure.applyAsDouble(network, found), detector, way, network));
        }
      }
    }
    gains(title, scores, networks);
  }

  private static Map<String, Partition> threeWays(
      Graph graph, CommunityDetector detector, long seed) {
    return Map.of(
        ALONE,
        Method.alone(detector).run(graph, seed).communities(),
        BOOSTED,
        Method.threshold(detector).run(graph, seed).communities(),
        AUTO,
        EdgeBoost.run(graph, Settings.builder().detector(detector).randomSeed(seed).build())
            .communities());
  }

  private void gains(String title, Means scores, List<?> cases) {
    report.table(
        title,
        List.of("detector", ALONE, BOOSTED, "gain", "cases better", "mean gain there", AUTO));
    for (CommunityDetector detector : DETECTORS) {
      report.row(detector.name(), gains(List.of(detector), scores, cases));
    }
    report.row("all six", gains(DETECTORS, scores, cases));
  }

  /** The paper averages the gain over the cases that got better, so that is shown too. */
  private static List<Object> gains(
      List<CommunityDetector> detectors, Means scores, List<?> cases) {
    Means means = new Means();
    int better = 0;
    for (CommunityDetector detector : detectors) {
      for (Object each : cases) {
        Stream.of(ALONE, BOOSTED, AUTO).forEach(w -> means.add(scores.get(detector, w, each), w));
        double alone = scores.get(detector, ALONE, each);
        double boosted = scores.get(detector, BOOSTED, each);
        // A score that is 0 but for rounding has no meaningful relative gain.
        if (alone > 0.01 && boosted > alone + 1e-9) {
          better++;
          means.add(boosted / alone - 1, "gain");
        }
      }
    }
    return List.of(
        means.get(ALONE),
        means.get(BOOSTED),
        Report.percent(means.get(BOOSTED) / means.get(ALONE) - 1),
        better + " of " + detectors.size() * cases.size(),
        better == 0 ? "" : Report.percent(means.get("gain")),
        means.get(AUTO));
  }

  private static Figure overMissing(String measure, Means means) {
    Figure figure = new Figure(3, measure);
    for (CommunityDetector detector : DETECTORS) {
      Figure.Panel panel = figure.panel(detector.name(), "share of edges missing");
      for (double mixing : DRAWN_MIXINGS) {
        for (String way : List.of(BOOSTED, ALONE)) {
          panel.line(
              "μ " + mixing + " " + way,
              DRAWN_MIXINGS.indexOf(mixing),
              way.equals(ALONE),
              Inputs.MISSING,
              missing -> means.get(detector, way, List.of(mixing, missing)));
        }
      }
    }
    return figure;
  }
}
