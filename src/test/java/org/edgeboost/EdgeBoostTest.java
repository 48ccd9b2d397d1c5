package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.edgeboost.consensus.DenseConsensus.triples;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.consensus.DenseConsensus;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.LabelPropagation;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.detect.Walktrap;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Ledger;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.measure.Agreement;
import org.edgeboost.predict.LinkPredictors;
import org.junit.jupiter.api.Test;

class EdgeBoostTest {
  /** Large enough to be renumbered. */
  private static final Network LARGE = Lfr.of(4200, 0.3).generate(1);

  private static List<Partition> ensembleOf(Result result) {
    int nodeCount = result.communities().nodeCount();
    int[][] rows = IntStream.range(0, nodeCount).mapToObj(result::partitions).toArray(int[][]::new);
    return IntStream.range(0, result.ranIterations())
        .mapToObj(i -> Partition.of(Arrays.stream(rows).mapToInt(row -> row[i]).toArray()))
        .toList();
  }

  private static List<Object> everything(Result result) {
    IntStream nodes = IntStream.range(0, result.communities().nodeCount());
    return List.of(
        result.communities(),
        nodes.mapToObj(n -> result.confidence(n) + Arrays.toString(result.hierarchy(n))).toList(),
        ensembleOf(result),
        result.thresholds(),
        result.consensus(),
        triples(result.topPairs(5, 0.3)),
        triples(result.memberships(0.2)),
        triples(result.links(3)));
  }

