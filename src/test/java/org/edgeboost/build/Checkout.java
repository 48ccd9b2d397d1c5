package org.edgeboost.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** A copy of the sources elsewhere, in which tests run Maven as a new user would. */
public final class Checkout {
  private static Path folder;

  private Checkout() {}

  /** One copy serves all tests, so that it is compiled once. Its path has a space on purpose. */
  public static synchronized Path folder() {
    if (folder == null) {
      try {
        File copy = Files.createTempDirectory("edgeboost checkout").toFile();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(copy)));
        FileUtils.copyFileToDirectory(new File("pom.xml"), copy);
        for (String part : List.of(".mvn", "cypher", "src/main", "src/spark", "src/tools")) {
          FileUtils.copyDirectory(new File(part), new File(copy, part), false);
        }
        folder = copy.toPath();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return folder;
  }
}
