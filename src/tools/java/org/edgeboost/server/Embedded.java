package org.edgeboost.server;

import java.io.File;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.driver.Driver;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.config.Setting;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilder;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.procedure.Procedure;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserFunction;

/**
 * Neo4j's test harness, in this JVM.
 *
 * <p>It does not sandbox procedures. And it shares this JVM's class path, so that without GDS it
 * lacks GDS's procedures but still has its classes. Only a {@link RealServer} shows either.
 */
public final class Embedded implements Server {
  private final Home home;
  private final Neo4j neo4j;
  private final URI boltUri;
  private final Driver driver;
  private final Path logFile;

  private Embedded(Home home, Neo4j neo4j, Builder setup) {
    this.home = home;
    this.neo4j = neo4j;
    boltUri = URI.create("bolt://127.0.0.1:" + neo4j.boltURI().getPort());
    logFile = neo4j.config().get(GraphDatabaseSettings.neo4j_home).resolve("neo4j.log");
    Drivers.setFirstPassword(boltUri, setup.password);
    driver = Drivers.open(boltUri, setup.password);
  }

  /** A server with no procedures, no GDS, no HTTP and no authentication, on a free port. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public URI boltUri() {
    return boltUri;
  }

  /** Where HTTP listens, after {@link Builder#withHttp}. */
  public URI httpUri() {
    return URI.create("http://127.0.0.1:" + neo4j.httpURI().getPort() + "/");
  }

  @Override
  public Driver driver() {
    return driver;
  }

  /** The default database, through the Java API. */
  public GraphDatabaseService database() {
    return neo4j.defaultDatabaseService();
  }

  /** All databases, through the Java API. */
  public DatabaseManagementService databases() {
    return neo4j.databaseManagementService();
  }

  @Override
  public String log() {
    return Home.read(logFile);
  }

  @Override
  public void close() {
    try {
      driver.close();
      neo4j.close();
      deleteLogConfiguration();
    } finally {
      home.delete();
    }
  }

  /** The harness leaves it in the temporary folder, where only its text tells whose it is. */
  private void deleteLogConfiguration() {
    String own = home.path().getFileName().toString();
    File folder = new File(System.getProperty("java.io.tmpdir"));
    File[] files = folder.listFiles((parent, name) -> name.matches("log4j-\\d+\\.xml"));
    for (File file : files == null ? new File[0] : files) {
      if (file.canRead() && Home.read(file.toPath()).contains(own)) {
        file.delete();
      }
    }
  }

  /** Chooses what the harness holds. */
  public static final class Builder extends Setup<Builder> {
    private final List<Class<?>> classes = new ArrayList<>();
    private final Map<String, Class<?>> extensions = new HashMap<>();
    private boolean http;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** Registers the procedures, functions and aggregations of these classes. */
    public Builder procedures(Collection<? extends Class<?>> classes) {
      this.classes.addAll(classes);
      return this;
    }

    /** Serves HTTP too. */
    public Builder withHttp() {
      http = true;
      return this;
    }

    /** Serves a JAX-RS class at a path. The harness ignores the setting for it. */
    public Builder extension(String path, Class<?> resource) {
      extensions.put(path, resource);
      return withHttp();
    }

    /** Starts the server, and returns once it answers. */
    public Embedded start() {
      Home home = Home.create();
      try {
        if (gds) {
          home.install(Jars.gds(Jars.ofThisJvm()));
        }
        return new Embedded(home, harness(home).build(), this);
      } catch (RuntimeException e) {
        home.delete();
        throw e;
      }
    }

    private Neo4jBuilder harness(Home home) {
      Neo4jBuilder harness = Neo4jBuilders.newInProcessBuilder(home.path());
      extensions.forEach(harness::withUnmanagedExtension);
      if (!http) {
        harness.withDisabledServer();
      }
      Config declared = Config.defaults();
      settingsOver(
              Map.of(
                  "server.bolt.listen_address",
                  "127.0.0.1:0",
                  "server.http.listen_address",
                  "127.0.0.1:0",
                  "server.http.enabled",
                  String.valueOf(http),
                  "server.directories.plugins",
                  home.plugins().toString()))
          .forEach((name, value) -> set(harness, declared.getSetting(name), value));
      for (Class<?> type : classes) {
        if (declares(type, Procedure.class)) {
          harness.withProcedure(type);
        }
        if (declares(type, UserFunction.class)) {
          harness.withFunction(type);
        }
        if (declares(type, UserAggregationFunction.class)) {
          harness.withAggregationFunction(type);
        }
      }
      return harness;
    }

    private static <T> void set(Neo4jBuilder harness, Setting<T> setting, String value) {
      harness.withConfig(setting, ((SettingImpl<T>) setting).parse(value));
    }

    private static boolean declares(Class<?> type, Class<? extends Annotation> annotation) {
      Method[] methods = type.getDeclaredMethods();
      return Arrays.stream(methods).anyMatch(method -> method.isAnnotationPresent(annotation));
    }
  }
}
