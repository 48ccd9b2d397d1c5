package org.edgeboost.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.edgeboost.graph.Graph;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;

/**
 * A Neo4j server in a JVM of its own, with the built jar in plugins/, as a user installs and starts
 * it. Its class path holds no other class of ours, and no GDS unless that is asked for. It never
 * outlives this JVM.
 */
public final class RealServer implements Server {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final int PORT_ATTEMPTS = 5;

  private final Builder setup;
  private final Home home;
  private @Nullable Running running;

  private record Running(Process process, URI boltUri, Driver driver) {}

  private RealServer(Builder setup, Home home) {
    this.setup = setup;
    this.home = home;
  }

  /** A server with 512 MB of heap, no GDS and no authentication, on a free port. */
  public static Builder builder() {
    return new Builder();
  }

  /** Changes with each start. */
  @Override
  public URI boltUri() {
    return running().boltUri();
  }

  /** Is a new one after each start. */
  @Override
  public Driver driver() {
    return running().driver();
  }

  /** The server's process. */
  public ProcessHandle process() {
    return running().process().toHandle();
  }

  /** The folder that holds plugins/, data/ and logs/. */
  public Path home() {
    return home.path();
  }

  @Override
  public String log() {
    return Home.read(home.path().resolve("logs/neo4j.log"));
  }

  private Running running() {
    if (running == null) {
      throw new IllegalStateException("The server is not running.");
    }
    return running;
  }

  /** Shuts the server down in good order, and waits for it. */
  public void stop() {
    end(false);
  }

  /** Ends the server's process at once, as a crash would. */
  public void kill() {
    end(true);
  }

  /** Starts the server again on the same store, after stopping it if it still runs. */
  public void restart() {
    stop();
    launch(false);
  }

  @Override
  public void close() {
    kill();
    home.delete();
  }

  private void end(boolean forcibly) {
    Running ending = running;
    if (ending == null) {
      return;
    }
    running = null;
    Process process = ending.process();
    try {
      if (!forcibly) {
        process.destroy();
        if (!exits(process, PATIENCE)) {
          throw new IllegalStateException("The server did not stop:\n" + log());
        }
      }
    } finally {
      process.destroyForcibly().onExit().join();
      ending.driver().close();
    }
  }

  /**
   * A port that was free can be taken in the seconds until the server binds it, and then another is
   * tried. Port 0 would not do, since the server does not tell which it took.
   */
  private void launch(boolean first) {
    Path console = home.path().resolve("console.log");
    for (int attempt = 1; running == null; attempt++) {
      try {
        launch(first, setup.ports.getAsInt(), console);
      } catch (IllegalStateException e) {
        if (attempt == PORT_ATTEMPTS || !Home.read(console).contains("PortBindException")) {
          throw e;
        }
      }
    }
  }

  private void launch(boolean first, int port, Path console) {
    Process process = null;
    try {
      writeConfiguration(port);
      process =
          new ProcessBuilder(command())
              .directory(home.path().toFile())
              .redirectErrorStream(true)
              .redirectOutput(console.toFile())
              .start();
      Watchdog.guard(process);
      awaitStart(process, console);
      URI uri = URI.create("bolt://127.0.0.1:" + port);
      if (first) {
        Drivers.setFirstPassword(uri, setup.password);
      }
      running = new Running(process, uri, Drivers.open(uri, setup.password));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (running == null && process != null) {
        process.destroyForcibly().onExit().join();
      }
    }
  }

