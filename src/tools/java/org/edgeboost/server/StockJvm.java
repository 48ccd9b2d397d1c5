package org.edgeboost.server;

import java.util.List;

/** The JVM that users run Neo4j in. */
public final class StockJvm {
  /**
   * The options of Neo4j's own neo4j.conf that can change what a plugin does. Under them, {@link
   * System#gc} does nothing. The property {@code stock.jvm} of pom.xml gives the same to the JVMs
   * that hold an {@link Embedded} server.
   */
  public static final List<String> OPTIONS =
      List.of(
          "-XX:+UseG1GC",
          "-XX:-OmitStackTraceInFastThrow",
          "-XX:+UnlockExperimentalVMOptions",
          "-XX:+TrustFinalNonStaticFields",
          "-XX:+DisableExplicitGC");

  private StockJvm() {}
}
