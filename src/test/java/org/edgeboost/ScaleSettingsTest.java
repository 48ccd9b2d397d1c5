package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.consensus.AutoConsensus;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Infomap;
import org.edgeboost.detect.ScaleSearch;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

/** Who sets the scale, and what a result says of it and of the detector's bounds. */
class ScaleSettingsTest {
  private static final Network PLANTED = Lfr.of(400, 0.2).generate(3);

  private static Result run(Settings.Builder settings) {
    return EdgeBoost.run(PLANTED.graph(), settings.iterations(10).build());
  }

  private static Settings.Builder withGamma(double gamma) {
    return Settings.builder().tuning(Tuning.DEFAULT.withGamma(gamma));
  }

  @Test
  void aGammaImpliesTheMedianAndIsItsResolution() {
    assertThat(withGamma(0.3).build().consensus()).isEqualTo(Consensus.MEDIAN);
    assertThat(withGamma(0.3).threshold(0.5).build().consensus()).isEqualTo(Consensus.THRESHOLD);
    assertThat(run(withGamma(0.3)).resolution()).hasValue(0.3);
    assertThat(run(Settings.builder().consensus(Consensus.MEDIAN)).resolution()).hasValue(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.builder().consensus(Consensus.MEDIAN).threshold(0.5).build())
        .withMessageContaining("contradicts 'median'");
  }

  @Test
  void besideAutoAGammaIsOnlyWhereTheSurveyStarts() {
    assertThat(run(withGamma(1).consensus(Consensus.AUTO)).communities())
        .isEqualTo(run(Settings.builder()).communities());
    for (double start : new double[] {1e-4, 0.3, 70, 1e5}) {
      Result result = run(withGamma(start).consensus(Consensus.AUTO));
      assertThat(result.resolution().getAsDouble()).isBetween(0.7, 4.0);
      assertThat(Agreement.of(result.communities(), PLANTED.truth()).ami()).isGreaterThan(0.97);
    }
  }

  @Test
  void aDetectorWithoutAGammaKeepsItsOwnScale() {
    assertThat(run(Settings.builder().detector(new Infomap())).resolution()).isEmpty();
    Partition halves = Shapes.blocks(6, 10);
    CommunityDetector stubborn =
        new CommunityDetector() {
          @Override
          public String name() {
            return "stubborn";
          }

          @Override
          public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor m) {
            assertThat(tuning.gamma()).isEmpty();
            return halves;
          }
        };
    Result result =
        EdgeBoost.run(
            Shapes.chainOfCliques(4, 4, 4, 4), Settings.builder().detector(stubborn).build());
    assertThat(result.communities()).isEqualTo(halves.byFallingSize());
    assertThat(result.resolution()).isEmpty();
  }

  @Test
  void everyDetectorFindsClearCommunities() {
    for (CommunityDetector detector : Detectors.all()) {
      Result result = run(Settings.builder().detector(detector));
      assertThat(Agreement.of(result.communities(), PLANTED.truth()).ami())
          .as(detector.name())
          .isGreaterThan(0.95);
      assertThat(result.didConverge()).isTrue();
    }
  }

  @Test
  void onlyABoundThatCutsARunShortDeniesConvergence() {
    for (CommunityDetector detector : Detectors.all()) {
      if (detector.tuningKeys().contains(Tuning.Key.MAX_LEVELS)) {
        assertThat(converges(detector, 100, 500)).as(detector.name()).isTrue();
        assertThat(converges(detector, 1, 500)).as(detector.name()).isFalse();
      }
      if (detector.tuningKeys().contains(Tuning.Key.MAX_ITERATIONS)) {
        assertThat(converges(detector, 100, 1)).as(detector.name()).isFalse();
      }
    }
    Settings oneLevel =
        Settings.builder().tuning(new Tuning(OptionalDouble.of(1), 1, 100, 0)).build();
    Graph cliques = Shapes.chainOfCliques(6, 6);
    assertThat(EdgeBoost.run(cliques, oneLevel).didConverge()).isTrue();
  }

  private static boolean converges(CommunityDetector detector, int levels, int sweeps) {
    Tuning bounded = new Tuning(OptionalDouble.empty(), levels, sweeps, 0);
    return run(Settings.builder().detector(detector).consensus(Consensus.MEDIAN).tuning(bounded))
        .didConverge();
  }

  @Test
  @SuppressWarnings("deprecation")
  void theDeprecatedAdaptersStillFindCommunities() {
    Graph graph = PLANTED.graph();
    Partition truth = PLANTED.truth();
    Partition whole = Partition.of(new int[graph.nodeCount()]);
    Workers workers = new Workers(1, Monitor.NONE);
    Ensemble ensemble = new Ensemble(List.of(truth, whole, truth), workers);
    assertThat(AutoConsensus.choose(graph, ensemble, whole, 1, workers)).isEqualTo(truth);
    double[] ones = IntStream.range(0, 2 * graph.edgeCount()).mapToDouble(entry -> 1).toArray();
    Partition best =
        new ScaleSearch(graph, ones, 1, workers).best(whole, ScaleSearch.Runner.IN_TURN);
    assertThat(Agreement.of(best, truth).ami()).isGreaterThan(0.97);
  }
}
