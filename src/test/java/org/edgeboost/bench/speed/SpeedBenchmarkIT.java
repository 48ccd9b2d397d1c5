package org.edgeboost.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Keeps the benchmark in step with the procedures. Its times on such small graphs mean nothing. */
class SpeedBenchmarkIT {
  @Test
  void theChosenSectionsRunAndCompareLikeWithLike() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    Main.run(
        List.of("gds", "writing", "--shrink=400", "--rounds=1"),
        Optional.empty(),
        new PrintStream(printed, true, StandardCharsets.UTF_8));

    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains("| generated-320 | edgeboost, iterations: 10 |")
        .doesNotContain("### Size")
        .containsPattern("\\| GDS \\| 640 \\| ([\\d,]+) .*\\R\\| edgeboost.run \\| 640 \\| \\1 ");
  }
}
