package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.edgeboost.Consensus;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Settings;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;

class BenchmarkTest {
  @Test
  void aReplayGivesWhatARunWithThoseSettingsGives() {
    Graph graph = Lfr.of(300, 0.45).generate(1).withMissing(0.3).graph();
    Replay replay = new Replay(graph, Settings.builder().iterations(20));

    assertThat(replay.threshold(10, OptionalDouble.empty()).byFallingSize())
        .isEqualTo(run(graph, Settings.builder().consensus(Consensus.THRESHOLD)));
    assertThat(replay.threshold(10, OptionalDouble.of(0.7)).byFallingSize())
        .isEqualTo(run(graph, Settings.builder().threshold(0.7)));
  }

  @Test
  void aSectionWithoutItsGraphsSaysSo() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Main.run(
        List.of("ego"), Optional.empty(), new PrintStream(printed, true, StandardCharsets.UTF_8));
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("ego networks: left out");
  }

  @Test
  void anUnknownOptionIsRefusedBeforeAnySectionRuns() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Main.run(List.of("suites", "--seeds=0"), Optional.empty(), System.out))
        .withMessageContainingAll("'0' is not from 1", "[--seeds=N]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Main.run(List.of("suites", "suite"), Optional.empty(), System.out))
        .withMessageContainingAll("'suite'", "histograms");
  }

  private static Partition run(Graph graph, Settings.Builder settings) {
    return EdgeBoost.run(graph, settings.iterations(10).build()).communities();
  }
}
