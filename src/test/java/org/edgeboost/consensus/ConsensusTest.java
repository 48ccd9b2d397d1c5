package org.edgeboost.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.edgeboost.consensus.DenseConsensus.triples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.ensemble.TieBreakOrder;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.predict.LinkPredictor;
import org.edgeboost.predict.LinkPredictors;
import org.edgeboost.predict.ReferenceScores;
import org.junit.jupiter.api.Test;

/** The searches against the dense matrix, on ensembles that are far noisier than real ones. */
class ConsensusTest {
  private static final Workers WORKERS = new Workers(4, Monitor.NONE);

  /** Noisy copies of a few base partitions, and a graph that has nothing to do with them. */
  private record Case(Graph graph, Ensemble ensemble, DenseConsensus dense, Random random) {
    static Case of(long seed) {
      Random random = new Random(seed);
      int size = 2 + random.nextInt(70);
      int labels = 1 + random.nextInt(size);
      double noise = Math.pow(random.nextDouble(), 3);
      int[][] bases = new int[1 + random.nextInt(3)][];
      Arrays.setAll(bases, i -> random.ints(size, 0, 1 + random.nextInt(labels)).toArray());
      List<Partition> partitions = new ArrayList<>();
      for (int i = random.nextInt(30); i >= 0; i--) {
        int[] copy = bases[random.nextInt(bases.length)].clone();
        Arrays.setAll(copy, n -> random.nextDouble() < noise ? random.nextInt(labels) : copy[n]);
        partitions.add(Partition.of(copy));
      }
      Graph graph = Shapes.random(size, random.nextInt(3 * size), false, random);
      return new Case(
          graph, new Ensemble(partitions, WORKERS), new DenseConsensus(partitions), random);
    }

    PartnerIndex index(long budget) {
      return new PartnerIndex(graph, ensemble, budget, WORKERS);
    }

    PartnerIndex index() {
      return index(PartnerIndex.BUDGET);
    }

    Renumbering same() {
      return Renumbering.none(graph.nodeCount());
    }

    Partition anyPartition() {
      return Partition.of(random.ints(graph.nodeCount(), 0, 1 + random.nextInt(40)).toArray());
    }
  }

  private static ThresholdConsensus chosen(PartnerIndex index) {
    return new ThresholdConsensus(index, OptionalDouble.empty(), WORKERS);
  }

  @Property(tries = 400, seed = "1")
  void everyThresholdHasTheDenseComponentsAndScore(@ForAll long seed) {
    Case c = Case.of(seed);
    ThresholdConsensus consensus = chosen(c.index());
    int iterations = c.ensemble.iterations();
    int best = c.dense.bestLevel();
    assertThat(consensus.threshold()).isEqualTo((double) best / iterations);
    assertThat(consensus.components()).isEqualTo(c.dense.components(best));
    assertThat(consensus.thresholds()).hasSize(iterations);
    for (int level = 1; level <= iterations; level++) {
      Partition components = c.dense.components(level);
      long strays =
          IntStream.range(0, components.communityCount())
              .filter(each -> components.size(each) == 1)
              .count();
      ThresholdScore row = consensus.thresholds().get(level - 1);
      assertThat(row.score()).isCloseTo(c.dense.score(components), within(1e-13));
      assertThat(row.strayCount()).isEqualTo(strays);
      assertThat(row.communityCount()).isEqualTo(components.communityCount() - strays);
      assertThat(row.chosen()).isEqualTo(level == best);
    }
  }

  @Property(tries = 200, seed = "2")
  void theHierarchyNamesEachDistinctLevelsComponentsByTheirLowestNode(@ForAll long seed) {
    Case c = Case.of(seed);
    ThresholdConsensus consensus = chosen(c.index());
    List<Partition> levels = c.dense.hierarchy();
    for (int node = 0; node < c.graph.nodeCount(); node++) {
      int u = node;
      assertThat(consensus.hierarchy(node))
          .containsExactly(
              levels.stream()
                  .mapToInt(each -> each.members().item(each.members().start(each.community(u))))
                  .toArray());
    }
  }

