package org.edgeboost.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Keeps the benchmark in step with the procedures. Its times on such small graphs mean nothing. */
class SpeedBenchmarkIT {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

  private String run(String... options) {
    Main.run(List.of(options), Optional.empty(), out);
    return printed.toString(StandardCharsets.UTF_8);
  }

  @Test
  void printsTheChosenSectionsAndComparesLikeWithLike() {
    String report = run("gds", "louvain", "phases", "writing", "--shrink=400", "--rounds=2");

    assertThat(report)
        .contains("### Our Louvain alone", "| generated-320 | clustering |", "### Targets")
        .contains("| generated-320 | edgeboost, iterations: 10 |")
        .containsPattern("(?s)### Phases.*### Phases")
        .doesNotContain("### Threads")
        .containsPattern("\\| GDS \\| 640 \\| ([\\d,]+) .*\\R\\| edgeboost.run \\| 640 \\| \\1 ");
  }

  @Test
  void theWholeJobRunsTwiceBesideThatOfGds() {
    assertThat(run("job", "--shrink=400"))
        .contains(
            "| generated-320 | gds.graph.project, gds.leiden.write |",
            "| generated-320 | edgeboost.run again |",
            "| generated-320: a bare run completes twice in 4 GB | true | true | yes |");
  }

  @Test
  void featuresAreTimedBesideThePipelineOfGds() {
    assertThat(run("features", "--shrink=400"))
        .contains(
            "| generated-320 | 128 | gds.fastRP, gds.knn, gds.leiden |",
            "| generated-320: the embedding of 1536 is used | true | true | yes |");
  }

  @Test
  void anUnknownSectionIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run("thread"))
        .withMessageContainingAll("'thread'", "threads", "--shrink=N");
  }

  @Test
  void aMissedTargetStandsOut() {
    Report report = new Report(out);
    report.atMost("fast", 1.0 / 3, 0.25);
    report.atMost("slow", 10, 10.5);
    report.atLeast("few", 1.6, 1.5);
    report.targets();

    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .contains(
            "| fast | at most 0.33 | 0.25 | yes |",
            "| slow | at most 10 | 10.50 | **no** |",
            "| few | at least 1.6 | 1.50 | **no** |");
  }
}
