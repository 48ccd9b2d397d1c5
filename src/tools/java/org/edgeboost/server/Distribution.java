package org.edgeboost.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A release of Neo4j, and the Java that runs it.
 *
 * @param java the executable
 * @param settings what this release needs in neo4j.conf before its first start
 */
public record Distribution(
    Path java, List<Path> classPath, String mainClass, Map<String, String> settings) {

  /** The release that the project is built against, on this JVM's own Java. */
  public static Distribution current() {
    return new Distribution(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        Jars.neo4j(),
        "org.neo4j.server.CommunityEntryPoint",
        Map.of());
  }
}
