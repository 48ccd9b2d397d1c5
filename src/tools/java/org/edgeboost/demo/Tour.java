package org.edgeboost.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.IOUtils;

/** The files of the folder cypher/, which the build puts on the class path. */
final class Tour {
  private Tour() {}

  static String text(String file) {
    try {
      return IOUtils.resourceToString("/cypher/" + file, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
