package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.junit.jupiter.api.Test;

class LossTest {
  @Test
  void aCrawlTakesAllEdgesOfNearerNodesFirst() {
    Network network = Networks.of(8, "2-3 6-7 4-6 0-1 3-4 1-2 1-3 4-5");
    assertThat(Networks.edgesOf(Loss.byCrawl(network, 0.375))).isEqualTo("2-3 1-2 3-4 1-3 0-1");
  }

  @Test
  void aCrawlThatRunsDryStartsAgain() {
    Network network = Networks.of(7, "0-1 4-5 2-3 5-6");
    assertThat(Networks.edgesOf(Loss.byCrawl(network, 0.25))).isEqualTo("0-1 4-5 5-6");
  }

  @Test
  void aCapTakesFromTheHub() {
    Network network = Networks.of(8, "0-1 0-2 0-3 0-4 0-5 1-2 6-7 3-4");
    assertThat(Networks.edgesOf(Loss.byCap(network, 0.375))).isEqualTo("0-1 6-7 3-4 0-2 1-2");
  }

  @Test
  void bothKeepAsManyDistinctEdgesAsRandomLoss() {
    Network network = Lfr.of(300, 0.3).generate(1);
    for (double share : List.of(0.0, 0.4, 1.0)) {
      int wanted = network.withMissing(share).edgeCount();
      assertThat(Loss.byCrawl(network, share).graph().edgeCount()).isEqualTo(wanted);
      assertThat(Loss.byCap(network, share).graph().edgeCount()).isEqualTo(wanted);
    }
  }
}
