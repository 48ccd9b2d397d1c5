package org.edgeboost.server;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.edgeboost.graph.Graph;

/** Fills a new server's store with neo4j-admin, many times faster than transactions would. */
final class StoreImport {
  private StoreImport() {}

  /** Each graph's name becomes its label and its type. Each node gets its number as {@code id}. */
  static void run(Map<String, Graph> graphs, Distribution distribution, Home home)
      throws IOException {
    Path folder = Files.createDirectory(home.path().resolve("csv"));
    List<String> arguments =
        new ArrayList<>(List.of("database", "import", "full", "neo4j", "--id-type=actual"));
    long firstId = 0;
    int count = 0;
    for (Map.Entry<String, Graph> graph : graphs.entrySet()) {
      String nodes = "nodes-" + count + ".csv";
      String edges = "edges-" + count++ + ".csv";
      write(graph.getValue(), firstId, folder.resolve(nodes), folder.resolve(edges));
      arguments.add("--nodes=" + graph.getKey() + "=" + nodes);
      arguments.add("--relationships=" + graph.getKey() + "=" + edges);
      firstId += graph.getValue().nodeCount();
    }
    admin(arguments, distribution, home, folder);
  }

  private static void write(Graph graph, long firstId, Path nodeFile, Path edgeFile)
      throws IOException {
    try (Writer nodes = Files.newBufferedWriter(nodeFile);
        Writer edges = Files.newBufferedWriter(edgeFile)) {
      nodes.write(":ID,id:int\n");
      edges.write(":START_ID,:END_ID\n");
      for (int node = 0; node < graph.nodeCount(); node++) {
        nodes.write((firstId + node) + "," + node + "\n");
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          if (node < graph.neighbor(entry)) {
            edges.write((firstId + node) + "," + (firstId + graph.neighbor(entry)) + "\n");
          }
        }
      }
    }
  }

  private static void admin(
      List<String> arguments, Distribution distribution, Home home, Path folder)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of(distribution.java().toString(), "-Xmx1g", "-XX:+UseParallelGC"));
    command.add(Jars.classPathArgument(Jars.neo4j(distribution.jars()), folder));
    command.add("org.neo4j.cli.AdminTool");
    command.addAll(arguments);
    Path log = folder.resolve("console.log");
    ProcessBuilder admin =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    admin.environment().put("NEO4J_HOME", home.path().toString());
    admin.environment().put("NEO4J_CONF", home.path().resolve("conf").toString());
    Process process = admin.start();
    Watchdog.guard(process);
    if (process.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("The import failed:\n" + Home.read(log));
    }
  }
}
