package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Problem;
import org.junit.jupiter.api.Test;

/** A graph on which several clusterings share an imputed graph and a first level. */
class LargeGraphTest {
  private static final int NODES = 66_000;
  private static final int GROUP = 12;
  private static final int TOPIC = 20 * GROUP;
  private static final Graph GRAPH = groups();

  /** Most pairs within a group have an edge, and each node has one more within its topic. */
  private static Graph groups() {
    Random random = new Random(1);
    GraphBuilder graph = new GraphBuilder(NODES);
    for (int v = 0; v < NODES; v++) {
      for (int u = v / GROUP * GROUP; u < v; u++) {
        if (u == v - 1 || random.nextInt(5) < 4) {
          graph.addEdge(u, v);
        }
      }
      graph.addEdge(v, v / TOPIC * TOPIC + random.nextInt(TOPIC));
      graph.addEdge(v, v % 8 == 0 ? random.nextInt(NODES) : v);
    }
    return graph.build();
  }

  /** Runs with a knowledge, and notes each batch of iterations. */
  private static Result run(Settings settings, Knowledge knowledge, List<List<Iteration>> batches) {
    IterationRunner.Factory noting =
        (problem, shared, workers) -> {
          IterationRunner runner = ThreadedRunner.FACTORY.open(problem, shared, workers);
          return new IterationRunner() {
            @Override
            public List<Iteration.Outcome> run(List<Iteration> iterations, IntConsumer onProgress) {
              batches.add(iterations);
              return runner.run(iterations, onProgress);
            }

            @Override
            public void close() {
              runner.close();
            }
          };
        };
    return EdgeBoost.run(
        Problem.of(GRAPH, Constraints.none(NODES)),
        NodeFeatures.none(NODES),
        knowledge,
        settings,
        Monitor.NONE,
        noting);
  }

  private static Settings.Builder atOneScale() {
    return Settings.builder()
        .iterations(12)
        .consensus(Consensus.MEDIAN)
        .tuning(Tuning.DEFAULT.withGamma(100));
  }

  @Test
  void findsBothScalesWithWorkForEightThreads() {
    List<List<Iteration>> batches = new ArrayList<>();

    Result result =
        run(Settings.builder().iterations(26).build(), Knowledge.builder(NODES).build(), batches);

    assertThat(result.partitions(0)).hasSize(26);
    assertThat(batches.get(0)).hasSizeGreaterThanOrEqualTo(8);
    assertThat(batches.get(batches.size() - 1))
        .extracting(Iteration::index)
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    for (int size : new int[] {GROUP, TOPIC}) {
      assertThat(result.levels()).anyMatch(level -> Planted.ami(level.communities(), size) > 0.98);
    }
    assertThat(batches.stream().flatMap(List::stream))
        .allMatch(one -> one.gammas().size() <= ImputeAndDetect.MOST_CLUSTERINGS);
  }

  @Test
  void threadsChangeNothingAndDecisionsHold() {
    Knowledge knowledge =
        Knowledge.builder(NODES).mustLink(0, NODES - 1).cannotLink(12, 13).build();
    Result one = run(atOneScale().concurrency(1).build(), knowledge, new ArrayList<>());
    Result three = run(atOneScale().concurrency(3).build(), knowledge, new ArrayList<>());

    assertThat(
            IntStream.range(0, NODES)
                .filter(node -> !Arrays.equals(one.partitions(node), three.partitions(node))))
        .isEmpty();
    assertThat(one.coCommunityWeight(0, NODES - 1)).isOne();
    assertThat(one.coCommunityWeight(12, 13)).isZero();
  }

  @Test
  void thePapersMethodKeepsItsIndependentIterations() {
    List<List<Iteration>> batches = new ArrayList<>();

    run(
        atOneScale().consensus(Consensus.THRESHOLD).build(),
        Knowledge.builder(NODES).build(),
        batches);

    assertThat(batches.stream().flatMap(List::stream).map(Iteration::index).distinct()).hasSize(12);
  }
}
