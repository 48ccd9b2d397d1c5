package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class BandsTest {
  @Test
  void countsRunsAlikeAndLeavesOutNodesWithoutEdges() {
    Bands bands = new Bands();
    double[] confidences = {1, 0.95, 0.5, 0.96, 0};
    bands.add(
        Networks.of(5, "0-1 1-2 2-3").graph(),
        Partition.of(0, 0, 1, 1, 1),
        Partition.of(0, 0, 0, 1, 2),
        node -> confidences[node]);
    bands.add(Networks.of(2, "0-1").graph(), Partition.of(0, 0), Partition.of(0, 0), node -> 0.4);

    assertThat(bands.shareOfNodes(0)).isZero();
    assertThat(bands.shareRight(0)).isNaN();
    assertThat(Bands.name(2)).isEqualTo("0.40 to 0.60");
    assertThat(bands.shareOfNodes(2)).isEqualTo(0.625);
    assertThat(bands.shareRight(2)).isEqualTo(0.8);
    assertThat(bands.meanConfidence(2)).isCloseTo(0.42, within(1e-12));
    assertThat(bands.shareOfNodes(Bands.COUNT - 1)).isEqualTo(0.375);
    assertThat(bands.shareRight(Bands.COUNT - 1)).isEqualTo(1);
  }
}
