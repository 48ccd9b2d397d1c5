package org.edgeboost.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.runtime.Workspace;
import org.junit.jupiter.api.Test;

class LocalPathTest {
  private static final int DRAWS = 20_000;

  /** Every candidate's score, from every choice of four nodes. Faint paths count less. */
  private static Map<Long, Double> byAllPaths(Graph graph) {
    Map<Long, Double> scores = new TreeMap<>();
    int n = graph.nodeCount();
    for (int path = 0; path < n * n * n * n; path++) {
      int u = path % n;
      int x = path / n % n;
      int y = path / n / n % n;
      int v = path / n / n / n;
      double lightest =
          Math.min(weight(graph, u, x), Math.min(weight(graph, x, y), weight(graph, y, v)));
      if (u < v && lightest > 0 && !graph.adjacent(u, v)) {
        scores.merge(
            Pair.of(u, v), Math.min(1, lightest) / graph.degree(x) / graph.degree(y), Double::sum);
      }
    }
    return scores;
  }

  private static double weight(Graph graph, int u, int v) {
    return graph.adjacent(u, v) ? graph.weight(graph.entryOf(u, v)) : 0;
  }

  /** The chance of each pair to be among k draws in turn. */
  private static void addChances(
      Map<Long, Double> left, int k, double chance, Map<Long, Double> sums) {
    double total = left.values().stream().mapToDouble(score -> score).sum();
    left.forEach(
        (pair, score) -> {
          sums.merge(pair, chance * score / total, Double::sum);
          if (k > 1) {
            Map<Long, Double> rest = new HashMap<>(left);
            rest.remove(pair);
            addChances(rest, k - 1, chance * score / total, sums);
          }
        });
  }

  @Property(tries = 40, seed = "1")
  void theScanAndTheScoreAreThoseOfAllPaths(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(14, 5 + random.nextInt(40), false, random);
    Map<Long, Double> expected = byAllPaths(graph);
    LinkScan scan = LinkScan.factory(graph, new LocalPath(), 1, 1 << 20, Monitor.NONE).get();
    int found = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = scan.find(node) - 1; i >= 0; i--, found++) {
        double score = expected.get(Pair.of(node, scan.other(i)));
        assertThat(scan.score(i)).isCloseTo(score, within(1e-12));
        assertThat(new LocalPath().score(graph, node, scan.other(i)))
            .isCloseTo(score, within(1e-12));
      }
      assertThat(scan.isCapped()).isFalse();
    }
    assertThat(found).isEqualTo(2 * expected.size());
  }

  @Property(tries = 12, seed = "1")
  void theSamplerDrawsAsIfInTurnFromAllPaths(@ForAll long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder(10, true, Monitor.NONE);
    boolean faint = random.nextBoolean();
    for (int node = 1; node < 10; node++) {
      builder.addEdge(
          node, Math.max(0, node - 1 - random.nextInt(2)), faint ? 0.2 + random.nextDouble() : 1);
    }
    Graph graph = builder.addEdge(random.nextInt(5), 9, 1).build();
    int k = 1 + random.nextInt(3);
    Map<Long, Double> chances = new HashMap<>();
    addChances(byAllPaths(graph), k, 1, chances);

    Map<Long, Double> seen = new HashMap<>();
    PathSampler sampler = new PathSampler(graph, 1000);
    for (int draw = 0; draw < DRAWS; draw++) {
      Arrays.stream(sampler.draw(k, random, Workspace.NONE, Monitor.NONE), 0, k)
          .forEach(pair -> seen.merge(pair, 1.0 / DRAWS, Double::sum));
    }
    assertThat(seen.keySet()).isEqualTo(chances.keySet());
    chances.forEach(
        (pair, chance) ->
            assertThat(seen.get(pair)).isCloseTo(chance, within(4.5 * Math.sqrt(chance / DRAWS))));
  }

  /** Three hubs that all others are linked to, but for the first of each. */
  private static Graph hubsWithOneGap(int leaves) {
    GraphBuilder builder = new GraphBuilder(3 + leaves);
    IntStream.range(1, 3 * leaves).forEach(edge -> builder.addEdge(edge % 3, 3 + edge / 3));
    return builder.build();
  }

  @Test
  void aDrawEndsWhereNearlyAllPathsAreClosed() {
    Graph graph = hubsWithOneGap(50_000);
    PathSampler sampler = new PathSampler(graph, PathSampler.PROPOSALS);
    assertThat(
            sampler.draw(graph.edgeCount(), new SplittableRandom(1), Workspace.NONE, Monitor.NONE))
        .containsExactly(Pair.of(0, 3));
  }

  @Test
  void besideHubsTheScanIsCappedAndSaysSoButStillFindsTheGap() {
    Graph graph = hubsWithOneGap(50_000);
    LinkScan scan = LinkScan.factory(graph, new LocalPath(), 1, 1 << 20, Monitor.NONE).get();
    assertThat(scan.find(3)).isEqualTo(1);
    assertThat(scan.other(0)).isZero();
    assertThat(scan.isCapped()).isTrue();
    assertThat(scan.score(0)).isPositive().isLessThan(new LocalPath().score(graph, 3, 0));
  }
}
