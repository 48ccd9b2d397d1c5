package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.edgeboost.demo.internal.Refusal;

/** However a file is cut or garbled, it gives a sound graph or a clear refusal. */
class GarbledFilesTest {
  private static final byte[] SIGNS = "\n\n\t ,;\"'#%*[]{}<>&-.:0123456789eE".getBytes(UTF_8);
  private static final String NODES =
      "id,age,tags,vector,:LABEL\na,30,x;y,\"[0.5, 1]\",P\nb,2.5,\"['z']\",\"[1, 2]\",Q\n";

  private final List<byte[]> samples = new ArrayList<>();
  private Path folder;

  @BeforeProperty
  void collectSamples() throws IOException {
    folder = Files.createTempDirectory("edgeboost-garbled-");
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/files"))) {
      for (Path file : files.sorted().toList()) {
        samples.add(Files.readAllBytes(file));
      }
    }
    FormatsTest.SAVED.forEach(text -> samples.add(text.getBytes(UTF_8)));
    samples.add(Packing.zip("a.gml", FormatsTest.SAVED.get(3), "README", "x"));
    samples.add(Packing.tar("out.a", "1 2\n2 3\n"));
    samples.add(Packing.compress("gz", Packing.tar("out.a", "1 2\n2 3\n")));
    samples.add(Packing.compress("bzip2", samples.get(0)));
  }

  @AfterProperty
  void removeFolder() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Property(tries = 2000, seed = "17")
  void aGraphIsSoundOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = garbled(samples.get(random.nextInt(samples.size())), random);
    try {
      EdgeList list = new Reading(folder).bytes("edges", bytes);

      assertThat(list.names()).doesNotHaveDuplicates().doesNotContain("");
      assertThat(list.edges())
          .isNotEmpty()
          .allMatch(edge -> list.names().containsAll(List.of(edge.source(), edge.target())))
          .allMatch(edge -> Double.isFinite(edge.weight()) && edge.weight() >= 0);
    } catch (Refusal refusal) {
      assertClear(refusal);
    }
  }

  @Property(tries = 500, seed = "17")
  void aTableOfNodesIsSoundOrRefused(@ForAll long seed) {
    try {
      NodeTable table =
          new Reading(folder).nodes(garbled(NODES.getBytes(UTF_8), new Random(seed)), "a", "b");

      assertThat(table.nodes().keySet()).containsAnyOf("a", "b").doesNotContain("");
    } catch (Refusal refusal) {
      assertClear(refusal);
    }
  }

  /** XML and GML end in a closing mark, so a cut one must never pass for a smaller graph. */
  @Property(tries = 300, seed = "17")
  void aCutFileWithAnEndMarkIsRefused(@ForAll long seed) {
    Random random = new Random(seed);
    String text = FormatsTest.SAVED.get(random.nextInt(5)).strip();
    String cut = text.substring(0, 60 + random.nextInt(text.length() - 60));

    assertThatThrownBy(() -> new Reading(folder).text(cut)).isInstanceOf(Refusal.class);
  }

  private static void assertClear(Refusal refusal) {
    assertThat(refusal.getMessage())
        .hasSizeBetween(20, 500)
        .doesNotContain("Exception", "java.", "null", "\n");
  }

  private static byte[] garbled(byte[] sample, Random random) {
    byte[] bytes = sample.clone();
    for (int faults = 1 + random.nextInt(3); faults > 0 && bytes.length > 0; faults--) {
      int at = random.nextInt(bytes.length);
      byte[] before = Arrays.copyOf(bytes, at);
      byte[] after = Arrays.copyOfRange(bytes, at, bytes.length);
      switch (random.nextInt(6)) {
        case 0 -> bytes = before;
        case 1 -> bytes[at] = (byte) random.nextInt(256);
        case 2 -> bytes[at] = SIGNS[random.nextInt(SIGNS.length)];
        case 3 -> bytes = ArrayUtils.insert(at, bytes, SIGNS[random.nextInt(SIGNS.length)]);
        case 4 ->
            bytes =
                ArrayUtils.addAll(
                    before, ArrayUtils.subarray(after, 1 + random.nextInt(20), after.length));
        default ->
            bytes = ArrayUtils.insert(at, bytes, ArrayUtils.subarray(after, 0, random.nextInt(40)));
      }
    }
    return bytes;
  }
}
