package org.edgeboost.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.edgeboost.build.JarIT.JAR;
import static org.edgeboost.build.JarIT.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.edgeboost.build.Maven.Outcome;
import org.edgeboost.docs.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that is released can be built again, and stands alone. */
class ReleaseIT {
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
  void isTheSameWhenBuiltLaterInAnotherFolder() throws IOException {
    assertThat(files(rebuilt))
        .as("if target/ holds stale files, run mvn clean")
        .isEqualTo(files(JAR));
    assertThat(Files.mismatch(rebuilt, JAR)).as("the first byte that differs").isEqualTo(-1);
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
}
