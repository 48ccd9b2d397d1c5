package org.edgeboost.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JdksTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "Contents/Home"})
  void findsTheOldestFittingJdkBesideTheRunningOne(String layout) throws IOException {
    Path running = install("running", layout, "17.0.9");
    install("ancient", layout, "1.8.0_392");
    install("newest", layout, "25");
    Path fitting = install("fitting", layout, "21.0.2");
    Files.createFile(folder.resolve("notes.txt"));

    assertThat(Jdks.atLeast(21, Jdks.beside(running))).contains(fitting.resolve("bin/java"));
    assertThat(Jdks.atLeast(26, Jdks.beside(running))).isEmpty();
  }

  private Path install(String name, String layout, String version) throws IOException {
    Path home = Files.createDirectories(folder.resolve(name).resolve(layout));
    Files.writeString(home.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    return home;
  }
}
