package org.edgeboost.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A quiet run of the Maven that runs the tests, with the same Java and local repository. As in the
 * docs, it is not told to use batch mode. Its output goes to a file.
 */
public final class Maven implements AutoCloseable {
  private final Process process;
  private final Path log;

  private Maven(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** How a run ended, and all that it printed. */
  public record Outcome(int status, String output) {}

  public static Maven start(Path project, String... arguments) {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    String home = System.getProperty("maven.home");
    List<String> command = new ArrayList<>();
    command.add(home == null ? script : Path.of(home, "bin", script).toString());
    command.add("--quiet");
    if (isOffline()) {
      command.addAll(List.of("--offline", "-Daether.offline.protocols=file"));
    }
    if (List.of(arguments).stream().noneMatch(one -> one.startsWith("-Dmaven.repo.local="))) {
      command.add("-Dmaven.repo.local=" + localRepository());
    }
    command.addAll(List.of(arguments));
    try {
      Path log = Files.createTempFile("edgeboost-maven-", ".log");
      ProcessBuilder maven =
          new ProcessBuilder(command)
              .directory(project.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
      return new Maven(maven.start(), log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Outcome run(Path project, String... arguments) {
    try (Maven maven = start(project, arguments)) {
      return new Outcome(maven.process.waitFor(), maven.output());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while Maven ran.", e);
    }
  }

  public static boolean isOffline() {
    return Boolean.getBoolean("maven.offline");
  }

  static Path localRepository() {
    return Path.of(
        System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository"));
  }

  public Process process() {
    return process;
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
    log.toFile().delete();
  }
}
