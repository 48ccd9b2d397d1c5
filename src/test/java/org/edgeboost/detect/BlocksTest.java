package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start by blocks, beside moves that see all edges. */
class BlocksTest {
  private static final Graph SHUFFLED = Lfr.of(Lookahead.LEAST_NODES, 0.25).generate(1).graph();
  private static final Graph LOCAL = localised(SHUFFLED);

  private static Graph localised(Graph graph) {
    return Locality.of(graph, new SplittableRandom(1), Monitor.NONE).apply(graph, Monitor.NONE);
  }

  private static Graph weighted(Graph graph) {
    double[] weights = new double[2 * graph.edgeCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        weights[entry] = 0.3 + (node + graph.neighbor(entry)) % 7 * 0.4;
      }
    }
    return graph.withWeights(weights);
  }

  private static Blocks settled(Level level, PottsObjective potts, SplittableRandom random) {
    Blocks blocks = new Blocks(level, potts, random, Monitor.NONE);
    blocks.settleTrial();
    blocks.settleRest();
    return blocks;
  }

  private static Partition byBlocks(Graph graph, Tuning tuning, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PottsObjective modularity = PottsObjective.modularity(1, random);
    return Partition.of(Blocks.move(Level.of(graph), modularity, tuning, random, Monitor.NONE));
  }

  private static Partition plainly(Graph graph, Tuning tuning, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Level level = Level.of(graph);
    int[] community = level.singletons();
    LocalMoving.run(level, community, PottsObjective.modularity(1, random), tuning, random, Monitor.NONE);
    return Partition.of(community);
  }

  @Property(tries = 24, seed = "1")
  void aNodeSleepsOnlyWhereItLeadsEveryCommunityOfAnotherBlock(
      @ForAll @IntRange(min = 1500, max = 3500) int size,
      @ForAll @IntRange(min = 1, max = 100) int resolution,
      @ForAll boolean weighted,
      @ForAll boolean constant,
      @ForAll long seed) {
    Graph plain = localised(Lfr.of(size, 0.3).generate(seed).graph());
    Level level = Level.of(weighted ? weighted(plain) : plain);
    SplittableRandom random = new SplittableRandom(seed);
    PottsObjective potts =
        constant
            ? PottsObjective.constant(resolution / 400.0, random)
            : PottsObjective.modularity(resolution, random);
    assertSleepersLead(level, potts, random);
  }

  @Test
  void sleepersLeadAfterMovesInWholeNumbersToo() {
    Level level = Level.of(LOCAL);
    assertThat(WholeMover.suits(level, 1)).isTrue();
    SplittableRandom random = new SplittableRandom(1);
    assertSleepersLead(level, PottsObjective.modularity(1, random), random);
  }

  private static void assertSleepersLead(Level level, PottsObjective potts, SplittableRandom random) {
    int size = level.nodeCount();
    Blocks blocks = settled(level, potts, random);
    int[] community = blocks.community;
    byte[] leads = blocks.leads;

    double[] masses = potts.masses(level);
    double[] totals = potts.communityMasses(level, community);
    int[] sleeping = IntStream.range(0, size).filter(node -> leads[node] >= 0).toArray();
    assertThat(sleeping).hasSizeBetween(size / 3, size - 1);
    for (int node : sleeping) {
      Map<Integer, Double> own = new HashMap<>();
      Map<Integer, Double> others = new HashMap<>(Map.of(-1, Double.NEGATIVE_INFINITY));
      for (int entry = level.graph.start(node); entry < level.graph.end(node); entry++) {
        int neighbor = level.graph.neighbor(entry);
        (blocks.blockOf(neighbor) == blocks.blockOf(node) ? own : others)
            .merge(community[neighbor], level.graph.weight(entry), Double::sum);
      }
      double cost = potts.price(level) * masses[node] * (totals[community[node]] - masses[node]);
      double worth = own.getOrDefault(community[node], 0.0) - cost;
      assertThat(others.values()).allMatch(weight -> weight + leads[node] <= worth + 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theModularityIsThatOfPlainMoves(boolean weighted) {
    Graph graph = weighted ? weighted(LOCAL) : LOCAL;
    Partition found = byBlocks(graph, Tuning.DEFAULT, 1);
    Partition plain = plainly(graph, Tuning.DEFAULT, 1);
    SplittableRandom random = new SplittableRandom(1);
    Blocks trial = new Blocks(Level.of(graph), PottsObjective.modularity(1, random), random, Monitor.NONE);
    assertThat(trial.settleTrial()).isLessThanOrEqualTo(Blocks.MOST_UNSURE);
    assertThat(found).isNotEqualTo(plain).isEqualTo(byBlocks(graph, Tuning.DEFAULT, 1));
    assertThat(Modularity.of(graph, found)).isCloseTo(Modularity.of(graph, plain), within(0.015));
  }

  @Test
  void louvainStartsByBlocks() {
    SplittableRandom random = new SplittableRandom(1);
    PottsObjective modularity = PottsObjective.modularity(1, random);
    Level level = Level.of(LOCAL);
    Blocks blocks = settled(level, modularity, random);
    LocalMoving.resume(level, blocks.community, blocks.leads, modularity, Monitor.NONE);
    Tuning oneLevel = new Tuning(OptionalDouble.empty(), 1, Integer.MAX_VALUE, 0);
    assertThat(new Louvain().detect(LOCAL, oneLevel, new SplittableRandom(1), Monitor.NONE))
        .isEqualTo(Partition.of(blocks.community));
  }

  @Test
  void aNodeBetweenTwoEqualCliquesHasNoLeadToSleepOn() {
    GraphBuilder builder = new GraphBuilder(3 * Blocks.SIZE);
    for (int u = 1; u <= 20; u++) {
      builder.addEdge(0, u);
      for (int v = u <= 10 ? 1 : 11; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    // One edge leaves the block, and many elsewhere make a pair of nodes cost little.
    builder.addEdge(0, 2 * Blocks.SIZE);
    IntStream.range(2 * Blocks.SIZE + 1, 3 * Blocks.SIZE).forEach(v -> builder.addEdge(v - 1, v));
    SplittableRandom random = new SplittableRandom(1);
    Blocks blocks = settled(Level.of(builder.build()), PottsObjective.modularity(1, random), random);
    assertThat(blocks.blockOf(20)).isZero();
    assertThat(blocks.leads[0]).isZero();
  }

  @Test
  void noCutIsLeftInACliqueThatTwoBlocksShare() {
    int[] sizes = Shapes.times(Lookahead.LEAST_NODES / 7 + 1, 7);
    Graph graph = Shapes.chainOfCliques(sizes);
    SplittableRandom random = new SplittableRandom(1);
    Blocks trial = new Blocks(Level.of(graph), PottsObjective.modularity(1, random), random, Monitor.NONE);
    assertThat(trial.settleTrial()).isLessThan(0.01);
    for (long seed = 0; seed < 5; seed++) {
      assertThat(byBlocks(graph, Tuning.DEFAULT, seed)).isEqualTo(Shapes.blocks(sizes));
    }
  }

  @Test
  void eachSeedCutsTheGraphElsewhere() {
    Level level = Level.of(LOCAL);
    int[] firstCuts = new int[20];
    Arrays.setAll(
        firstCuts,
        seed -> {
          SplittableRandom random = new SplittableRandom(seed);
          Blocks blocks = new Blocks(level, PottsObjective.modularity(1, random), random, Monitor.NONE);
          return (int) IntStream.range(0, Blocks.SIZE).filter(v -> blocks.blockOf(v) == 0).count();
        });
    assertThat(IntStream.of(firstCuts).distinct()).hasSizeGreaterThan(15);
  }

  @Test
  void aFailedTrialLeavesNothingBehind() {
    Graph blurred = localised(Lfr.of(Lookahead.LEAST_NODES, 0.6).generate(1).graph());
    for (Graph graph : List.of(SHUFFLED, blurred)) {
      SplittableRandom random = new SplittableRandom(1);
      PottsObjective modularity = PottsObjective.modularity(1, random);
      Level level = Level.of(graph);
      assertThat(new Blocks(level, modularity, random, Monitor.NONE).settleTrial())
          .isGreaterThan(0.2);
      int[] community = level.singletons();
      LocalMoving.run(level, community, modularity, Tuning.DEFAULT, random, Monitor.NONE);
      assertThat(byBlocks(graph, Tuning.DEFAULT, 1)).isEqualTo(Partition.of(community));
    }
  }

  @Test
  void boundedSweepsTakeThePlainWay() {
    Tuning twoSweeps = new Tuning(OptionalDouble.empty(), 10, 2, 0);
    Tuning tolerant = new Tuning(OptionalDouble.empty(), 10, Integer.MAX_VALUE, 0.1);
    assertThat(byBlocks(LOCAL, twoSweeps, 1)).isEqualTo(plainly(LOCAL, twoSweeps, 1));
    assertThat(byBlocks(LOCAL, tolerant, 1)).isEqualTo(plainly(LOCAL, tolerant, 1));
  }
}
