package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MisplacedTest {
  @Test
  void aTieCountsHalf() {
    double[] confidences = {1.0, 0.6, 0.6, 0.2, 0.0};

    assertThat(Misplaced.auc(IntStream.range(0, 4), node -> node < 2, node -> confidences[node]))
        .isEqualTo(3.5 / 4);
  }
}
