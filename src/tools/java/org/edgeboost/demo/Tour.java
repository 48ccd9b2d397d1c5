package org.edgeboost.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

  /**
   * Leaves the demo's settings where the steps look for them, and colours its result. They are
   * stored as data, so that no text of the user's becomes part of a query.
   */
  static void prepare(Server server, Configuration configuration, boolean weighted) {
    Map<String, Object> settings = configuration.ofTour(weighted);
    // Without the node, the steps fall back on the club's settings.
    if (!settings.equals(Configuration.parse("{}").ofTour(false))) {
      server.query("CREATE (tour:TourSettings) SET tour = $settings", Map.of("settings", settings));
    }
    if (configuration.storesOtherwise()) {
      server.query(text("1-run.cypher"));
    }
    server.query(text("2-colour.cypher"));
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
