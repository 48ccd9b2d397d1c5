package org.edgeboost.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.commons.io.FileUtils;
import org.edgeboost.build.Maven.Outcome;
import org.edgeboost.docs.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The jar that is released: what is in it, that it can be built again, and that it stands alone.
 */
class ReleaseIT {
  private static final Path JAR = Path.of(System.getProperty("edgeboost.jar"));
  private static final String NOTICES = "META-INF/third-party/";

  /** A local repository of the test's own, so that the user's gains no EdgeBoost. */
  @TempDir static Path repository;

  private static Path rebuilt;

  @BeforeAll
  static void buildAndInstallACopy() {
    rebuilt = Checkout.folder().resolve("target").resolve(JAR.getFileName());
    Outcome build =
        Maven.run(
            Checkout.folder(),
            "-Dquick",
            "-Dmaven.test.skip",
            "package",
            "install:install-file",
            "-Dfile=" + rebuilt,
            "-DpomFile=dependency-reduced-pom.xml",
            "-DlocalRepositoryPath=" + repository,
            // This downloads the plugin with which the plain project runs.
            "exec:java",
            "-Dexec.skip",
            "-Dexec.mainClass=Example");
    assertThat(build.status()).as(build.output()).isZero();
  }

  @Test
  void isUnderTwoMegabytes() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(2_000_000);
  }

  @Test
  void isTheSameWhenBuiltLaterInAnotherFolder() throws IOException {
    assertThat(files(rebuilt))
        .as("if target/ holds stale files, run mvn clean")
        .isEqualTo(files(JAR));
    assertThat(Files.mismatch(rebuilt, JAR)).as("the first byte that differs").isEqualTo(-1);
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

  @Test
  void aPlainProjectRunsTheExampleOfTheDocs(@TempDir Path project) throws Exception {
    Page docs = Page.of(Path.of("docs/library.md"));
    Path fixture = Path.of("src/test/resources/plain-project");
    Files.writeString(
        project.resolve("pom.xml"),
        Files.readString(fixture.resolve("pom.xml"))
            .replace(
                "<!-- The dependency of docs/library.md. -->", docs.blocks("xml").get(0).code()));
    Files.writeString(
        Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
        docs.blocks("java").get(0).code());

    // Without our options, Maven would add colour codes to the example's output.
    FileUtils.copyDirectoryToDirectory(new File(".mvn"), project.toFile());

    Outcome run =
        Maven.run(
            project,
            "--settings=" + fixture.resolve("settings.xml").toAbsolutePath(),
            "-Ddownloads=" + Maven.localRepository().toUri(),
            "-Dmaven.repo.local=" + repository,
            "compile",
            "exec:java");

    assertThat(run.output()).isEqualToNormalizingNewlines(docs.blocks("text").get(0).code());
    assertThat(repository.resolve("org/neo4j")).doesNotExist();
    assertThat(repository.resolve("com/carrotsearch")).doesNotExist();
  }

  private static List<String> files(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName).toList();
    }
  }
}
