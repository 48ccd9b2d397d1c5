package org.edgeboost.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private final Network path =
      Network.of(
          "path",
          4,
          new long[] {Pair.of(0, 1), Pair.of(1, 2), Pair.of(2, 3)},
          new double[] {1, 2, 4},
          List.of(new int[] {0, 3}, new int[] {2}));

  @Test
  void onlyLabelledNodesAreScored() {
    assertThat(path.labelledTruth()).isEqualTo(Partition.of(0, 1, 0));
    assertThat(path.labelledPart(Partition.of(0, 1, 2, 2))).isEqualTo(Partition.of(0, 1, 1));
  }

  @Test
  void aNodeInTwoGroupsIsNotScored() {
    Network circles =
        Network.of("circles", 3, new long[0], null, List.of(new int[] {0, 1}, new int[] {1}));
    assertThatIllegalStateException().isThrownBy(circles::truth);
    assertThat(circles.labelledTruth()).isEqualTo(Partition.of(0));
  }

  @Test
  void chosenEdgesKeepTheirWeights() {
    Graph graph = path.withEdges(new int[] {2, 0}).weightedGraph();
    assertThat(IntStream.range(0, 4).mapToDouble(graph::strength))
        .containsExactly(1.0, 1.0, 4.0, 4.0);
  }

  @Test
  void renumberingMovesEdgesAndGroupsAlike() {
    Network moved = path.renumbered(new int[] {1, 2, 3, 0});
    assertThat(IntStream.range(0, 4).mapToDouble(moved.weightedGraph()::strength))
        .containsExactly(4.0, 1.0, 3.0, 6.0);
    assertThat(moved.groups()).containsExactly(new int[] {1, 0}, new int[] {3});
  }
}
