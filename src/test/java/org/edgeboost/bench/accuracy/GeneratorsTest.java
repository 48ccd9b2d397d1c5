package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Test
  void aPointIsJoinedToItsNearestAndToThoseWhoseNearestItIs() {
    double[][] points = {{0, 0}, {0, 1}, {0, 3}, {4, 3}, {9, 3}};
    assertThat(Clouds.nearest(points, 2))
        .containsExactly(
            Pair.of(0, 1),
            Pair.of(0, 2),
            Pair.of(1, 2),
            Pair.of(1, 3),
            Pair.of(2, 3),
            Pair.of(2, 4),
            Pair.of(3, 4));
  }

  @Test
  void distantCloudsAreTheComponents() {
    Network network = new Clouds(120, 3, 4, 100, 8, true).generate(1);
    assertThat(Partition.components(network.graph(), Monitor.NONE)).isEqualTo(network.truth());
    assertThat(network.weight(0)).isStrictlyBetween(0.0, 1.0);
  }

  @Test
  void itemsLinkOnlyToOtherLabelsAndLeaveTheirTopicOnlyByMixing() {
    List<Catalogue.Label> labels = List.of(new Catalogue.Label(30, 3), new Catalogue.Label(3, 1));
    Network pure = new Catalogue(60, 3, 0, labels).generate(1);
    Network mixed = new Catalogue(60, 3, 0.5, labels).generate(1);

    assertThat(pure.nodeCount()).isEqualTo(93);
    assertThat(IntStream.range(0, mixed.edgeCount()))
        .allMatch(edge -> mixed.source(edge) < 60 && mixed.target(edge) >= 60);
    assertThat(componentsOfItems(pure)).isEqualTo(pure.labelledTruth());
    assertThat(componentsOfItems(mixed).communityCount()).isEqualTo(1);
  }

  private static Partition componentsOfItems(Network network) {
    return network.labelledPart(Partition.components(network.graph(), Monitor.NONE));
  }
}
