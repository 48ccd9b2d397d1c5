package org.edgeboost.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.edgeboost.build.Checkout;
import org.edgeboost.build.Maven;
import org.edgeboost.build.Maven.Outcome;
import org.edgeboost.docs.Page;
import org.edgeboost.server.Distribution;
import org.edgeboost.server.StockJvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The demo from start to end. Two tests run Maven, as a user does, and the others save its start.
 */
class DemoIT {
  private static final String COLOUR_CODE = "\u001B";
  private static final String WARNING = "Warning: this graph splits no better than a random one";

  @TempDir Path folder;

  /** Runs the demo in a JVM of its own, with the options as {@link Launcher} passes them on. */
  private static Outcome demo(String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Distribution.current().java().toString());
    command.addAll(StockJvm.OPTIONS);
    command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", Demo.class.getName()));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process demo = builder.start();
    String output = new String(demo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(demo.onExit().join().exitValue(), output);
  }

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

    Outcome demo = demo("edges=" + edges, "out=" + out);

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
  void triesFeaturesLevelsAndSizesWithoutAServer() throws IOException {
    // Two cliques of five, a lone pair, and a newcomer whom only the table knows.
    StringBuilder edges = new StringBuilder("source,target\nx,y\n");
    StringBuilder nodes = new StringBuilder("name,team,tags\nnew,b,q;r\n");
    for (String team : List.of("a", "b")) {
      for (int u = 0; u < 5; u++) {
        nodes.append(team + u + "," + team + (team.equals("a") ? ",o;p\n" : ",q;r\n"));
        for (int v = 0; v < u; v++) {
          edges.append(team + u + "," + team + v + "\n");
        }
      }
    }
    Path out = folder.resolve("out.csv");

    Outcome demo =
        demo(
            "edges=" + Files.writeString(folder.resolve("edges.csv"), edges),
            "nodes=" + Files.writeString(folder.resolve("nodes.csv"), nodes),
            "config={featureProperties: ['team', 'tags'], featureWeight: 0.5, minCommunitySize: 3, includeIntermediateCommunities: true}",
            "out=" + out);

    assertThat(demo.output())
        .contains("Source: column 1", "as above: 2 communities of 6, 5 nodes", "leave 2 nodes out");
    assertThat(Files.readAllLines(out))
        .hasSize(12)
        .anyMatch(row -> row.startsWith("\"new\",0,"))
        .anyMatch(row -> row.startsWith("\"b0\",0,"));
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

    Outcome demo = demo("edges=" + edges);

    assertThat(demo.output()).contains("surest first", WARNING);
    assertThat(demo.status()).isZero();
  }

  @Test
  void aBrokenFileEndsInOneLineAndKeepsTheEarlierResult() throws IOException {
    Path edges = Files.writeString(folder.resolve("edges.csv"), "1,2,1\n2,3,heavy\n");
    Path out = Files.writeString(folder.resolve("out.csv"), "earlier");

    Outcome demo = demo("edges=" + edges, "out=" + out);

    assertThat(demo.output().lines()).last().asString().contains("Line 2: the weight \"heavy\"");
    assertThat(demo.output()).doesNotContain("ERROR", "Exception", COLOUR_CODE);
    assertThat(demo.status()).isOne();
    assertThat(out).hasContent("earlier");
  }
}
