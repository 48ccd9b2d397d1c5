package org.edgeboost.bench.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.edgeboost.graph.Partition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetsTest {
  @TempDir Path folder;

  @Test
  void readsAGraphWithItsGroupsAndKeepsEveryNodeWhenEdgesGoMissing() throws IOException {
    Path graph = Files.createDirectories(folder.resolve("real/tiny"));
    Files.writeString(graph.resolve("edges.csv"), "source,target,weight\n30,100,2.5\n7,30,1\n");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(graph.resolve("truth.csv.gz")))) {
      out.write("node,community\n7,a\n8,b\n30,a\n100,b\n".getBytes(StandardCharsets.UTF_8));
    }

    Network network = new Datasets(folder).suite("real").get(0);
    Network half = network.withMissing(0.5);

    assertThat(network.name()).isEqualTo("real/tiny");
    assertThat(network.truth()).isEqualTo(Partition.of(0, 1, 0, 1));
    assertThat(network.weightedGraph().strength(2)).isEqualTo(3.5);
    assertThat(half.nodeCount()).isEqualTo(4);
    assertThat(half.graph().adjacent(2, 3)).isTrue();
    assertThat(half.graph().adjacent(0, 2)).isFalse();
  }

  @Test
  void relationshipsKeepTheirDirectionAndType() throws IOException {
    Path graph = Files.createDirectories(folder.resolve("typed"));
    Files.writeString(graph.resolve("edges.csv"), "source,target,type,weight\n30,7,A,2\n7,9,B,1\n");
    Datasets datasets = new Datasets(folder);

    assertThat(datasets.relationships(datasets.read("typed")))
        .containsExactly(
            new Datasets.Relationship(2, 0, "A", 2), new Datasets.Relationship(0, 1, "B", 1));
  }

  @Test
  void namesTheRowThatCannotBeRead() throws IOException {
    Path graph = Files.createDirectories(folder.resolve("bad"));
    Files.writeString(graph.resolve("edges.csv"), "source,target\n1,2\n3,x\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Datasets(folder).read("bad"))
        .withMessageContainingAll("Row 2", "edges.csv", "\"x\"");
  }
}
