package org.edgeboost.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** What is in the jar that is released. */
class JarIT {
  static final Path JAR = Path.of(System.getProperty("edgeboost.jar"));
  private static final String NOTICES = "META-INF/third-party/";

  @Test
  void isUnderTwoMegabytes() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(2_000_000);
  }

  @Test
  void holdsOnlyThePluginAndRelocatedLibraries() throws IOException {
    assertThat(files(JAR))
        .contains("org/edgeboost/EdgeBoost.class", "org/edgeboost/neo4j/Procedures.class")
        .allMatch(name -> name.startsWith("org/edgeboost/") || name.startsWith(NOTICES))
        .noneMatch(name -> name.matches("org/edgeboost/(demo|bench|server)/.*"));
  }

  @Test
  void keepsTheNoticeOfEveryLibraryInIt() throws IOException {
    List<String> files = files(JAR);
    List<String> libraries =
        files.stream()
            .filter(name -> name.startsWith("org/edgeboost/shaded/"))
            .map(name -> name.replaceFirst("org/edgeboost/shaded/((commons/)?\\w+)/.*", "$1"))
            .distinct()
            .toList();

    try (JarFile jar = new JarFile(JAR.toFile())) {
      byte[] list = jar.getInputStream(jar.getEntry(NOTICES + "README.txt")).readAllBytes();
      assertThat(libraries)
          .isNotEmpty()
          .allMatch(library -> new String(list, UTF_8).contains(library.replace('/', '.')));
    }
    for (String library : libraries.stream().filter(one -> one.startsWith("commons/")).toList()) {
      assertThat(files)
          .filteredOn(name -> name.startsWith(NOTICES + library.replace('/', '-')))
          .anyMatch(name -> name.contains("/NOTICE"))
          .anyMatch(name -> name.contains("/LICENSE"));
    }
  }

  static List<String> files(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
    }
  }
}
