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
import org.edgeboost.server.Server;

/** The files of the folder cypher/, which the build puts on the class path. */
public final class Tour {
  private Tour() {}

  /** Adds what the scripts need besides the plugin: GDS, and edges.csv for LOAD CSV. */
  public static Embedded.Builder addTo(Embedded.Builder setup) {
    return setup.withGds().setting("server.directories.import", folder().toString());
  }

  /** Gives the steps the demo's settings, and colours its result. */
  static void prepare(Server server, Configuration configuration, boolean weighted) {
    List<String> types =
        server
            .query(
                "MATCH (:Member)-[edge]->(:Member) WHERE edge.writtenBy IS NULL RETURN DISTINCT type(edge)")
            .stream()
            .map(row -> row.get(0).asString())
            .toList();
    TourSettings.set(configuration.ofTour(weighted, types));
    if (configuration.storesOtherwise()) {
      server.query(step("1-run.cypher"));
    }
    server.query(step("2-colour.cypher"));
  }

  /** The files of the numbered scripts, in order. */
  static List<String> steps() {
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\d[a-z]?-.*\\.cypher"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A script as the demo runs it, on a server that has {@link TourSettings}. */
  static String step(String file) {
    return TourSettings.usedBy(text(file));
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
