package org.edgeboost.server;

import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Releases of Neo4j besides the one that the project is built against. */
public final class Releases {
  private static final int JAVA_OF_LATEST = 21;

  /** Left on, these announce the server to the local network as soon as it starts. */
  private static final Map<String, String> NO_FLEET =
      Map.of("server.fleet_discovery.enabled", "false", "dbms.fleet_manager.enabled", "false");

  private static List<Path> latestJars;

  private Releases() {}

  /** The release in neo4j-latest/pom.xml. Skips the calling test where it cannot run. */
  public static synchronized Distribution latest() {
    Path java =
        Jdks.atLeast(JAVA_OF_LATEST, Jdks.candidates())
            .orElseGet(
                () ->
                    abort(
                        "The latest Neo4j needs Java %d or later. Point JAVA_HOME_%<d at one."
                            .formatted(JAVA_OF_LATEST)));
    if (latestJars == null) {
      latestJars = resolve(Jars.locationOf(Releases.class).resolve("neo4j-latest"));
    }
    return new Distribution(java, latestJars, "org.neo4j.server.Neo4jCommunity", NO_FLEET);
  }

  private static List<Path> resolve(Path project) {
    boolean offline = Boolean.getBoolean("maven.offline");
    Path list = project.resolve("class-path");
    Path log = project.resolve("maven.log");
    List<String> command = new ArrayList<>(List.of(maven(), "--batch-mode", "--quiet"));
    if (offline) {
      command.add("--offline");
    }
    if (System.getProperty("localRepository") != null) {
      command.add("-Dmaven.repo.local=" + System.getProperty("localRepository"));
    }
    command.addAll(List.of("dependency:build-classpath", "-Dmdep.outputFile=" + list));
    try {
      Process maven =
          new ProcessBuilder(command)
              .directory(project.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (maven.onExit().join().exitValue() != 0) {
        assumeFalse(offline, "The latest Neo4j is not downloaded yet, and Maven is offline.");
        throw new IllegalStateException("Cannot resolve the latest Neo4j:\n" + Home.read(log));
      }
      return Arrays.stream(Files.readString(list).split(File.pathSeparator)).map(Path::of).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String maven() {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    String home = System.getProperty("maven.home");
    return home == null ? script : Path.of(home, "bin", script).toString();
  }
}
