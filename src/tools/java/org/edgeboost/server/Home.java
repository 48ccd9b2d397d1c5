package org.edgeboost.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.neo4j.io.fs.FileUtils;

/** The temporary folder of a server. */
record Home(Path path) {
  static Home create() {
    try {
      Home home = new Home(Files.createTempDirectory("edgeboost-neo4j-").toRealPath());
      Files.createDirectory(home.plugins());
      return home;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a log, which is empty until the file exists. */
  static String read(Path log) {
    try {
      return Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path plugins() {
    return path.resolve("plugins");
  }

  void install(Collection<Path> jars) {
    try {
      for (Path jar : jars) {
        Files.copy(jar, plugins().resolve(jar.getFileName()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Path> installed() throws IOException {
    try (Stream<Path> jars = Files.list(plugins())) {
      return jars.sorted().toList();
    }
  }

  void delete() {
    try {
      FileUtils.deleteDirectory(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
