package org.edgeboost.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import org.edgeboost.server.Embedded;

/** The files of the folder cypher/, which the build puts on the class path. */
public final class Tour {
  private static final ClassPathFolder FOLDER =
      ClassPathFolder.holding("cypher/0-karate-club.cypher");

  private Tour() {}

  /** Adds what the scripts need besides the plugin: GDS, and edges.csv for LOAD CSV. */
  public static Embedded.Builder addTo(Embedded.Builder setup) {
    return setup.withGds().setting("server.directories.import", FOLDER.path().toString());
  }

  /** The numbered scripts, in order. */
  static List<String> steps() {
    return FOLDER.names().stream().filter(name -> name.matches("\\d-.*\\.cypher")).toList();
  }

  static String text(String file) {
    try {
      return Files.readString(FOLDER.path().resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
