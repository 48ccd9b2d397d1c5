package org.edgeboost.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.junit.jupiter.api.Test;

class ImputerTest {
  private static final Workers WORKERS = new Workers(2, Monitor.NONE);
  private static final List<LinkPredictor> BUILT_IN = LinkPredictors.all().subList(0, 3);

  @Property(tries = 150, seed = "1")
  void scansAndSingleScoresEqualThoseOfJgrapht(
      @ForAll @IntRange(min = 2, max = 40) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(size * size), false, random);
    for (LinkPredictor predictor : BUILT_IN) {
      Map<Long, Double> expected = ReferenceScores.of(graph, predictor.name());
      Map<Long, Double> found = new HashMap<>();
      CandidateScan scan = new Candidates(graph, predictor, Monitor.NONE).newScan(Monitor.NONE);
      for (int node = 0; node < size; node++) {
        for (int i = scan.findAbove(node) - 1; i >= 0; i--) {
          assertThat(found.put(Pair.of(node, scan.other(i)), scan.score(i))).isNull();
        }
      }
      assertThat(found.keySet()).isEqualTo(expected.keySet());
      expected.forEach(
          (pair, score) -> {
            assertThat(found.get(pair)).isCloseTo(score, within(1e-12));
            assertThat(predictor.score(graph, Pair.low(pair), Pair.high(pair)))
                .isEqualTo(found.get(pair));
          });
    }
  }

  @Test
  void aSingleScoreSearchesTheRowOfAHub() {
    GraphBuilder builder = new GraphBuilder(103).addEdge(101, 7).addEdge(101, 99).addEdge(101, 102);
    for (int leaf = 1; leaf <= 100; leaf++) {
      builder.addEdge(0, leaf);
    }
    assertThat(new Jaccard().score(builder.build(), 0, 101)).isEqualTo(2.0 / 101);
  }

  @Property(tries = 150, seed = "2")
  void addsOnlyDistinctCandidatesUpToTheBound(
      @ForAll @IntRange(min = 2, max = 60) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(4 * size), random.nextBoolean(), random);
    LinkPredictor predictor = BUILT_IN.get(random.nextInt(3));
    double ratio = random.nextInt(9) / 4.0;
    Map<Long, Double> candidates = ReferenceScores.of(graph, predictor.name());
    int most = (int) Math.min(Math.ceil(graph.edgeCount() * ratio), candidates.size());
    Imputer imputer = Imputer.of(graph, predictor, ratio, WORKERS);
    assertThat(imputer.mostEdges()).isEqualTo(most);
    List<Long> added = added(graph, imputer.impute(new SplittableRandom(seed), Monitor.NONE));
    assertThat(added).doesNotHaveDuplicates().isSubsetOf(candidates.keySet());
    assertThat(added.size()).isBetween(Math.min(1, most), most);
  }

  @Test
  void theNumberOfAddedEdgesIsUniform() {
    Graph graph = Shapes.karateClub();
    Imputer imputer = Imputer.of(graph, new Jaccard(), 0.05, WORKERS);
    int[] counts = new int[5];
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 4000; i++) {
      counts[imputer.impute(random, Monitor.NONE).edgeCount() - 78]++;
    }
    assertThat(counts[0]).isZero();
    for (int k = 1; k <= 4; k++) {
      assertThat(counts[k]).isCloseTo(1000, within(100));
    }
  }

  @Test
  void theBoundIsTakenInDecimals() {
    assertThat(Imputer.bound(100, 0.07)).isEqualTo(7);
    assertThat(Imputer.bound(100, 0.071)).isEqualTo(8);
  }

  @Test
  void aStarOfBillionsOfCandidatesIsNotListed() {
    Graph star = graph(100_001, 1, (u, v) -> 1);
    Imputer imputer = Imputer.of(star, new Jaccard(), 1, WORKERS);
    assertThat(imputer.heldBytes()).isLessThan(10_000_000);
    assertThat(added(star, imputer.impute(new SplittableRandom(1), Monitor.NONE)))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void aLargeGraphIsListedWhereItsEstimateHasRoomAndIsImputedEitherWay() {
    // They have about 8, 20 and 80 candidates for each edge.
    for (int nodeCount : new int[] {17_000, 7000, 1700}) {
      Graph graph = Shapes.random(nodeCount, 70_000, false, new Random(nodeCount));
      int edgeCount = graph.edgeCount();
      Ledger ledger = new Ledger();
      Imputer imputer = Imputer.of(graph, new Jaccard(), 1, new Workers(2, ledger));
      long sampler = imputer.heldBytes() - Candidates.bytes(nodeCount, WORKERS.threads());
      assertThat(sampler == WedgeTable.bytes(edgeCount)).isEqualTo(nodeCount < 17_000);
      assertThat(ledger.held())
          .isEqualTo(imputer.heldBytes())
          .isLessThanOrEqualTo(
              Imputer.expectedBytes(nodeCount, edgeCount, edgeCount, WORKERS.threads()));
      List<Long> added = added(graph, imputer.impute(new SplittableRandom(1), Monitor.NONE));
      assertThat(Set.copyOf(added))
          .hasSameSizeAs(added)
          .allMatch(pair -> new Jaccard().score(graph, Pair.low(pair), Pair.high(pair)) > 0);
    }
  }

  @Test
  void aLargeGraphWithoutCandidatesGetsNoEdges() {
    GraphBuilder builder = new GraphBuilder(140_000);
    for (int node = 0; node < 140_000; node += 2) {
      builder.addEdge(node, node + 1);
    }
    Graph pairs = builder.build();
    Imputer imputer = Imputer.of(pairs, new Jaccard(), 1, WORKERS);
    assertThat(imputer.impute(new SplittableRandom(1), Monitor.NONE)).isSameAs(pairs);
  }

  @Test
  void aCliqueBesideManyCandidatesDoesNotStallTheDraw() {
    // The nodes below 120 are a clique, and 600 leaves hang on node 0.
    Graph graph = graph(720, 120, (u, v) -> v < 120 || u == 0 ? 1 : 0);
    Imputer imputer = Imputer.of(graph, new CommonNeighbors(), 10, WORKERS);
    assertThat(imputer.mostEdges()).isEqualTo(10 * graph.edgeCount());
    assertThat(added(graph, imputer.impute(new SplittableRandom(1), Monitor.NONE)))
        .doesNotHaveDuplicates()
        .allMatch(pair -> Pair.high(pair) >= 120 && Pair.low(pair) > 0);
  }

  @Test
  void aPluggedInPredictorImputesOnlyWhatItScoresAtAnyScale() {
    Graph graph = Shapes.karateClub();
    long scored =
        ReferenceScores.of(graph, "jaccard").keySet().stream()
            .filter(pair -> Pair.high(pair) == 33)
            .count();
    for (double score : new double[] {Double.MIN_VALUE, 1, Double.MAX_VALUE}) {
      Imputer imputer = Imputer.of(graph, plugged((u, v) -> v == 33 ? score : 0), 1, WORKERS);
      assertThat(imputer.mostEdges()).isEqualTo(scored);
      assertThat(added(graph, imputer.impute(new SplittableRandom(1), Monitor.NONE)))
          .isNotEmpty()
          .allMatch(pair -> Pair.high(pair) == 33);
    }
  }

  @Test
  void aPluggedInPredictorsFaultsAreReportedUnderItsName() {
    Graph graph = Shapes.karateClub();
    for (double score : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Imputer.of(graph, plugged((u, v) -> score), 1, WORKERS))
          .withMessageContaining("'own' gave the score " + score);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Imputer.of(graph, plugged((u, v) -> 1 / (u - u)), 1, WORKERS))
        .withMessageContaining("'own' failed")
        .withMessageContaining("by zero");
  }

  private static LinkPredictor plugged(ToDoubleBiFunction<Integer, Integer> score) {
    return new LinkPredictor() {
      @Override
      public String name() {
        return "own";
      }

      @Override
      public double score(Graph graph, int u, int v) {
        return score.applyAsDouble(u, v);
      }
    };
  }

  /** Joins each of the first {@code hubs} nodes to the higher ones for which the rule gives 1. */
  private static Graph graph(int nodeCount, int hubs, IntBinaryOperator rule) {
    GraphBuilder builder = new GraphBuilder(nodeCount);
    for (int u = 0; u < hubs; u++) {
      for (int v = u + 1; v < nodeCount; v++) {
        if (rule.applyAsInt(u, v) == 1) {
          builder.addEdge(u, v);
        }
      }
    }
    return builder.build();
  }

  /** The new edges, each of which must weigh 1, while the observed ones keep their weights. */
  private static List<Long> added(Graph observed, Graph imputed) {
    List<Long> added = new ArrayList<>();
    for (int node = 0; node < imputed.nodeCount(); node++) {
      for (int entry = imputed.start(node); entry < imputed.end(node); entry++) {
        int old = observed.entryOf(node, imputed.neighbor(entry));
        assertThat(imputed.weight(entry)).isEqualTo(old < 0 ? 1 : observed.weight(old));
        if (old < 0 && node < imputed.neighbor(entry)) {
          added.add(Pair.of(node, imputed.neighbor(entry)));
        }
      }
    }
    assertThat(imputed.edgeCount()).isEqualTo(observed.edgeCount() + added.size());
    return added;
  }
}