  /** Waits for the server's own word: whatever answers on the port earlier could be another. */
  private static void awaitStart(Process process, Path console) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!Home.read(console).contains(" Started.")) {
      if (exits(process, Duration.ofMillis(100)) || System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("The server did not start:\n" + Home.read(console));
      }
    }
  }

  private static boolean exits(Process process, Duration within) {
    try {
      return process.waitFor(within.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the server.", e);
    }
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void importGraphs() {
    if (setup.graphs.isEmpty()) {
      return;
    }
    try {
      // The import opens no port, but reads the other settings.
      writeConfiguration(0);
      StoreImport.run(setup.graphs, setup.distribution, home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeConfiguration(int port) throws IOException {
    Map<String, String> defaults = new HashMap<>(setup.distribution.settings());
    defaults.put("server.bolt.listen_address", "127.0.0.1:" + port);
    Files.write(
        Files.createDirectories(home.path().resolve("conf")).resolve("neo4j.conf"),
        setup.settingsOver(defaults).entrySet().stream()
            .map(line -> line.getKey() + "=" + line.getValue().replace("\\", "\\\\"))
            .toList());
  }

  private List<String> command() throws IOException {
    // As in Neo4j's own start script, the plugins come first.
    List<Path> jars = new ArrayList<>(home.installed());
    jars.addAll(Jars.neo4j(setup.distribution.jars()));
    if (setup.gds) {
      jars.addAll(Jars.gdsLibraries(setup.distribution.jars()));
    }
    List<String> command = new ArrayList<>();
    command.add(setup.distribution.java().toString());
    command.add("-Xmx" + setup.heap);
    command.add("--add-opens=java.base/java.nio=ALL-UNNAMED");
    command.add("--add-opens=java.base/java.io=ALL-UNNAMED");
    command.add("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    command.addAll(StockJvm.OPTIONS);
    command.addAll(setup.jvmOptions);
    command.add(Jars.classPathArgument(jars, home.path()));
    command.add(setup.distribution.mainClass());
    command.add("--home-dir=" + home.path());
    command.add("--config-dir=" + home.path().resolve("conf"));
    command.add("--console-mode");
    return command;
  }

  /** Chooses what the server holds and how it runs. */
  public static final class Builder extends Setup<Builder> {
    private final List<PluginJar> plugins = new ArrayList<>();
    private final Map<String, Graph> graphs = new LinkedHashMap<>();
    private Distribution distribution = Distribution.current();
    private Supplier<Path> jar = Jars::built;
    private String heap = "512m";
    private List<String> jvmOptions = List.of("-XX:TieredStopAtLevel=1");
    private IntSupplier ports = RealServer::freePort;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** The largest heap, such as 256m or 4g. */
    public Builder heap(String size) {
      heap = size;
      return this;
    }

    /** Follow those of the {@link StockJvm}, in place of one that favours a quick start. */
    public Builder jvmOptions(String... options) {
      jvmOptions = List.of(options);
      return this;
    }

    /** Runs another release of Neo4j, or another Java. */
    public Builder distribution(Distribution distribution) {
      this.distribution = distribution;
      return this;
    }

    /** Installs another build of the plugin, in place of this one. */
    public Builder jar(Path other) {
      jar = () -> other;
      return this;
    }

    /** Puts a further jar in plugins/. */
    public Builder plugin(PluginJar jar) {
      plugins.add(jar);
      return this;
    }

    /** Has the store hold a graph from the start, with this name as its label and its type. */
    public Builder graph(String name, Graph graph) {
      graphs.put(name, graph);
      return this;
    }

    /** Gives the port for each attempt to start. */
    Builder ports(IntSupplier ports) {
      this.ports = ports;
      return this;
    }

    /** Starts the server, and returns once it answers. */
    public RealServer start() {
      RealServer server = new RealServer(this, Home.create());
      try {
        install(server.home);
        server.importGraphs();
        server.launch(true);
        return server;
      } catch (RuntimeException e) {
        server.close();
        throw e;
      }
    }

    private void install(Home home) {
      home.install(List.of(jar.get()));
      if (gds) {
        home.install(Jars.gds(distribution.jars()));
      }
      try {
        for (int i = 0; i < plugins.size(); i++) {
          plugins.get(i).writeTo(home.plugins().resolve("extra-" + i + ".jar"));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
