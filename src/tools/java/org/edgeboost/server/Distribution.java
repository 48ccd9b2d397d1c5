package org.edgeboost.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A release of Neo4j, and the Java that runs it.
 *
 * @param java the executable
 * @param jars those of Neo4j and of the release of GDS that goes with it, in a Maven repository
 * @param settings what this release needs in neo4j.conf before its first start
 */
public record Distribution(
    Path java, List<Path> jars, String mainClass, Map<String, String> settings) {

  /** The release that the project is built against, on this JVM's own Java. */
  public static Distribution current() {
    return new Distribution(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        Jars.ofThisJvm(),
        "org.neo4j.server.CommunityEntryPoint",
        Map.of());
  }
}
