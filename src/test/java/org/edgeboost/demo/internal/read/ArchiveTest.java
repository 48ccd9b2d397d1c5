package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.edgeboost.demo.internal.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchiveTest {
  private static final String PATH = "1 2\n2 3\n";

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  static Stream<byte[]> packed() throws IOException {
    return Stream.of(
        Packing.compress("bzip2", PATH.getBytes(UTF_8)),
        ArrayUtils.addAll(
            Packing.compress("bzip2", "1 2\n".getBytes(UTF_8)),
            Packing.compress("bzip2", "2 3\n".getBytes(UTF_8))),
        Packing.zip(
            "net/", "", "net/a.txt", PATH, "__MACOSX/net/._a.txt", "x", "readme.html", "<p>"),
        Packing.zip("club.txt", "About the club", "club.edges", PATH),
        Packing.compress("gz", Packing.tar("./a.csv", PATH)),
        Packing.compress(
            "bzip2",
            Packing.tar("k/README.k", "x", "k/meta.k", "x", "k/ent.k.name", "x", "k/out.k", PATH)));
  }

  @ParameterizedTest
  @MethodSource("packed")
  void findsTheGraphWhateverTheFileIsCalled(byte[] bytes) {
    assertThat(Reading.shown(reading.bytes("download", bytes))).isEqualTo("1-2 2-3");
  }

  @Test
  void asksWhichOfSeveralGraphsToRead() throws IOException {
    byte[] zip = Packing.zip("x/a.csv", PATH, "x/b.csv", "7,8\n");

    assertThatThrownBy(() -> reading.bytes("z", zip))
        .hasMessageContainingAll("\"x/a.csv\", \"x/b.csv\"", "-Dentry");
    assertThat(Reading.shown(reading.bytes("z", zip, "entry=b.csv"))).isEqualTo("7-8");
  }

  @Test
  void refusesWhatUnpacksPastTheLimit() throws IOException {
    // Joined streams are one file, so this one of 10 GB costs nothing to make.
    byte[] part = Packing.compress("gz", new byte[10_000_000]);
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 1000; i++) {
      bomb.write(part);
    }
    String large = "1".repeat(20_000_000);

    for (byte[] bytes :
        List.of(
            bomb.toByteArray(),
            Packing.compress("gz", bomb.toByteArray()),
            Packing.zip("a", large, "b", large, "c", large))) {
      assertThatThrownBy(() -> reading.bytes("z", bytes))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("more than 50 MB");
    }
  }

  @Test
  void namesWhatItCannotUnpack() throws IOException {
    byte[] zip = Packing.zip("a.csv", PATH);
    byte[] deep = PATH.getBytes(UTF_8);
    for (int i = 0; i < 6; i++) {
      deep = Packing.compress("gz", deep);
    }
    Map<String, byte[]> faults =
        Map.of(
            "cut short", Arrays.copyOf(zip, zip.length - 30),
            "workbook", Packing.zip("[Content_Types].xml", "<Types/>"),
            "packed as xz", HexFormat.of().parseHex("fd377a585a000004e6d6b446"),
            "times over", deep);

    faults.forEach(
        (message, bytes) ->
            assertThatThrownBy(() -> reading.bytes("z", bytes)).hasMessageContaining(message));
  }

  @Test
  void aTextMayStartLikeAnArchive() {
    assertThat(Reading.shown(reading.text("BZh1,a\na,b\n"))).isEqualTo("BZh1-a a-b");
    assertThat(Reading.shown(reading.text("070701,a\na,b\n"))).isEqualTo("070701-a a-b");
  }
}
