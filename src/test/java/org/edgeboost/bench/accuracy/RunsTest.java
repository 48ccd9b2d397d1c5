package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.bench.accuracy.Method.Ours;
import org.edgeboost.bench.accuracy.Method.Peer;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class RunsTest {
  private static final Runs RUNS = new Runs();

  @AfterAll
  static void stop() {
    RUNS.close();
  }

  @Test
  void aRunIsMadeOnceAndGivesWhatTheLibraryGives() {
    AtomicInteger made = new AtomicInteger();
    Ours counted =
        new Ours(
            "counted",
            settings -> {
              made.incrementAndGet();
              return settings.iterations(5);
            });
    Network network = Lfr.of(200, 0.5).generate(1);
    List<Case> cases = Suite.of("lfr", List.of(network), List.of(0.0, 0.4), false).cases();

    RUNS.make(List.of(counted), cases, List.of(1L));
    RUNS.make(List.of(counted), cases, List.of(1L, 2L));
    Runs.Outcome outcome = RUNS.outcome(counted, cases.get(1), 2);

    Settings settings = Settings.builder().iterations(5).randomSeed(2).build();
    Result result = EdgeBoost.run(network.withMissing(0.4).graph(), settings);
    assertThat(made).hasValue(4);
    assertThat(outcome.communities()).isEqualTo(result.communities());
    assertThat(outcome.confidences().get(7)).isEqualTo(result.confidence(7));
  }

  @Test
  void everyMethodSeesTheWeightsAndTheNodesWithoutEdges() {
    long[] square = {Pair.of(1, 2), Pair.of(2, 3), Pair.of(3, 4), Pair.of(1, 4)};
    Case across = new Case(Network.of("a", 6, square, new double[] {9, 1, 9, 1}, List.of()), 0);
    Case down = new Case(Network.of("a", 6, square, new double[] {1, 9, 1, 9}, List.of()), 0);
    for (Method method : List.of(Peer.LEIDEN, Peer.LOUVAIN, Method.alone(new Louvain()))) {
      assertThat(found(method, across)).isEqualTo(Partition.of(0, 1, 1, 2, 2, 3));
      assertThat(found(method, down)).isEqualTo(Partition.of(0, 1, 2, 2, 1, 3));
    }
  }

  @Test
  void gammaReachesLeiden() {
    Case input = new Case(Lfr.of(200, 0.3).generate(1), 0);
    assertThat(found(Peer.leidenAt(16), input).communityCount())
        .isGreaterThan(found(Peer.LEIDEN, input).communityCount());
  }

  @Test
  void firstLabelsReachLabelPropagation() {
    Network triangles = Networks.of(9, "0-1 1-2 0-2 3-4 4-5 3-5 6-7 7-8 6-8");
    assertThat(RUNS.bySpreading(triangles, List.of(0L, 0L, 0L, 1L, 1L, 1L, 0L, 0L, 0L)))
        .isEqualTo(Partition.of(0, 0, 0, 1, 1, 1, 0, 0, 0));
  }

  @Test
  void aRerunMovesNothingInClearGroupsAndMuchWhereThereAreNone() {
    Case clear = new Case(Networks.of(9, "0-1 1-2 0-2 3-4 4-5 3-5 6-7 7-8 6-8"), 0);
    Case noise = new Case(Lfr.of(200, 1).generate(1), 0);
    for (Method method : List.of(Peer.LEIDEN, Method.alone(new Louvain()))) {
      assertThat(new Steadiness.Rerun(clear, 1).moved(method, RUNS)).isZero();
      assertThat(new Steadiness.Rerun(noise, 1).moved(method, RUNS)).isGreaterThan(0.3);
    }
    // It takes no seed, so only the order can move a node.
    assertThat(new Steadiness.Rerun(noise, 1).moved(Peer.LOUVAIN, RUNS)).isPositive();
  }

  private static Partition found(Method method, Case input) {
    return Partition.of(RUNS.outcome(method, input, 1).communities().toArray());
  }
}
