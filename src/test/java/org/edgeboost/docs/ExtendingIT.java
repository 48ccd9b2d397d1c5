package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.edgeboost.demo.KarateClub;
import org.edgeboost.server.Distribution;
import org.edgeboost.server.PluginJar;
import org.edgeboost.server.RealServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Record;

/** Runs the Java of docs/library.md: its program, and its plug-ins from a jar beside ours. */
class ExtendingIT {
  private static final Page PAGE = Page.of(Path.of("docs/library.md"));
  private static final Pattern CLASS = Pattern.compile("public class (\\w+)");
  private static final Pattern SERVICE = Pattern.compile("echo (\\S+) > \\S+/services/(\\S+)");

  @TempDir Path folder;

  @Test
  void theProgramPrintsWhatThePageShows() throws Exception {
    Path source =
        Files.writeString(folder.resolve("Example.java"), PAGE.blocks("java").get(0).code());
    String java = Distribution.current().java().toString();
    Process program =
        new ProcessBuilder(java, "-cp", System.getProperty("edgeboost.jar"), source.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(PAGE.blocks("text").get(0).code());
  }

  @Test
  void theExampleIsSelectedByNameInARealServer() throws Exception {
    try (RealServer server = RealServer.builder().plugin(compileExample()).start()) {
      KarateClub.load(server.driver());

      String call = blocksStartingWith("CALL", "text").get(0).code();
      Map<Integer, Integer> community =
          server.query(call + " RETURN node.id, communityId").stream()
              .collect(Collectors.toMap(row -> row.get(0).asInt(), row -> row.get(1).asInt()));
      assertThat(community).hasSize(34);
      assertThat(community.get(1)).isEqualTo(community.get(2)).isNotEqualTo(community.get(34));

      // Member 17 sees only 6 and 7, which follow 1: no built-in detector leaves it alone.
      Record alone =
          server
              .query(
                  """
                  CALL edgeboost.stream({detector: 'LEADERS', iterations: 1, imputationRatio: 0,
                      consensus: 'threshold'}) YIELD node, confidence WHERE node.id = 17
                  RETURN confidence""")
              .get(0);
      assertThat(alone.get(0).asDouble()).isZero();

      // Member 12 knows only member 1, who has 16 friends.
      List<Record> scores =
          server.query(
              """
              CALL edgeboost.links.stream({linkPredictor: 'resourceAllocation'})
              YIELD source, score WHERE source.id = 12 RETURN DISTINCT score""");
      assertThat(scores).extracting(row -> row.get(0).asDouble()).containsExactly(1 / 16.0);
    }
  }

  /** Compiles against the built jar alone, and lists the services as the page's commands do. */
  private PluginJar compileExample() throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-cp", System.getProperty("edgeboost.jar"), "-d", "" + folder));
    for (Page.Block block : blocksStartingWith("package", "java")) {
      String name = CLASS.matcher(block.code()).results().findFirst().orElseThrow().group(1);
      arguments.add(Files.writeString(folder.resolve(name + ".java"), block.code()).toString());
    }
    String[] command = arguments.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, command)).isZero();

    PluginJar jar = new PluginJar();
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      for (MatchResult line : SERVICE.matcher(PAGE.blocks("sh").get(0).code()).results().toList()) {
        add(jar, loader.loadClass(line.group(2)), loader.loadClass(line.group(1)));
      }
    }
    return jar;
  }

  private static List<Page.Block> blocksStartingWith(String start, String language) {
    return PAGE.blocks(language).stream().filter(block -> block.code().startsWith(start)).toList();
  }

  private static <S> void add(PluginJar jar, Class<S> service, Class<?> provider) {
    jar.addService(service, provider.asSubclass(service));
  }
}
