package org.edgeboost.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.edgeboost.server.Embedded;

/** The files of the folder cypher/, which the build puts on the class path. */
public final class Tour {
  private Tour() {}

  /** Adds what the scripts need besides the plugin: GDS, and edges.csv for LOAD CSV. */
  public static Embedded.Builder addTo(Embedded.Builder setup) {
    return setup.withGds().setting("server.directories.import", folder().toString());
  }

  /** The files of the numbered scripts, in order. */
  static List<String> steps() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\d-.*\\.cypher"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(String file) {
    try {
      return Files.readString(folder().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folder() {
    URL file = Objects.requireNonNull(Tour.class.getResource("/cypher/style.grass"));
    try {
      return Objects.requireNonNull(Path.of(file.toURI()).getParent());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
