package org.edgeboost.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** The records in src/test/resources/released, of what users of a release may rely on. */
public final class Released {
  private Released() {}

  /** The lines of a record, without its comments. */
  public static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/released", file)).stream()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves today's lines in target/released, from where the next release takes its record. */
  public static void draft(String file, Collection<String> today) {
    try {
      Files.write(Files.createDirectories(Path.of("target/released")).resolve(file), today);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fails with the recorded lines that are not among today's. */
  public static void assertStillThere(String file, Collection<String> today) {
    draft(file, today);
    assertThat(lines(file))
        .isNotEmpty()
        .filteredOn(line -> !today.contains(line))
        .as("released, and now gone")
        .isEmpty();
  }
}
