package org.edgeboost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.bench.data.Shapes.blocks;
import static org.edgeboost.bench.data.Shapes.times;

import java.util.Comparator;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.detect.Detectors;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs of weights and similarities whose right communities nobody would dispute. */
class PlainCasesTest {
  private final Random random = new Random(1);

  /** Asks for the weight of each pair, the lower node first. 0 is no edge. */
  private static Graph graph(int nodeCount, ToDoubleBiFunction<Integer, Integer> weight) {
    GraphBuilder builder = new GraphBuilder(nodeCount, true, Monitor.NONE);
    for (int u = 0; u < nodeCount; u++) {
      for (int v = u + 1; v < nodeCount; v++) {
        builder.addEdge(u, v, weight.applyAsDouble(u, v));
      }
    }
    return builder.build();
  }

  private static Partition communities(Graph graph) {
    return Partition.of(EdgeBoost.run(graph, Settings.defaults()).communities().toArray());
  }

  private static double ami(Graph graph, int count, int size) {
    return Agreement.of(communities(graph), blocks(times(count, size))).ami();
  }

  private double withChance(double chance) {
    return random.nextDouble() < chance ? 1 : 0;
  }

  @ParameterizedTest
  @CsvSource({"5, 100, 16, 10", "3, 200, 8, 8", "12, 40, 4, 6", "2, 150, 32, 10"})
  void separateCloudsStayWhole(int count, int size, int dimensions, int neighbors) {
    double[][] points = new double[count * size][];
    GraphBuilder builder = new GraphBuilder(points.length);
    for (int u = 0; u < points.length; u++) {
      points[u] = random.doubles(dimensions).toArray();
    }
    for (int u = 0; u < points.length; u++) {
      int node = u;
      IntStream.range(u / size * size, (u / size + 1) * size)
          .boxed()
          .sorted(Comparator.comparingDouble(v -> squaredDistance(points[node], points[v])))
          .limit(neighbors + 1)
          .forEach(v -> builder.addEdge(node, v));
    }
    assertThat(communities(builder.build())).isEqualTo(blocks(times(count, size)));
  }

  private static double squaredDistance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> Math.pow(a[i] - b[i], 2)).sum();
  }

  @ParameterizedTest
  @CsvSource({"8, 50, 0.1, 10", "4, 60, 0.15, 6", "12, 30, 0.2, 100"})
  void groupsThatShowOnlyInTheWeightsAreFound(int count, int size, double density, double inside) {
    Graph graph =
        graph(count * size, (u, v) -> withChance(density) * (u / size == v / size ? inside : 1));
    assertThat(ami(graph, count, size)).isGreaterThan(0.95);
  }

  @ParameterizedTest
  @CsvSource({"6, 10, 0.85, 0.7, 0", "3, 40, 0.9, 0.85, 0.01", "10, 6, 0.8, 0.3, 0.1"})
  void aCompleteGraphOfSimilaritiesSplitsByThem(
      int count, int size, double inside, double between, double noise) {
    Graph graph =
        graph(
            count * size,
            (u, v) -> (u / size == v / size ? inside : between) + noise * random.nextDouble());
    assertThat(communities(graph)).isEqualTo(blocks(times(count, size)));
  }

  @ParameterizedTest
  @CsvSource({
    "20, 3, 0.01",
    "400, 3, 0.01",
    "30, 2, 0.05",
    "25, 4, 0.02",
    "20, 5, 0.01",
    "4, 3, 0.1"
  })
  void weakMatchesDoNotGlueRecords(int count, int size, double weak) {
    Graph path = graph(count * size, (u, v) -> v > u + 1 ? 0 : u / size == v / size ? 0.99 : weak);
    assertThat(communities(path)).isEqualTo(blocks(times(count, size)));
  }

  @ParameterizedTest
  @CsvSource({"4, 100", "5, 100", "5, 1e9", "8, 1000", "12, 30"})
  void oneHeavyEdgeDoesNotMergeTwoTeams(int size, double heavy) {
    Partition found =
        communities(graph(2 * size, (u, v) -> u / size == v / size ? 1 : v == u + 1 ? heavy : 0));
    assertThat(found.communityCount()).isBetween(2, 3);
    assertThat(found.community(0))
        .isEqualTo(found.community(size - 2))
        .isNotEqualTo(found.community(size + 1));
    assertThat(found.community(size + 1)).isEqualTo(found.community(2 * size - 1));
  }

  @ParameterizedTest
  @CsvSource({"1, 1e9", "1, 1e4", "20, 1e12"})
  void aFewHugeWeightsHideNothing(int howMany, double huge) {
    Graph graph =
        graph(
            500,
            (u, v) ->
                v == u + 1 && u % 25 == 0 && u / 25 < howMany
                    ? huge
                    : withChance(u / 25 == v / 25 ? 0.4 : 0.004));
    assertThat(ami(graph, 20, 25)).isGreaterThan(0.98);
  }

  @Test
  void gammaSetsTheScale() {
    Graph graph = Planted.topics();
    int[] counts =
        DoubleStream.of(0.1, 1, 5, 20)
            .mapToObj(gamma -> Settings.builder().tuning(Tuning.DEFAULT.withGamma(gamma)).build())
            .mapToInt(settings -> EdgeBoost.run(graph, settings).communities().communityCount())
            .toArray();
    assertThat(counts).startsWith(4, 4, 20);
    assertThat(counts[3]).isGreaterThan(30);
  }

  @Property(tries = 24, seed = "1")
  void nodesWithoutEdgesChangeNothingForTheOthers(@ForAll long seed) {
    Random chance = new Random(seed);
    Graph graph = Lfr.of(200, 0.5).generate(seed).withMissing(0.5).graph();
    int[] place = chance.ints(0, 230).distinct().limit(200).sorted().toArray();
    GraphBuilder wider = new GraphBuilder(230);
    for (int node = 0; node < 200; node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        wider.addEdge(place[node], place[graph.neighbor(entry)]);
      }
    }
    Settings settings =
        Settings.builder()
            .detector(Detectors.all().get(chance.nextInt(Detectors.all().size())))
            .consensus(chance.nextBoolean() ? Consensus.AUTO : Consensus.THRESHOLD)
            .iterations(6)
            .build();
    Result before = EdgeBoost.run(graph, settings);
    Result after = EdgeBoost.run(wider.build(), settings);
    assertThat(Partition.of(IntStream.of(place).map(after.communities()::community).toArray()))
        .isEqualTo(Partition.of(before.communities().toArray()));
    assertThat(IntStream.of(place).mapToDouble(after::confidence).toArray())
        .isEqualTo(IntStream.range(0, 200).mapToDouble(before::confidence).toArray());
  }
}
