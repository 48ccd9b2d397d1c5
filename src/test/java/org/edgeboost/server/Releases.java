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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Releases of Neo4j besides the one that the project is built against. */
public final class Releases {
  private static final int JAVA_OF_CALENDAR_RELEASES = 21;

  private static final Map<String, String> OF_CALENDAR_RELEASES =
      Map.of(
          // Left on, these two announce the server to the local network as soon as it starts.
          "server.fleet_discovery.enabled", "false",
          "dbms.fleet_manager.enabled", "false",
          // As in the neo4j.conf that users get from 2026.02 on.
          "db.query.default_language", "CYPHER_25");

  private static final Map<String, List<Path>> RESOLVED = new HashMap<>();

  private Releases() {}

  /** The release in neo4j-latest/pom.xml. Skips the calling test where it cannot run. */
  public static Distribution latest() {
    return calendarRelease("neo4j-latest", OF_CALENDAR_RELEASES);
  }

  /** The pair in neo4j-with-gds/pom.xml. Skips the calling test where it cannot run. */
  public static Distribution latestWithGds() {
    Map<String, String> settings = new HashMap<>(OF_CALENDAR_RELEASES);
    // This release has no fleet discovery yet, and would refuse the setting that turns it off.
    settings.put("server.config.strict_validation.enabled", "false");
    return calendarRelease("neo4j-with-gds", settings);
  }

  private static synchronized Distribution calendarRelease(
      String project, Map<String, String> settings) {
    Path java =
        Jdks.atLeast(JAVA_OF_CALENDAR_RELEASES, Jdks.candidates())
            .orElseGet(
                () ->
                    abort(
                        "This Neo4j needs Java %d or later. Point JAVA_HOME_%<d at one."
                            .formatted(JAVA_OF_CALENDAR_RELEASES)));
    List<Path> jars =
        RESOLVED.computeIfAbsent(
            project, name -> resolve(Jars.locationOf(Releases.class).resolve(name)));
    return new Distribution(java, jars, "org.neo4j.server.Neo4jCommunity", settings);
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
        assumeFalse(offline, "This Neo4j is not downloaded yet, and Maven is offline.");
        throw new IllegalStateException("Cannot resolve " + project + ":\n" + Home.read(log));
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
