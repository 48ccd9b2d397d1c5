package org.edgeboost.submit;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The command that {@code spark-submit} would run for the job's jar. */
public final class SparkSubmit {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String DRIVER_MEMORY = "spark.driver.memory";

  private SparkSubmit() {}

  /**
   * A process that is not started yet.
   *
   * @param settings Spark's own, such as {@code spark.executor.memory}
   * @param arguments the job's
   */
  public static ProcessBuilder of(
      String master, Map<String, String> settings, List<String> arguments) throws IOException {
    Path built = built();
    Path home = built.resolve("home-" + Runtime.version().feature());
    // Only the executors of another machine have to reach the driver from outside.
    boolean onThisMachine = master.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");
    Map<String, String> all = new TreeMap<>();
    all.put("spark.ui.enabled", "false");
    all.put("spark.ui.showConsoleProgress", "false");
    all.putAll(settings);

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + home.resolve("conf/driver.options"));
    command.add(
        all.containsKey(DRIVER_MEMORY)
            ? "-Xmx" + all.get(DRIVER_MEMORY)
            : "-XX:MaxRAMPercentage=50");
    if (Runtime.version().feature() >= 23) {
      // Or it warns of what Spark's libraries do.
      command.addAll(
          List.of("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow"));
    }
    command.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    String driverOptions = all.getOrDefault("spark.driver.extraJavaOptions", "");
    Stream.of(driverOptions.split(" ", -1)).filter(one -> !one.isEmpty()).forEach(command::add);
    command.add("-cp");
    command.add(
        home.resolve("conf") + File.pathSeparator + home.resolve("jars") + File.separator + "*");
    command.addAll(List.of("org.apache.spark.deploy.SparkSubmit", "--master", master));
    all.forEach((name, value) -> command.addAll(List.of("--conf", name + "=" + value)));
    command.add(jar().toString());
    command.addAll(arguments);

    ProcessBuilder process = new ProcessBuilder(command);
    Map<String, String> environment = process.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", home.toString());
    environment.put("SPARK_SCALA_VERSION", "2.13");
    if (onThisMachine) {
      environment.put("SPARK_LOCAL_IP", LOOPBACK);
      environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    }
    return process;
  }

  /** The job's jar. */
  public static Path jar() throws IOException {
    try (Stream<Path> files = Files.list(built())) {
      return files
          .filter(file -> file.getFileName().toString().matches("edgeboost-spark-.*\\.jar"))
          .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .orElseThrow(SparkSubmit::unbuilt);
    }
  }

  /** Where src/spark is built, which is beside these classes. */
  private static Path built() {
    try {
      Path classes =
          Path.of(SparkSubmit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path built = classes.resolveSibling("spark");
      if (!Files.isDirectory(built)) {
        throw unbuilt();
      }
      return built;
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static IllegalStateException unbuilt() {
    return new IllegalStateException("The Spark job is not built yet. Run mvn -Pspark package.");
  }
}