  @Property(tries = 300, seed = "3")
  void straysAndConfidencesAtAGivenThresholdAreTheDenseOnes(@ForAll long seed) {
    Case c = Case.of(seed);
    int iterations = c.ensemble.iterations();
    int level = 1 + c.random.nextInt(iterations);
    double threshold = (level - (c.random.nextBoolean() ? 0 : 0.99)) / iterations;
    PartnerIndex index = c.index();
    Partition cores =
        new ThresholdConsensus(index, OptionalDouble.of(threshold), WORKERS).components();
    assertThat(cores).isEqualTo(c.dense.components(level));
    assertThat(Strays.attach(index, cores, WORKERS)).isEqualTo(c.dense.attachStrays(cores));
    Partition any = c.anyPartition();
    double[] confidence = Confidence.of(c.ensemble, any, WORKERS);
    for (int node = 0; node < confidence.length; node++) {
      assertThat(confidence[node]).isEqualTo(c.dense.mean(node, any, any.community(node)));
    }
  }

  @Property(tries = 400, seed = "4")
  void topPairsAreTheDenseOnes(@ForAll long seed) {
    Case c = Case.of(seed);
    int topK = c.random.nextInt(8) == 0 ? Integer.MAX_VALUE : c.random.nextInt(12);
    double cutoff = c.random.nextInt(11) / 10.0;
    TieBreakOrder cycle = new TieBreakOrder(c.graph.nodeCount(), seed);
    Map<Long, Double> expected =
        c.dense.topPairs(c.graph, topK, cutoff, (u, v) -> cycle.distance(u, cycle.position(v)));
    assertThat(triples(TopPairs.of(c.index(), topK, cutoff, seed, c.same(), WORKERS)))
        .isEqualTo(
            expected.keySet().stream()
                .map(pair -> List.of(Pair.low(pair), Pair.high(pair), expected.get(pair)))
                .toList());
  }

  @Property(tries = 200, seed = "5")
  void membershipsAreTheDenseOnes(@ForAll long seed) {
    Case c = Case.of(seed);
    Partition any = c.anyPartition();
    double cutoff = c.random.nextInt(11) / 10.0;
    assertThat(triples(Memberships.of(c.index(), any, cutoff, c.same(), WORKERS)))
        .isEqualTo(c.dense.memberships(any, cutoff));
  }

  @Property(tries = 100, seed = "6")
  void linksAreTheDenseOnes(@ForAll long seed) {
    Case c = Case.of(seed);
    LinkPredictor predictor = LinkPredictors.all().get(c.random.nextBoolean() ? 0 : 2);
    int topK = c.random.nextInt(12);
    assertThat(triples(MissingLinks.of(c.index(), predictor, topK, c.same(), WORKERS)))
        .isEqualTo(c.dense.links(ReferenceScores.of(c.graph, predictor.name()), topK));
  }

  @Property(tries = 200, seed = "7")
  void aBoundedSearchMayMissPairsButReportsOnlyExactValues(@ForAll long seed) {
    Case c = Case.of(seed);
    PartnerIndex index = c.index(0);
    assertThat(index.isExact()).isFalse();
    ThresholdConsensus consensus = chosen(index);
    Partition cores = consensus.components();
    assertThat(consensus.score()).isCloseTo(c.dense.score(cores), within(1e-13));
    Partition whole =
        c.dense.components((int) Math.round(consensus.threshold() * c.ensemble.iterations()));
    for (int node = 0; node < cores.nodeCount(); node++) {
      int first = cores.members().item(cores.members().start(cores.community(node)));
      assertThat(whole.community(node)).isEqualTo(whole.community(first));
    }
    Partition attached = Strays.attach(index, cores, WORKERS);
    for (int node = 0; node < cores.nodeCount(); node++) {
      if (attached.size(attached.community(node)) > 1) {
        assertThat(c.dense.mean(node, attached, attached.community(node))).isPositive();
      }
    }
    ScoredPairs pairs = TopPairs.of(index, 5, 0.2, seed, c.same(), WORKERS);
    int[] paired = new int[cores.nodeCount()];
    for (int i = 0; i < pairs.size(); i++) {
      paired[pairs.first(i)]++;
      paired[pairs.second(i)]++;
    }
    for (int node = 0; node < paired.length; node++) {
      int heavyNeighbors = 0;
      for (int entry = c.graph.start(node); entry < c.graph.end(node); entry++) {
        heavyNeighbors += c.dense.weight(node, c.graph.neighbor(entry)) >= 0.2 ? 1 : 0;
      }
      assertThat(paired[node]).isGreaterThanOrEqualTo(Math.min(5, heavyNeighbors));
    }
    for (int i = 0; i < pairs.size(); i++) {
      assertThat(pairs.value(i)).isEqualTo(c.dense.weight(pairs.first(i), pairs.second(i)));
    }
    Partition any = c.anyPartition();
    assertThat(triples(Memberships.of(index, any, 0.1, c.same(), WORKERS)))
        .hasSizeGreaterThanOrEqualTo(any.nodeCount())
        .isSubsetOf(c.dense.memberships(any, 0.1));

    Workers one = new Workers(1, Monitor.NONE);
    assertThat(new ThresholdConsensus(index, OptionalDouble.empty(), one).thresholds())
        .isEqualTo(consensus.thresholds());
  }

