package org.edgeboost.demo;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.edgeboost.server.StockJvm;

/**
 * Runs inside Maven, and starts the {@link Demo} in a JVM of its own.
 *
 * <p>Maven's JVM is tuned for short builds, and Maven's own way to fork answers every failure, and
 * Ctrl-C, with a page of its own errors under the demo's one line.
 */
public final class Launcher {
  private Launcher() {}

  /** Passes on the options, and ends Maven with the demo's status where that is a failure. */
  public static void main(String[] args)
      throws IOException, InterruptedException, URISyntaxException {
    // In a file, since the class path is longer than some systems allow a command line to be.
    Path classPath = Files.createTempFile("edgeboost-demo-", ".args");
    classPath.toFile().deleteOnExit();
    Files.writeString(classPath, "-cp \"" + classPath().replace("\\", "\\\\") + "\"");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(StockJvm.OPTIONS);
    command.add("-XX:MaxRAMPercentage=50");
    // Newer Javas warn of what Neo4j's libraries do, unless it is allowed.
    if (Runtime.version().feature() >= 23) {
      command.add("--enable-native-access=ALL-UNNAMED");
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("--add-opens=java.base/java.nio=ALL-UNNAMED");
    command.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    command.add("@" + classPath);
    command.add(Demo.class.getName());
    for (String name : System.getProperties().stringPropertyNames()) {
      // The demo refuses a near miss, which would otherwise leave it running without that option.
      if (Options.NAMES.contains(name) || NearMiss.meant(name).isPresent()) {
        command.add(name + "=" + System.getProperty(name));
      }
    }
    Process demo = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(demo)));
    int status = demo.waitFor();
    if (status != 0) {
      System.exit(status);
    }
  }

  /** The prompt returns only once the demo has removed its database. */
  private static void stop(Process demo) {
    // Windows can only kill. There, Ctrl-C has reached the demo by itself.
    if (demo.supportsNormalTermination()) {
      demo.destroy();
    }
    demo.onExit().join();
  }

  private static String classPath() throws URISyntaxException {
    List<String> entries = new ArrayList<>();
    for (URL entry : ((URLClassLoader) Launcher.class.getClassLoader()).getURLs()) {
      entries.add(Path.of(entry.toURI()).toString());
    }
    return String.join(File.pathSeparator, entries);
  }
}
