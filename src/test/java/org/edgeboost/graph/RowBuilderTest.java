package org.edgeboost.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.edgeboost.graph.GraphBuilderTest.entries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RowBuilderTest {
  private static Optional<Graph> build(List<List<Integer>> rows, int mostEdges, Monitor monitor) {
    RowBuilder builder = new RowBuilder(rows.size(), mostEdges, monitor);
    for (List<Integer> row : rows) {
      row.forEach(builder::add);
      builder.endRow();
    }
    return builder.build();
  }

  @Property(tries = 300, seed = "1")
  void buildsWhatTheEdgesWouldInAnyOrderWithLoopsAndParallelEdges(
      @ForAll @IntRange(min = 1, max = 20) int size, @ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> rows = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    GraphBuilder twin = new GraphBuilder(size);
    int added = random.nextInt(2 * size);
    for (int i = 0; i < added; i++) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      rows.get(u).add(v);
      rows.get(v).add(u);
      twin.addEdge(u, v);
    }
    if (random.nextBoolean()) {
      rows.forEach(Collections::sort);
    }
    Ledger ledger = new Ledger();
    Graph graph = build(rows, added, ledger).orElseThrow();
    assertThat(entries(graph)).isEqualTo(entries(twin.build()));
    assertThat(ledger.held()).isEqualTo(Graph.bytes(size, graph.edgeCount(), false));
    assertThat(ledger.peak()).isLessThanOrEqualTo(GraphBuilder.peakBytes(2 * size, added, false));
  }

  @Test
  void rowsThatAreNoUndirectedGraphGiveNothingAndHoldNothing() {
    List<List<List<Integer>>> broken =
        List.of(
            List.of(List.of(1), List.of()),
            List.of(List.of(1), List.of(2), List.of(0)),
            List.of(List.of(3), List.of(2), List.of(0), List.of(1)),
            List.of(List.of(1, 1), List.of(0)),
            List.of(List.of(-1), List.of(7)),
            List.of(List.of(1, 2), List.of(0, 2), List.of(0, 1)));
    for (List<List<Integer>> rows : broken) {
      Ledger ledger = new Ledger();
      assertThat(build(rows, 2, ledger)).as("%s", rows).isEmpty();
      assertThat(ledger.held()).isZero();
    }
  }

  @Test
  void misuseIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new RowBuilder(3, -1, Monitor.NONE))
        .withMessageContaining("not 3 and -1");
    RowBuilder builder = new RowBuilder(1, 0, Monitor.NONE);
    assertThatIllegalStateException().isThrownBy(builder::build).withMessageContaining("last row");
    builder.endRow();
    assertThat(builder.build()).isPresent();
    assertThatIllegalStateException().isThrownBy(builder::build).withMessageContaining("once");
  }
}
