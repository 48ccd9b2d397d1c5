package org.edgeboost.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LfrTest {
  @ParameterizedTest
  @CsvSource({"0.1, 10, 50, 10, 50", "0.5, 10, 50, 10, 50", "0.3, 24, 90, 40, 200"})
  void aGraphHasItsSettings(double mixing, double mean, int max, int minSize, int maxSize) {
    Network network = new Lfr(8000, mixing, mean, max, minSize, maxSize).generate(1);
    Graph graph = network.graph();
    Partition truth = network.truth();
    double leaving =
        IntStream.range(0, network.edgeCount())
            .filter(e -> truth.community(network.source(e)) != truth.community(network.target(e)))
            .count();

    assertThat(graph.edgeCount()).as("distinct edges").isEqualTo(network.edgeCount());
    assertThat(2.0 * graph.edgeCount() / 8000).isCloseTo(mean, within(0.05 * mean));
    assertThat(IntStream.range(0, 8000).map(graph::degree).max().orElseThrow())
        .isBetween(max * 9 / 10, max);
    assertThat(leaving / graph.edgeCount()).isCloseTo(mixing, within(0.015));
    assertThat(network.groups()).allMatch(g -> g.length >= minSize && g.length <= maxSize);
    assertThat(IntStream.range(1, 8000).filter(v -> truth.community(v) == truth.community(v - 1)))
        .as("consecutive nodes in one community")
        .hasSizeLessThan(240);
  }

  @Test
  void aSeedGivesOneGraph() {
    assertThat(targets(5)).isEqualTo(targets(5)).isNotEqualTo(targets(6));
  }

  private static int[] targets(long seed) {
    Network network = Lfr.of(300, 0.3).generate(seed);
    return IntStream.range(0, network.edgeCount()).map(network::target).toArray();
  }
}
