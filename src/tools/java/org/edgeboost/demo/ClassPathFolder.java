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

/** A folder under target/ that is on the class path. */
record ClassPathFolder(Path path) {
  /** The folder of a file, since a folder's own name may occur in several places. */
  static ClassPathFolder holding(String file) {
    URL url = Objects.requireNonNull(ClassPathFolder.class.getResource("/" + file), file);
    try {
      return new ClassPathFolder(Objects.requireNonNull(Path.of(url.toURI()).getParent()));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The names of its files, sorted. */
  List<String> names() {
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