  @Property(tries = 100, seed = "8")
  void settlingIsTheMeanChangeOfTheWeightsOnTheEdges(@ForAll long seed) {
    Case c = Case.of(seed);
    List<Partition> first = List.of(c.anyPartition(), c.anyPartition(), c.anyPartition());
    List<Partition> all = new ArrayList<>(first);
    all.addAll(List.of(c.anyPartition(), c.anyPartition()));
    double[] before = new Ensemble(first, WORKERS).edgeWeights(c.graph, WORKERS);
    double[] after = new Ensemble(all, WORKERS).edgeWeights(c.graph, WORKERS);
    double moved =
        IntStream.range(0, after.length).mapToDouble(i -> Math.abs(after[i] - before[i])).sum();
    Settling settling = new Settling(c.graph);
    assertThat(settling.add(first, WORKERS)).isInfinite();
    assertThat(settling.add(all.subList(3, 5), WORKERS))
        .isCloseTo(moved / after.length, within(1e-12));
  }

  @Test
  void equalPartnersAreSpreadSoThatNoNodeBecomesAHub() {
    Ensemble ensemble = new Ensemble(List.of(Partition.of(new int[500])), WORKERS);
    PartnerIndex index = new PartnerIndex(new GraphBuilder(500).build(), ensemble, 1, WORKERS);
    ScoredPairs pairs = TopPairs.of(index, 3, 0.5, 1, Renumbering.none(500), WORKERS);
    int[] degrees = new int[500];
    for (int i = 0; i < pairs.size(); i++) {
      degrees[pairs.first(i)]++;
      degrees[pairs.second(i)]++;
    }
    assertThat(degrees).containsOnly(6);
  }

  @Test
  void linksThroughAHubAreBoundedButKeepTheirExactScores() {
    GraphBuilder builder = new GraphBuilder(1002);
    for (int leaf = 2; leaf < 1002; leaf++) {
      builder.addEdge(0, leaf).addEdge(1, leaf % 2 == 0 ? leaf : 1);
    }
    Graph graph = builder.build();
    Ensemble ensemble = new Ensemble(List.of(Partition.of(new int[1002])), WORKERS);
    PartnerIndex index = new PartnerIndex(graph, ensemble, 1, WORKERS);
    LinkPredictor jaccard = LinkPredictors.all().get(0);
    MissingLinks.Grounds grounds =
        new MissingLinks.Grounds(index.graph, index.ensemble, Renumbering.none(1002), null, 0);
    MissingLinks.Found found =
        MissingLinks.of(grounds, NodeSubset.all(1002), new LinkQuery(jaccard, 2), 0, WORKERS);
    ScoredPairs links = found.pairs();
    assertThat(links.size()).isEqualTo(2 + 2 * 1000);
    for (int i = 0; i < links.size(); i++) {
      assertThat(links.value(i)).isEqualTo(links.first(i) < 2 ? 0.5 : 1);
    }
    // Without the bound, every leaf would take the lowest two of its like.
    assertThat(links.second(links.size() - 1)).isGreaterThan(500);
    assertThat(found.capped().get(2, 1002).cardinality()).isEqualTo(1000);
  }

  @Test
  void theLevelOfAWeightIsNotMovedByRounding() {
    for (int iterations = 1; iterations <= 200; iterations++) {
      for (int level = 1; level <= iterations; level++) {
        assertThat(ThresholdConsensus.levelReaching((double) level / iterations, iterations))
            .isEqualTo(level);
      }
    }
  }
}
