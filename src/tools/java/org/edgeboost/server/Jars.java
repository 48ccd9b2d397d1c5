package org.edgeboost.server;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.edgeboost.graph.Graph;

/** Sorts the jars of a class path by their place in a Maven repository. */
final class Jars {
  private static final Pattern GDS = Pattern.compile("/org/neo4j/gds/");
  private static final Pattern GDS_LIBRARIES =
      Pattern.compile(
          "/(hppc|reflections|jol-core|opencypher|ejml|agrona|stormpot|fastcsv|jackson-dataformat-csv)/");

  /** What our jar must bring along itself, and what only tests and tools use. */
  private static final Pattern NOT_IN_A_SERVER =
      Pattern.compile(
          "/(commons-(rng|numbers)-[a-z-]+|jspecify|immutables|neo4j-harness|[a-z0-9-]*test-utils"
              + "|junit|jqwik|assertj|archunit|mockito|jgrapht|cwts|jfree|jmh|playwright|surefire)/");

  private Jars() {}

  /** The jars of Neo4j and GDS on this JVM's class path. */
  static List<Path> ofThisJvm() {
    return classPath().filter(jar -> in(GDS, jar) || !in(NOT_IN_A_SERVER, jar)).toList();
  }

  /** Those that a server has in lib/. */
  static List<Path> neo4j(List<Path> jars) {
    return jars.stream().filter(jar -> !in(GDS, jar) && !in(GDS_LIBRARIES, jar)).toList();
  }

  /** The modules of GDS. */
  static List<Path> gds(List<Path> jars) {
    return jars.stream().filter(jar -> in(GDS, jar)).toList();
  }

  /** The libraries that GDS needs and Neo4j does not. */
  static List<Path> gdsLibraries(List<Path> jars) {
    return jars.stream().filter(jar -> in(GDS_LIBRARIES, jar)).toList();
  }

  /** In a file, since a class path is longer than some systems allow a command line to be. */
  static String classPathArgument(List<Path> jars, Path folder) throws IOException {
    String classPath =
        jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    return "@"
        + Files.writeString(
            folder.resolve("class-path"), "-cp \"" + classPath.replace("\\", "\\\\") + "\"");
  }

  /** The plugin that the build left beside the compiled classes. */
  static Path built() {
    Path classes = locationOf(Graph.class);
    if (Files.isRegularFile(classes)) {
      return classes;
    }
    try (Stream<Path> files = Files.list(classes.resolve("..").normalize())) {
      return files
          .filter(file -> file.getFileName().toString().matches("edgeboost-.*\\.jar"))
          .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .orElseThrow(() -> new IllegalStateException("No jar is built yet. Run mvn package."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The folder or jar that a class was loaded from. */
  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Stream<Path> classPath() {
    Path ours = locationOf(Graph.class);
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(entry -> entry.endsWith(".jar"))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .filter(jar -> !jar.equals(ours));
  }

  private static boolean in(Pattern folders, Path jar) {
    return folders.matcher(jar.toString().replace(File.separatorChar, '/')).find();
  }
}
