package org.edgeboost.bench.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.edgeboost.bench.data.Datasets;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  @TempDir Path folder;

  @Test
  void aTypedGraphKeepsItsWeightsAndIsScoredOnItsLabelledNodes() throws IOException {
    Case input = inputs("typed").suite("typed").cases().get(0);

    assertThat(input.graph().strength(4)).isEqualTo(5);
    assertThat(input.score(Partition.of(0, 0, 1, 1, 1, 2)).ami()).isEqualTo(1);
    assertThat(input.score(Partition.of(0, 1, 0, 1, 0, 1)).ami()).isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void aRealGraphLosesItsWeightsAndSomeEdges() throws IOException {
    Inputs inputs = inputs("real");
    List<Case> cases = inputs.suite("real").cases();

    assertThat(cases).extracting(input -> input.network().edgeCount()).containsExactly(4, 3, 2);
    assertThat(cases.get(0).graph().strength(4)).isEqualTo(2);
    assertThat(inputs.suite("real").cases()).isEqualTo(cases);
  }

  private Inputs inputs(String suite) throws IOException {
    Path graph = Files.createDirectories(folder.resolve(suite).resolve("tiny"));
    Files.writeString(
        graph.resolve("edges.csv"),
        "source,target,type,weight\n0,4,BY,2\n1,4,BY,3\n2,5,IN,1\n3,5,IN,1\n");
    Files.writeString(graph.resolve("truth.csv"), "node,community\n0,a\n1,a\n2,b\n3,b\n");
    return new Inputs(Optional.of(new Datasets(folder)), 1, 1);
  }
}
