package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.edgeboost.docs.Page.Block;
import org.edgeboost.server.Server;
import org.junit.jupiter.api.function.Executable;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** Runs Cypher blocks in order, and compares a table directly after a block with its result. */
public final class Examples {
  /** A block of this one comment stands for a script, so that no page needs a copy of it. */
  private static final Pattern SCRIPT = Pattern.compile("// (cypher/\\S+\\.cypher)\\s*");

  private Examples() {}

  /**
   * The scripts of docs/tour.md, on a server that has the karate club as its first nodes and
   * cypher/ as its import folder. The last one adds members, which have no faction.
   */
  public static void checkTour(Server server, boolean hasGds) {
    Page page = Page.of(Path.of("docs/tour.md"));
    List<Block> scripts =
        page.blocks("cypher").stream()
            .filter(block -> SCRIPT.matcher(block.code()).matches())
            .filter(block -> hasGds || !needsGds(block))
            .toList();
    assertThat(scripts).hasSizeGreaterThan(7);
    check(server, page, scripts);
  }

  static void check(Server server, Page page, List<Block> blocks) {
    List<Executable> comparisons = new ArrayList<>();
    for (Block block : blocks) {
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
    assertAll(comparisons);
  }

  static boolean needsGds(Block block) {
    return code(block).contains("gds.");
  }

  static String code(Block block) {
    Matcher script = SCRIPT.matcher(block.code());
    try {
      return script.matches() ? Files.readString(Path.of(script.group(1))) : block.code();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
