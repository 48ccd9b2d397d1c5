package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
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

  @Test
  void aWarmStartOfLevelsUnderABudgetStopsAtAnyCheck() {
    Graph graph =
        Planted.graph(80, 1, (u, v) -> u / 10 == v / 10 ? 0.8 : u / 40 == v / 40 ? 0.1 : 0.01);
    List<int[]> earlier =
        IntStream.of(5, 10, 40)
            .mapToObj(size -> IntStream.range(0, 80).map(n -> n / size).toArray())
            .toList();
    Knowledge sizes = Knowledge.builder(80).nodeSizes(node -> node % 3).build();
    Settings settings =
        Settings.builder().maxCommunitySize(12).iterations(4).concurrency(1).build();
    AtomicLong left = new AtomicLong();
    Consumer<Long> stoppedAt =
        check -> {
          left.set(check);
          Ledger cancelling =
              new Ledger() {
                @Override
                public void checkCancelled() {
                  if (left.decrementAndGet() < 0) {
                    throw stop;
                  }
                }
              };
          EdgeBoost.rerun(
                  graph, NodeFeatures.builder(80).build(), sizes, earlier, 1, settings, cancelling)
              .levels();
        };
    stoppedAt.accept(Long.MAX_VALUE);
    long checks = Long.MAX_VALUE - left.get();

    for (int share = 0; share < 18; share++) {
      long check = checks * share / 20;
      assertThatThrownBy(() -> stoppedAt.accept(check)).isSameAs(stop);
    }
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