  @Property(tries = 60, seed = "1")
  void theThresholdConsensusOfARunIsThatOfTheDenseMatrix(
      @ForAll @IntRange(min = 2, max = 60) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, random.nextInt(3 * size), random.nextBoolean(), random);
    Settings settings =
        Settings.builder()
            .consensus(Consensus.THRESHOLD)
            .linkPredictor(LinkPredictors.all().get(random.nextInt(3)))
            .iterations(1 + random.nextInt(20))
            .randomSeed(seed)
            .build();
    Result result = EdgeBoost.run(graph, settings);
    DenseConsensus dense = new DenseConsensus(ensembleOf(result));
    Partition cores = dense.components(dense.bestLevel());
    Partition expected = dense.attachStrays(cores).byFallingSize();
    assertThat(result.threshold()).isEqualTo((double) dense.bestLevel() / settings.iterations());
    assertThat(result.consensusScore()).isCloseTo(dense.score(cores), within(1e-13));
    assertThat(result.communities()).isEqualTo(expected);
    for (int node = 0; node < size; node++) {
      assertThat(result.confidence(node))
          .isEqualTo(dense.mean(node, expected, expected.community(node)));
    }
  }

  @Test
  void aRenumberedGraphIsReportedInTheCallersNumbers() {
    Graph graph = LARGE.graph();
    Result result = EdgeBoost.run(graph, Settings.builder().iterations(6).build());
    DenseConsensus dense = new DenseConsensus(ensembleOf(result));
    Partition communities = result.communities();
    assertThat(Agreement.of(LARGE.truth(), communities).ami()).isGreaterThan(0.9);
    ScoredPairs pairs = result.topPairs(3, 0.5);
    ScoredPairs memberships = result.memberships(0.5);
    ScoredPairs links = result.links(2);
    for (int i = 0; i < graph.nodeCount(); i++) {
      assertThat(result.confidence(i))
          .isEqualTo(dense.mean(i, communities, communities.community(i)));
      assertThat(pairs.value(i))
          .isEqualTo(dense.weight(pairs.first(i), pairs.second(i)))
          .isEqualTo(result.coCommunityWeight(pairs.first(i), pairs.second(i)));
      assertThat(memberships.value(i))
          .isEqualTo(dense.mean(memberships.first(i), communities, memberships.second(i)));
      assertThat(links.value(i))
          .isEqualTo(LinkPredictors.all().get(0).score(graph, links.first(i), links.second(i)));
      assertThat(result.hierarchy(pairs.first(i))[0] == result.hierarchy(pairs.second(i))[0])
          .isEqualTo(pairs.value(i) == 1);
    }
  }

  @Test
  void threadsChangeNothingButASeedDoes() {
    Graph graph = LARGE.withMissing(0.4).graph();
    Settings.Builder settings = Settings.builder().iterations(9);
    Result one = EdgeBoost.run(graph, settings.concurrency(1).build());
    assertThat(everything(EdgeBoost.run(graph, settings.concurrency(4).build())))
        .isEqualTo(everything(one));
    assertThat(ensembleOf(EdgeBoost.run(graph, settings.randomSeed(43).build())))
        .doesNotContainAnyElementsOf(ensembleOf(one));
  }

  @Property(tries = 80, seed = "2")
  void multiplyingAllWeightsChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(40, 100, false, random);
    double factor = Math.pow(10, 580 * random.nextDouble() - 290);
    int kinds = 2 + random.nextInt(11);
    double[] small = new double[2 * graph.edgeCount()];
    for (int node = 0; node < 40; node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        small[entry] = 1 + (node + graph.neighbor(entry)) % kinds;
      }
    }
    double[] scaled = Arrays.stream(small).map(weight -> weight * factor).toArray();
    Settings settings = Settings.builder().iterations(8).build();
    assertThat(everything(EdgeBoost.run(graph.withWeights(scaled), settings)))
        .isEqualTo(everything(EdgeBoost.run(graph.withWeights(small), settings)));
  }

  @Property(tries = 60, seed = "3")
  void equalWeightsAreAsNone(@ForAll long seed) {
    Graph graph = Shapes.random(40, 100, false, new Random(seed));
    double[] weights = new double[2 * graph.edgeCount()];
    Arrays.fill(weights, 0.3);
    Settings settings = Settings.builder().iterations(8).build();
    assertThat(everything(EdgeBoost.run(graph.withWeights(weights), settings)))
        .isEqualTo(everything(EdgeBoost.run(graph, settings)));
  }

  @Test
  void aToleranceStopsAfterTheSameFirstIterationsAtAnyConcurrency() {
    Graph graph = Lfr.of(500, 0.3).generate(2).graph();
    Settings.Builder settings = Settings.builder().ensembleTolerance(0.01);
    Result early = EdgeBoost.run(graph, settings.concurrency(1).build());
    assertThat(early.ranIterations()).isBetween(8, 40);
    assertThat(everything(EdgeBoost.run(graph, settings.concurrency(4).build())))
        .isEqualTo(everything(early));
    assertThat(ensembleOf(early))
        .isEqualTo(
            ensembleOf(EdgeBoost.run(graph, Settings.defaults()))
                .subList(0, early.ranIterations()));
    assertThat(EdgeBoost.run(graph, settings.ensembleTolerance(1e-9).build()).ranIterations())
        .isEqualTo(50);
  }

  @Test
  void aGraphWithoutEdgesHasACommunityForEachNode() {
    for (int size = 0; size < 4; size++) {
      Result result = EdgeBoost.run(new GraphBuilder(size).build(), Settings.defaults());
      assertThat(result.communities().communityCount()).isEqualTo(size);
      assertThat(result.consensusScore()).isZero();
      assertThat(result.topPairs(10, 0).size()).isZero();
      assertThat(result.links(10).size()).isZero();
      assertThat(result.memberships(0).size()).isEqualTo(size);
    }
  }

  @Test
  void theAnnouncedPeakLiesWithinTheEstimate() {
    Graph graph = LARGE.graph();
    for (int iterations : new int[] {1, 12}) {
      Settings settings = Settings.builder().iterations(iterations).build();
      Ledger ledger = new Ledger();
      Result result = EdgeBoost.run(graph, settings, ledger);
      MemoryRange range = EdgeBoost.estimate(graph.nodeCount(), graph.edgeCount(), false, settings);
      assertThat(ledger.peak()).isBetween(range.min(), range.max());
      long held = ledger.held();
      long pairs = result.topPairs(4, 0).size() + result.links(4).size();
      pairs += result.memberships(0.1).size();
      assertThat(ledger.held() - held).isEqualTo(pairs * ScoredPairs.BYTES_EACH);
    }
  }

  @Test
  void whatIsAnnouncedForAResultIsWhatItsArraysHold() throws IllegalAccessException {
    for (Graph graph :
        List.of(LARGE.withMissing(0.5).graph(), Shapes.random(5000, 15_000, true, new Random(1)))) {
      Ledger ledger = new Ledger();
      Result result =
          EdgeBoost.run(
              graph, Settings.builder().consensus(Consensus.MEDIAN).iterations(12).build(), ledger);
      ReachableArrays arrays = new ReachableArrays();
      arrays.add(graph);
      long real = arrays.add(result);
      assertThat(ledger.held()).isBetween(real, real + real / 3);
    }
  }

  @Test
  void aMillionNodesLeaveRoomForTheirPairsInTheTransactionsOfAFourGigabyteHeap() {
    Settings settings = Settings.builder().concurrency(2).build();
    long graph = Graph.bytes(1_280_000, 6_400_000, false);
    MemoryRange run = EdgeBoost.estimate(1_280_000, 6_400_000, false, settings).plus(graph);
    assertThat(run.plus(EdgeBoost.estimateTopPairs(1_280_000, 10)).max())
        .isLessThan((4L << 30) / 10 * 7);
  }

  @Test
  void theEstimateCoversTheListingOfCandidatesWhereTheIterationsNeedLess() {
    Graph graph = Shapes.random(8000, 70_000, false, new Random(1));
    Settings settings =
        Settings.builder()
            .detector(new LabelPropagation())
            .consensus(Consensus.THRESHOLD)
            .imputationRatio(0.1)
            .iterations(1)
            .build();
    Ledger ledger = new Ledger();
    EdgeBoost.run(graph, settings, ledger);
    MemoryRange range = EdgeBoost.estimate(graph.nodeCount(), graph.edgeCount(), false, settings);
    assertThat(ledger.peak()).isBetween(range.min(), range.max());
  }

  @Test
  void anEnsembleOfHugeMixedCommunitiesIsSearchedWithinBounds() {
    int size = 30_000;
    GraphBuilder path = new GraphBuilder(size);
    IntStream.range(1, size).forEach(node -> path.addEdge(node - 1, node));
    Settings.Builder settings =
        Settings.builder().detector(new Lottery()).consensus(Consensus.THRESHOLD).iterations(24);
    Result result = EdgeBoost.run(path.build(), settings.imputationRatio(0).build());
    assertThat(result.exact()).isFalse();
    ScoredPairs pairs = result.topPairs(1, 0.5);
    assertThat(pairs.size()).isGreaterThanOrEqualTo(size / 2);
    for (int i = 0; i < pairs.size(); i += 50) {
      int[] first = result.partitions(pairs.first(i));
      int[] second = result.partitions(pairs.second(i));
      long together = IntStream.range(0, 24).filter(t -> first[t] == second[t]).count();
      assertThat(pairs.value(i)).isEqualTo(together / 24.0);
    }
  }

  /** Tosses a coin for each node, so that nearly all rows differ. */
  private static final class Lottery implements CommunityDetector {
    @Override
    public String name() {
      return "lottery";
    }

    @Override
    public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
      return Partition.of(random.ints(graph.nodeCount(), 0, 2).toArray());
    }
  }

  @Test
  void aCallersOwnDetectorNeverJoinsTwoComponents() {
    Graph graph = new GraphBuilder(4).addEdge(0, 1).addEdge(2, 3).build();
    Result result = EdgeBoost.run(graph, Settings.builder().detector(new Lottery()).build());
    assertThat(result.coCommunityWeight(0, 1)).isPositive();
    assertThat(result.coCommunityWeight(0, 2)).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.confidence(4))
        .withMessage("The node 4 is outside the nodes 0 to 3.");
  }

  @Test
  void aDetectorRefusesAGraphBeforeItIsRenumbered() {
    GraphBuilder path = new GraphBuilder(20_000);
    IntStream.range(1, 20_000).forEach(node -> path.addEdge(node - 1, node));
    Graph graph = path.build();
    Settings settings = Settings.builder().detector(new Walktrap()).build();
    Ledger ledger = new Ledger();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoost.run(graph, settings, ledger))
        .withMessageContaining("walktrap");
    assertThat(ledger.peak()).isLessThan(new Louvain().workingBytes(20_000, 19_999));
  }

  @Test
  void sizesThatWouldOverflowAreRefusedWithTheKeyToLower() {
    Graph graph = new GraphBuilder(300_000).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EdgeBoost.run(graph, Settings.builder().iterations(10_000).build()))
        .withMessageContaining("`iterations`")
        .withMessageContaining("6666 or less");
    Result result = EdgeBoost.run(graph, Settings.builder().iterations(1).build());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> result.topPairs(Integer.MAX_VALUE, 0.5))
        .withMessageContaining("`topK` to 3333 or less");
  }

  @Test
  void aThresholdImpliesItsConsensusAndContradictsAuto() {
    assertThat(Settings.builder().threshold(0.5).build().consensus())
        .isEqualTo(Consensus.THRESHOLD);
    assertThat(Settings.builder().attachStrays(false).build().consensus())
        .isEqualTo(Consensus.THRESHOLD);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.builder().consensus(Consensus.AUTO).threshold(0.5).build())
        .withMessageContaining("contradicts 'auto'");
  }
}
