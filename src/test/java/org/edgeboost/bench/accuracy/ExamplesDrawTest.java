package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class ExamplesDrawTest {
  private final Network network = Lfr.of(600, 0.3).generate(1);
  private final Partition truth = network.truth();
  private final Examples examples = new Examples(network, 1);

  @Test
  void theKnownNodesAreNotScored() {
    int[] wrongOnKnown =
        IntStream.range(0, 600)
            .map(node -> examples.knownGroup(node) == null ? truth.community(node) : -1)
            .toArray();

    assertThat(IntStream.of(wrongOnKnown).filter(label -> label < 0)).hasSize(30);
    assertThat(examples.amiOnUnknown(Partition.of(wrongOnKnown))).isEqualTo(1);
  }

  @Test
  void aHundredEdgesAreJudgedTruly() {
    assertThat(examples.judged())
        .hasSize(100)
        .doesNotHaveDuplicates()
        .allMatch(
            edge ->
                edge.same() == (truth.community(edge.first()) == truth.community(edge.second())));
  }
}
