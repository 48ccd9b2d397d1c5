package org.edgeboost.server;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the JDKs of this machine. */
final class Jdks {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
  private static final Path MAC_HOME = Path.of("Contents", "Home");

  private Jdks() {}

  /** What the variables JAVA_HOME* name, and whatever is installed beside the running JDK. */
  static List<Path> candidates() {
    Stream<Path> named =
        System.getenv().entrySet().stream()
            .filter(variable -> variable.getKey().startsWith("JAVA_HOME"))
            .map(Map.Entry::getValue)
            .map(Path::of);
    Path running = Path.of(System.getProperty("java.home"));
    return Stream.concat(named, beside(running).stream()).toList();
  }

  static List<Path> beside(Path home) {
    boolean mac = home.endsWith(MAC_HOME);
    File[] folders = home.resolve(mac ? "../../.." : "..").normalize().toFile().listFiles();
    return Stream.of(folders == null ? new File[] {home.toFile()} : folders)
        .map(folder -> mac ? folder.toPath().resolve(MAC_HOME) : folder.toPath())
        .sorted()
        .toList();
  }

  /** The executable of the oldest JDK that is new enough: Neo4j lags behind the newest. */
  static Optional<Path> atLeast(int version, List<Path> homes) {
    return homes.stream()
        .filter(home -> version(home) >= version)
        .min(Comparator.comparingInt(Jdks::version))
        .map(home -> home.resolve("bin").resolve("java"));
  }

  private static int version(Path home) {
    Path release = home.resolve("release");
    Matcher version = VERSION.matcher(release.toFile().isFile() ? Home.read(release) : "");
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }
}
