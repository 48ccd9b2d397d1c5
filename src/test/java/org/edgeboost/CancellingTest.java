package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That everything can be stopped. How soon is in the speed benchmark. */
class CancellingTest {
  private final RuntimeException stop = new IllegalStateException("terminated");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preparing",
        "reading features",
        "linking similar nodes",
        "clustering",
        "threshold consensus",
        "median partition",
        "surveying scales",
        "testing for structure",
        "sizing communities",
        "warm start",
        "surveying levels",
        "levels",
        "confidence",
        "co-community pairs",
        "memberships",
        "missing links"
      })
  void aCancellationInAnyPhaseReachesTheCallerUnchanged(String phase) {
    Ledger cancelling =
        new Ledger() {
          private boolean reached;

          @Override
          public void progress(String current, double share) {
            reached = current.equals(phase);
          }

          @Override
          public void checkCancelled() {
            if (reached) {
              throw stop;
            }
          }
        };
    assertThatThrownBy(
            () -> {
              Settings settings = Settings.builder().maxCommunitySize(12).iterations(10).build();
              NodeFeatures features =
                  NodeFeatures.builder(400).add("topic", node -> node / 20).build();
              Result result =
                  EdgeBoost.rerun(Planted.topics(), features, new int[400], settings, cancelling);
              result.levels();
              result.topPairs(3, 0.5);
              result.memberships(0.5);
              result.links(3);
              result.structured();
            })
        .isSameAs(stop);
  }

  static List<CommunityDetector> detectors() {
    return Detectors.all();
  }

  @ParameterizedTest
  @MethodSource("detectors")
  void everyDetectorGoesOnCheckingOnceItHasStarted(CommunityDetector detector) {
    Graph graph = new Lfr(1500, 0.4, 100, 200, 200, 400).generate(1).graph();
    AtomicInteger checks = new AtomicInteger();
    Monitor third =
        new Monitor() {
          @Override
          public void checkCancelled() {
            if (checks.incrementAndGet() == 3) {
              throw stop;
            }
          }
        };
    Tuning tuning = detector.prepare(graph, Tuning.DEFAULT);
    assertThatThrownBy(() -> detector.detect(graph, tuning, new SplittableRandom(1), third))
        .isSameAs(stop);
  }

  @Test
  void aDetectorsOwnThreadsNeverReachTheHost() {
    CommunityDetector threaded =
        new CommunityDetector() {
          @Override
          public String name() {
            return "threaded";
          }

          @Override
          public Partition detect(
              Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
            CompletableFuture.runAsync(monitor::checkCancelled, task -> new Thread(task).start())
                .join();
            return Partition.of(new int[graph.nodeCount()]);
          }
        };
    Settings settings = Settings.builder().detector(threaded).iterations(2).build();
    // The ledger fails on any thread but this one.
    assertThat(EdgeBoost.run(Shapes.karateClub(), settings, new Ledger()).ranIterations())
        .isEqualTo(2);
  }
}
