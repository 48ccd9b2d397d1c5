package org.edgeboost.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.measure.Modularity;

/** Moves in whole numbers, beside the modularity of every choice computed afresh. */
class WholeMoverTest {
  private static final double ROUNDING = 1e-9;

  @Property(tries = 150, seed = "1")
  void eachMoveIsTheBestAndReportsItsLeadAndGain(
      @ForAll @IntRange(min = 4, max = 24) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Shapes.random(size, 3 * size, false, random);
    boolean merged = random.nextBoolean();
    Partition groups =
        Partition.of((merged ? random.ints(size, 0, size) : IntStream.range(0, size)).toArray());
    Level level = merged ? Level.of(graph).merge(groups, Monitor.NONE) : Level.of(graph);
    // A resolution whose unit is whole, so that nothing is rounded.
    double gamma = level.totalVolume / (1 + random.nextInt(4 * graph.edgeCount()));
    int count = level.nodeCount();
    int[] community = random.ints(count, 0, count).toArray();
    WholeMover mover = new WholeMover(level, community, gamma, random.nextInt());
    for (int node : random.ints(3L * count, 0, count).toArray()) {
      int from = community[node];
      int empty = emptyFor(node, community);
      Map<Integer, Double> choices = new HashMap<>();
      IntStream.concat(IntStream.of(from, empty), neighboring(level.graph, node, community))
          .forEach(
              choice -> {
                int[] labels = new int[size];
                Arrays.setAll(
                    labels,
                    i -> groups.community(i) == node ? choice : community[groups.community(i)]);
                choices.put(choice, Modularity.of(graph, Partition.of(labels), gamma));
              });
      double best = Collections.max(choices.values());
      double staying = choices.get(from);
      double gainBefore = mover.gain();

      community[node] = mover.move(node, from, empty);

      assertThat(choices.remove(community[node])).isCloseTo(best, within(ROUNDING));
      assertThat(community[node] == from).isEqualTo(best - staying < ROUNDING);
      assertThat(mover.gain() - gainBefore).isCloseTo(best - staying, within(ROUNDING));
      // A node that is best alone claims no lead.
      double next = community[node] == empty ? best : Collections.max(choices.values());
      assertThat(mover.lead()).isCloseTo((best - next) * graph.edgeCount(), within(ROUNDING));
    }
  }

  private static IntStream neighboring(Graph graph, int node, int[] community) {
    return IntStream.range(graph.start(node), graph.end(node))
        .map(entry -> community[graph.neighbor(entry)]);
  }

  private static int emptyFor(int node, int[] community) {
    int[] sizes = new int[community.length];
    Arrays.stream(community).forEach(each -> sizes[each]++);
    return sizes[community[node]] == 1
        ? community[node]
        : IntStream.range(0, sizes.length).filter(i -> sizes[i] == 0).findFirst().orElseThrow();
  }

  @Example
  void theSaltSettlesTies() {
    Level star = Level.of(star(8));
    assertThat(
            new Random(1)
                .ints(200)
                .map(salt -> new WholeMover(star, star.singletons(), 1, salt).move(0, 0, 0))
                .distinct())
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Example
  void movesStayTheSameAfterMoreVolumeThanAnIntCounts() {
    int leaves = 100_000;
    // One heavy node, which has two edges to the node 1 and one to the node 2.
    int[] groups = new int[leaves + 1];
    groups[leaves - 2] = 1;
    groups[leaves - 1] = 1;
    groups[leaves] = 2;
    Level level = Level.of(star(leaves)).merge(Partition.of(groups), Monitor.NONE);
    WholeMover mover = new WholeMover(level, new int[] {1, 1, 2}, 1, 1);
    double lead = 1 - level.volume[0] / level.totalVolume;
    for (long volume = 0; volume < 3L * Integer.MAX_VALUE; volume += (long) level.volume[0]) {
      assertThat(mover.move(0, 1, 0)).isEqualTo(1);
      assertThat(mover.lead()).isCloseTo(lead, within(ROUNDING));
    }
  }

  @Example
  void modularityMovesInWholeNumbersWhereTheySuit() {
    Level level = Level.of(star(40_000));
    Random random = new Random(1);
    assertThat(PottsObjective.modularity(1, random).moverFor(level, level.singletons()))
        .isInstanceOf(WholeMover.class);
    assertThat(PottsObjective.constant(1, random).moverFor(level, level.singletons()))
        .isNotInstanceOf(WholeMover.class);
  }

  @Example
  void weightsACoarseUnitAndValuesThatWouldOverflowAreLeftToFractions() {
    Graph graph = star(40_000);
    double[] halves = new double[2 * graph.edgeCount()];
    Arrays.fill(halves, 1.5);
    assertThat(WholeMover.suits(Level.of(graph), 1)).isTrue();
    assertThat(WholeMover.suits(Level.of(graph.withWeights(halves)), 1)).isFalse();
    assertThat(WholeMover.suits(Level.of(graph), 2)).isFalse();
    assertThat(WholeMover.suits(Level.of(graph), 1e-5)).isFalse();
  }

  private static Graph star(int leaves) {
    GraphBuilder builder = new GraphBuilder(leaves + 1);
    IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.addEdge(0, leaf));
    return builder.build();
  }
}
