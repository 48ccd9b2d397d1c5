package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.edgeboost.bench.data.Shapes;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
  @Property(tries = 200, seed = "1")
  void parallelEdgesAreSummedFromTheLightestInAscendingRows(
      @ForAll @IntRange(min = 1, max = 12) int size, @ForAll long seed) {
    Random random = new Random(seed);
    boolean weighted = random.nextBoolean();
    Ledger ledger = new Ledger();
    GraphBuilder builder = new GraphBuilder(size, weighted, ledger);
    Map<Long, List<Double>> parallel = new TreeMap<>();
    int added = random.nextInt(100);
    for (int i = 0; i < added; i++) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      double weight = weighted ? random.nextInt(4) * random.nextDouble() : 1;
      if (random.nextInt(20) == 0) {
        builder.reserve(random.nextInt(2 * added));
      }
      builder.addEdge(u, v, weight);
      if (u != v && weight > 0) {
        parallel.computeIfAbsent((long) u << 32 | v, key -> new ArrayList<>()).add(weight);
        parallel.computeIfAbsent((long) v << 32 | u, key -> new ArrayList<>()).add(weight);
      }
    }
    Graph graph = builder.build();
    List<List<Number>> expected = new ArrayList<>();
    parallel.forEach(
        (key, weights) -> {
          double sum = weighted ? weights.stream().sorted().reduce(0.0, Double::sum) : 1;
          expected.add(List.of((int) (key >> 32), key.intValue(), sum));
        });
    assertThat(entries(graph)).isEqualTo(expected);
    assertThat(ledger.held()).isEqualTo(Graph.bytes(size, graph.edgeCount(), weighted));
  }

  @Property(tries = 100, seed = "3")
  void edgesInOrderGiveTheGraphOfTheSameEdgesShuffled(
      @ForAll @IntRange(min = 2, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    boolean weighted = random.nextBoolean();
    List<List<Number>> edges = entries(Shapes.random(size, 3 * size, weighted, random));
    edges.removeIf(entry -> entry.get(0).intValue() > entry.get(1).intValue());
    if (!edges.isEmpty() && random.nextBoolean()) {
      int doubled = random.nextInt(edges.size());
      edges.add(doubled, edges.get(doubled));
    }
    Ledger ledger = new Ledger();
    Graph inOrder = build(size, weighted, edges, ledger);
    assertThat(ledger.held()).isEqualTo(Graph.bytes(size, inOrder.edgeCount(), weighted));
    Collections.shuffle(edges, random);
    Ledger shuffled = new Ledger();
    assertThat(entries(build(size, weighted, edges, shuffled))).isEqualTo(entries(inOrder));
    assertThat(shuffled.held()).isEqualTo(ledger.held());
  }

  @Test
  void aRowTooLongToSortComesOutAscendingToo() {
    int leaves = AdjacencySorter.LONGEST_SORTED + 1;
    GraphBuilder builder = new GraphBuilder(leaves + 1);
    IntStream.range(0, leaves).forEach(i -> builder.addEdge(0, leaves - i));
    Graph star = builder.build();
    assertThat(IntStream.range(star.start(0), star.end(0)).map(star::neighbor).toArray())
        .isEqualTo(IntStream.rangeClosed(1, leaves).toArray());
  }

  @Test
  void reservedRoomIsAnnouncedOnceAndHoldsThatManyEdges() {
    Ledger ledger = new Ledger();
    GraphBuilder builder = new GraphBuilder(101, false, ledger).reserve(100).reserve(50);
    IntStream.rangeClosed(1, 100).forEach(leaf -> builder.addEdge(0, leaf));
    assertThat(ledger.held()).isEqualTo(100L * Long.BYTES);
    assertThat(builder.build().degree(0)).isEqualTo(100);
  }

  private static Graph build(
      int size, boolean weighted, List<List<Number>> edges, Monitor monitor) {
    GraphBuilder builder = new GraphBuilder(size, weighted, monitor);
    for (List<Number> edge : edges) {
      builder.addEdge(edge.get(0).intValue(), edge.get(1).intValue(), edge.get(2).doubleValue());
    }
    return builder.build();
  }

  @Property(tries = 100, seed = "2")
  void aRenumberedGraphIsTheOneThatTheNewNumbersWouldBuild(
      @ForAll @IntRange(min = 2, max = 30) int size, @ForAll long seed) {
    Random random = new Random(seed);
    boolean weighted = random.nextBoolean();
    Graph graph = Shapes.random(size, 3 * size, weighted, random);
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    Renumbering renumbering = new Renumbering(order.stream().mapToInt(node -> node).toArray());
    GraphBuilder builder = new GraphBuilder(size, weighted, Monitor.NONE);
    for (List<Number> entry : entries(graph)) {
      double half = weighted ? entry.get(2).doubleValue() / 2 : 1;
      builder.addEdge(order.indexOf(entry.get(0)), order.indexOf(entry.get(1)), half);
    }
    Ledger ledger = new Ledger();
    assertThat(entries(renumbering.apply(graph, ledger))).isEqualTo(entries(builder.build()));
    assertThat(ledger.peak()).isZero();
    Partition partition = Partition.of(random.ints(size, 0, 5).toArray());
    assertThat(renumbering.undo(renumbering.apply(partition))).isEqualTo(partition);
  }

  @Test
  void aBadEdgeIsRefusedWithItsEnds() {
    GraphBuilder builder = new GraphBuilder(3, true, Monitor.NONE);
    for (double weight : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> builder.addEdge(0, 2, weight))
          .withMessageContaining("(0, 2) weighs " + weight);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge(0, 3))
        .withMessageContaining("(0, 3) is outside");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.addEdge(0, 1, 1e308).addEdge(1, 0, 1e308).build())
        .withMessageContaining("Divide all weights");
  }

  @Test
  void communitiesAreNumberedByFallingSizeThenByLowestNode() {
    assertThat(Partition.of(-7, 900, 3, 3, 900, 1, 1, 1).byFallingSize().toArray())
        .containsExactly(3, 1, 2, 2, 1, 0, 0, 0);
  }

  static List<List<Number>> entries(Graph graph) {
    List<List<Number>> entries = new ArrayList<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        entries.add(List.of(node, graph.neighbor(entry), graph.weight(entry)));
      }
    }
    return entries;
  }

  @Test
  void aBuilderThatHasBuiltRefusesToGoOn() {
    GraphBuilder builder = new GraphBuilder(2).addEdge(0, 1);
    builder.build();
    assertThatIllegalStateException().isThrownBy(builder::build).withMessageContaining("once");
    assertThatIllegalStateException().isThrownBy(() -> builder.addEdge(0, 1));
  }
}
