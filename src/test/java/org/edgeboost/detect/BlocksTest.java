package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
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
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The start by blocks, beside moves that see all edges. */
class BlocksTest {
  private static final Graph SHUFFLED = Lfr.of(Lookahead.LEAST_NODES, 0.3).generate(1).graph();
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

  private static Partition byBlocks(Graph graph, Tuning tuning, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Potts modularity = Potts.modularity(1, random);
    return Partition.of(Blocks.move(Level.of(graph), modularity, tuning, random, Monitor.NONE));
  }

  private static Partition plainly(Graph graph, Tuning tuning, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Level level = Level.of(graph);
    int[] community = level.singletons();
    LocalMoving.run(level, community, Potts.modularity(1, random), tuning, random, Monitor.NONE);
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
    Potts potts =
        constant
            ? Potts.constant(resolution / 400.0, random)
            : Potts.modularity(resolution, random);
    int[] community = new int[size];
    Blocks blocks = new Blocks(level, potts, random, Monitor.NONE);
    byte[] leads = blocks.settle(community);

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
    assertThat(found).isNotEqualTo(plain).isEqualTo(byBlocks(graph, Tuning.DEFAULT, 1));
    assertThat(Modularity.of(graph, found)).isCloseTo(Modularity.of(graph, plain), within(0.015));
  }

  @Test
  void noCutIsLeftInACliqueThatTwoBlocksShare() {
    int[] sizes = Shapes.times(Lookahead.LEAST_NODES / 7 + 1, 7);
    Graph graph = Shapes.chainOfCliques(sizes);
    assertThat(Blocks.suit(Level.of(graph))).isTrue();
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
          Blocks blocks = new Blocks(level, Potts.modularity(1, random), random, Monitor.NONE);
          return (int) IntStream.range(0, Blocks.SIZE).filter(v -> blocks.blockOf(v) == 0).count();
        });
    assertThat(IntStream.of(firstCuts).distinct()).hasSizeGreaterThan(15);
  }

  @Test
  void longEdgesAndBoundedSweepsTakeThePlainWay() {
    Tuning twoSweeps = new Tuning(OptionalDouble.empty(), 10, 2, 0);
    Tuning tolerant = new Tuning(OptionalDouble.empty(), 10, Integer.MAX_VALUE, 0.1);
    assertThat(byBlocks(SHUFFLED, Tuning.DEFAULT, 1))
        .isEqualTo(plainly(SHUFFLED, Tuning.DEFAULT, 1));
    assertThat(byBlocks(LOCAL, twoSweeps, 1)).isEqualTo(plainly(LOCAL, twoSweeps, 1));
    assertThat(byBlocks(LOCAL, tolerant, 1)).isEqualTo(plainly(LOCAL, tolerant, 1));
  }
}
