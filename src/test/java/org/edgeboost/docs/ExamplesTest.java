package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.demo.Tour;
import org.edgeboost.docs.Page.Block;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * Runs the Cypher blocks of each page in order, on the karate club, and compares a table directly
 * after a block with its result. {@code -Dpage=docs/gds.md} runs one page.
 */
class ExamplesTest {
  /** A block of this one comment stands for a script, so that no page needs a copy of it. */
  private static final Pattern SCRIPT = Pattern.compile("// (cypher/\\S+\\.cypher)\\s*");

  static Stream<Named<Page>> pages() throws IOException {
    String only = System.getProperty("page", "");
    return Page.all().stream()
        .filter(page -> only.isEmpty() || page.file().endsWith(only))
        .filter(page -> !page.blocks("cypher").isEmpty())
        .map(page -> Named.of(page.file().toString(), page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndGiveThePrintedResults(Page page) throws IOException {
    List<Executable> comparisons = new ArrayList<>();
    // A server for each page: Neo4j reuses the ids of deleted nodes, and results follow their
    // order.
    try (Embedded server = serverFor(page)) {
      KarateClub.load(server.driver());
      for (Block block : page.blocks("cypher")) {
        String place = page.file() + ":" + block.line();
        try {
          List<Record> result = Script.run(server, code(block));
          comparisons.add(
              () ->
                  assertTrue(
                      block.table().isEmpty() || Printed.matches(block.table(), result),
                      () -> place + " gives another result:\n" + Printed.table(result) + "\n"));
        } catch (Neo4jException e) {
          throw new AssertionError(place + " fails: " + e.getMessage(), e);
        }
      }
    }
    assertAll(comparisons);
  }

  @Test
  void everyScriptIsRunByAPage() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("cypher"))) {
      List<String> scripts =
          files
              .map(file -> file.getFileName().toString())
              // Step 0 is how every page gets its graph.
              .filter(name -> name.endsWith(".cypher") && !name.startsWith("0-"))
              .map(name -> "// cypher/" + name)
              .toList();

      assertThat(Page.all())
          .flatMap(page -> page.blocks("cypher"))
          .extracting(block -> block.code().strip())
          .containsAll(scripts);
    }
  }

  /** GDS slows the start, so only pages that call it get it. */
  private static Embedded serverFor(Page page) throws IOException {
    Embedded.Builder setup = Embedded.builder().procedures(Plugin.classes());
    for (Block block : page.blocks("cypher")) {
      if (code(block).contains("gds.") || code(block).contains("LOAD CSV")) {
        return Tour.addTo(setup).start();
      }
    }
    return setup.start();
  }

  private static String code(Block block) throws IOException {
    Matcher script = SCRIPT.matcher(block.code());
    return script.matches() ? Files.readString(Path.of(script.group(1))) : block.code();
  }
}
