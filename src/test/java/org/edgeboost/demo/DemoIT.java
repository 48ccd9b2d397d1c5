package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.edgeboost.build.Checkout;
import org.edgeboost.build.Maven;
import org.edgeboost.build.Maven.Outcome;
import org.edgeboost.docs.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's commands, through Maven. */
class DemoIT {
  private static final String COLOUR_CODE = "\u001B";
  private static final String WARNING = "Warning: this graph splits no better than a random one";

  @TempDir Path folder;

  @Test
  void printsWhatTheDocsShowAndLeavesNothingBehind() {
    Outcome demo = Maven.run(Checkout.folder(), "-Pdemo", "-Djava.io.tmpdir=" + folder);

    String shown = Page.of(Path.of("docs/demo.md")).blocks("text").get(0).code();
    assertThat(demo.output())
        .containsIgnoringNewLines(shown)
        .doesNotContain("ERROR", "Exception", WARNING);
    assertThat(demo.output()).as("output that is no terminal").doesNotContain(COLOUR_CODE);
    assertThat(demo.status()).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void savesTheCommunitiesOfAWeightedListFromASpreadsheet() throws IOException {
    // A complete graph, so that only the weights can tell the two groups apart.
    List<String> names = List.of("=1+1", "007", "Zoë", "Ann", "Bo", "Lee, Cy", "Di", "O'Neil");
    StringBuilder text = new StringBuilder("Our team\r\n\r\nFrom;To;Weight\r\n");
    for (int u = 0; u < names.size(); u++) {
      for (int v = 0; v < u; v++) {
        text.append(
            names.get(u) + ";" + names.get(v) + (u / 4 == v / 4 ? ";9,5" : ";0,1") + "\r\n");
      }
    }
    Path edges = Files.writeString(folder.resolve("our team.csv"), text, StandardCharsets.UTF_16);
    Path out = folder.resolve("out.csv");

    Outcome demo = Maven.run(Checkout.folder(), "-Pdemo", "-Dedges=" + edges, "-Dout=" + out);

    assertThat(demo.output()).contains("8 nodes, 28 edges, 2 communities", "Saved 8 nodes");
    assertThat(demo.status()).isZero();
    assertThat(Files.readAllLines(out))
        .containsExactly(
            "\uFEFFnode,community,confidence",
            "\"Bo\",0,1.0000",
            "\"Di\",0,1.0000",
            "\"O'Neil\",0,1.0000",
            "\"Lee, Cy\",0,1.0000",
            "\"'007\",1,1.0000",
            "\"Ann\",1,1.0000",
            "\"Zoë\",1,1.0000",
            "\"'=1+1\",1,1.0000");
  }

  @Test
  void aNearMissOfAnOptionIsAnError() {
    Outcome demo = Maven.run(Checkout.folder(), "-Pdemo", "-Dedge=cypher/edges.csv");

    assertThat(demo.output().strip())
        .isEqualTo("The demo has no option -Dedge. Did you mean -Dedges?");
    assertThat(demo.status()).isOne();
  }

  @Test
  void warnsOfAGraphWithoutStructure() throws IOException {
    Random random = new Random(1);
    List<String> rows =
        Stream.generate(() -> random.nextInt(300) + "," + random.nextInt(300)).limit(900).toList();
    Path edges = Files.write(folder.resolve("random.csv"), rows);

    Outcome demo = Maven.run(Checkout.folder(), "-Pdemo", "-Dedges=" + edges);

    assertThat(demo.output()).contains("surest first", WARNING);
    assertThat(demo.status()).isZero();
  }

  @Test
  void aBrokenFileEndsInOneLineAndKeepsTheEarlierResult() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges.csv"), "1,2,1\n2,3,heavy\n");
    Path out = Files.writeString(folder.resolve("out.csv"), "earlier");

    Outcome demo = Maven.run(Checkout.folder(), "-Pdemo", "-Dedges=" + edges, "-Dout=" + out);

    assertThat(demo.output().lines()).last().asString().contains("Line 2: the weight \"heavy\"");
    assertThat(demo.output()).doesNotContain("ERROR", "Exception", COLOUR_CODE);
    assertThat(demo.status()).isOne();
    assertThat(out).hasContent("earlier");
  }
}
