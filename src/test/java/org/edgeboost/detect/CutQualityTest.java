package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.multilevel.Bounds;
import org.edgeboost.internal.multilevel.CutMover;
import org.edgeboost.internal.multilevel.CutQuality;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.LocalMoving;
import org.edgeboost.internal.multilevel.Search;
import org.edgeboost.measure.Agreement;
import org.junit.jupiter.api.Test;

/** Infomap, Surprise and Significance, against their papers' formulas written out plainly. */
class CutQualityTest {
  private record Subject(
      CommunityDetector detector,
      boolean weighted,
      Function<Graph, CutQuality> quality,
      ToDoubleBiFunction<Graph, Partition> formula) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject(
              new Infomap(),
              true,
              graph -> Infomap.MAP_EQUATION,
              (graph, partition) -> nodeEntropy(graph) - codeLength(graph, partition)),
          new Subject(new Surprise(), true, new Surprise()::qualityOn, CutQualityTest::surprise),
          new Subject(
              new Significance(),
              false,
              new Significance()::qualityOn,
              CutQualityTest::significance));

  @Property(tries = 100, seed = "1")
  void theQualityIsTheFormulaOnTheGraphAndOnAMergedLevel(
      @ForAll @IntRange(min = 3, max = 30) int size, @ForAll long seed) {
    Random random = new Random(seed);
    for (Subject subject : SUBJECTS) {
      Graph graph = Shapes.random(size, 2 * size, subject.weighted(), random);
      Partition parts = Partition.of(random.ints(size, 0, 8).toArray());
      Partition ofParts = Partition.of(random.ints(parts.communityCount(), 0, 3).toArray());
      Partition whole =
          Partition.of(IntStream.of(parts.toArray()).map(ofParts::community).toArray());
      CutQuality quality = subject.quality().apply(graph);
      double expected = subject.formula().applyAsDouble(graph, whole);

      assertThat(quality.of(Level.of(graph), whole, Monitor.NONE))
          .isCloseTo(expected, within(1e-9));
      assertThat(quality.of(Level.of(graph).merge(parts, Monitor.NONE), ofParts, Monitor.NONE))
          .isCloseTo(expected, within(1e-9));
    }
  }

  @Property(tries = 100, seed = "2")
  void movesGainWhatTheFormulaGains(
      @ForAll @IntRange(min = 3, max = 30) int size, @ForAll long seed) {
    Random random = new Random(seed);
    for (Subject subject : SUBJECTS) {
      Graph graph = Shapes.random(size, 2 * size, subject.weighted(), random);
      Level level = Level.of(graph);
      int[] community = random.ints(size, 0, size).toArray();
      double before = subject.formula().applyAsDouble(graph, Partition.of(community));
      CutMover mover = new CutMover(subject.quality().apply(graph), level, community, Monitor.NONE);

      LocalMoving.run(
          level,
          community,
          (at, from) -> mover,
          new Search(graph, Bounds.NONE, random, Monitor.NONE));

      double after = subject.formula().applyAsDouble(graph, Partition.of(community));
      assertThat(mover.gain()).isNotNegative().isCloseTo(after - before, within(1e-9));
    }
  }

  @Test
  void summingTheCutsOfALargeGraphGoesOnCheckingForCancellation() {
    Level level = Level.of(Shapes.random(5000, 200_000, false, new Random(1)));
    int[] checks = {0};
    Monitor counting =
        new Monitor() {
          @Override
          public void checkCancelled() {
            checks[0]++;
          }
        };
    Infomap.MAP_EQUATION.of(level, Partition.of(level.singletons()), counting);
    assertThat(checks[0]).isGreaterThan(3);
  }

  @Test
  void infomapCodesTwoBridgedTrianglesInThePublishedLength() {
    Graph graph = Shapes.chainOfCliques(3, 3);
    Partition found = detect(new Infomap(), graph, 1);
    assertThat(found).isEqualTo(Shapes.blocks(3, 3));
    assertThat(codeLength(graph, found) / Math.log(2)).isCloseTo(2.3207, within(1e-4));
  }

  @Test
  void infomapFindsTheShortestKnownCodeOfTheKarateClub() {
    Graph club = Shapes.karateClub();
    double shortest =
        IntStream.range(0, 10)
            .mapToDouble(seed -> codeLength(club, detect(new Infomap(), club, seed)))
            .min()
            .orElseThrow();
    assertThat(shortest / Math.log(2)).isCloseTo(4.3118, within(1e-4));
  }

  @Test
  void eachDoesAtLeastAsWellAsThePlantedCommunitiesByItsOwnFormula() {
    Network network = Lfr.of(500, 0.3).generate(3);
    Graph graph = network.graph();
    for (Subject subject : SUBJECTS) {
      Partition found = detect(subject.detector(), graph, 1);
      assertThat(subject.formula().applyAsDouble(graph, found))
          .isGreaterThan(subject.formula().applyAsDouble(graph, network.truth()) - 1e-9);
      assertThat(Agreement.of(found, network.truth()).nmi()).isGreaterThan(0.8);
    }
  }

  @Test
  void eachKeepsACliqueWholeAndSeparatesBridgedOnes() {
    for (Subject subject : SUBJECTS) {
      for (int[] sizes : new int[][] {{2}, {3}, {7}, {4, 4}, {5, 3, 6}, Shapes.times(30, 5)}) {
        assertThat(detect(subject.detector(), Shapes.chainOfCliques(sizes), 1))
            .as(subject.detector().name())
            .isEqualTo(Shapes.blocks(sizes));
      }
    }
  }

  @Test
  void significanceRefusesWeightsBeforeAnyWorkAndNamesAnAlternative() {
    Graph weighted = Shapes.heavyBlocks(Shapes.blocks(3, 3), 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Significance().prepare(weighted, Tuning.DEFAULT))
        .withMessageContainingAll("not defined for weights", "'surprise'");
  }

  private static Partition detect(CommunityDetector detector, Graph graph, long seed) {
    return detector.detect(graph, Tuning.DEFAULT, new Random(seed), Monitor.NONE);
  }

  /** The weight from the members of a community to other members, or else to the rest. */
  private static double weight(Graph graph, Partition partition, int community, boolean inside) {
    double sum = 0;
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int entry = graph.start(u); entry < graph.end(u); entry++) {
        boolean stays = partition.community(graph.neighbor(entry)) == community;
        sum += partition.community(u) == community && stays == inside ? graph.weight(entry) : 0;
      }
    }
    return sum;
  }

  private static double[] visits(Graph graph) {
    double volume = volume(graph);
    return IntStream.range(0, graph.nodeCount())
        .mapToDouble(node -> graph.strength(node) / volume)
        .toArray();
  }

  private static double volume(Graph graph) {
    return IntStream.range(0, graph.nodeCount()).mapToDouble(graph::strength).sum();
  }

  private static double nodeEntropy(Graph graph) {
    return bookLength(visits(graph));
  }

  /** The index code book and one book for each module, each weighted by its use. */
  private static double codeLength(Graph graph, Partition partition) {
    double[] exits = new double[partition.communityCount()];
    double[] visits = visits(graph);
    double length = 0;
    for (int module = 0; module < exits.length; module++) {
      exits[module] = weight(graph, partition, module, false) / volume(graph);
      double[] words = new double[visits.length + 1];
      for (int node = 0; node < visits.length; node++) {
        words[node] = partition.community(node) == module ? visits[node] : 0;
      }
      words[visits.length] = exits[module];
      length += bookLength(words);
    }
    return length + bookLength(exits);
  }

  private static double bookLength(double[] rates) {
    double use = Arrays.stream(rates).sum();
    return Arrays.stream(rates).filter(p -> p > 0).map(p -> -p * Math.log(p / use)).sum();
  }

  private static double surprise(Graph graph, Partition partition) {
    double inside = 0;
    double pairs = 0;
    for (int community = 0; community < partition.communityCount(); community++) {
      inside += weight(graph, partition, community, true);
      pairs += pairs(partition.size(community));
    }
    return signedDivergence(inside / volume(graph), pairs / pairs(graph.nodeCount()));
  }

  private static double significance(Graph graph, Partition partition) {
    double density = graph.edgeCount() / pairs(graph.nodeCount());
    double sum = 0;
    for (int community = 0; community < partition.communityCount(); community++) {
      double pairs = pairs(partition.size(community));
      double edges = weight(graph, partition, community, true) / 2;
      sum += pairs == 0 ? 0 : pairs * signedDivergence(edges / pairs, density);
    }
    return sum / graph.edgeCount();
  }

  private static double signedDivergence(double q, double p) {
    return Math.signum(q - p) * (information(q, p) + information(1 - q, 1 - p));
  }

  private static double information(double q, double p) {
    return q < 1e-12 || p == 0 ? 0 : q * Math.log(q / p);
  }

  private static double pairs(int size) {
    return size * (size - 1) / 2.0;
  }
}
