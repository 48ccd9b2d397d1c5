package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.demo.Tour;
import org.edgeboost.docs.Page.Block;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the Cypher blocks of each page in order, on the karate club, and compares a table directly
 * after a block with its result. {@code -Dpage=docs/gds.md} runs one page.
 */
class ExamplesTest {
  static Stream<Named<Page>> pages() throws IOException {
    String only = System.getProperty("page", "");
    return Page.all().stream()
        .filter(page -> only.isEmpty() || page.file().endsWith(only))
        .filter(page -> !page.blocks("cypher").isEmpty())
        .map(page -> Named.of(page.file().toString(), page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesRunAndGiveThePrintedResults(Page page) {
    // A server for each page: Neo4j reuses the ids of deleted nodes, and results follow their
    // order.
    try (Embedded server = serverFor(page)) {
      KarateClub.load(server.driver());
      Examples.check(server, page, page.blocks("cypher"));
    }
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

  /** For several statements, Neo4j Browser shows only a tick each. */
  @Test
  void aBlockWithATableIsOneStatement() throws IOException {
    List<String> several = new ArrayList<>();
    for (Page page : Page.all()) {
      for (Block block : page.blocks("cypher")) {
        if (!block.table().isEmpty() && Script.statements(Examples.code(block)).size() > 1) {
          several.add(page.file() + ":" + block.line());
        }
      }
    }

    assertThat(several).isEmpty();
  }

  /** GDS slows the start, so only pages that call it get it. */
  private static Embedded serverFor(Page page) {
    Embedded.Builder setup = Embedded.builder().procedures(Plugin.classes());
    for (Block block : page.blocks("cypher")) {
      if (Examples.needsGds(block) || Examples.code(block).contains("LOAD CSV")) {
        return Tour.addTo(setup).start();
      }
    }
    return setup.start();
  }
}
