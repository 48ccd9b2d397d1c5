package org.edgeboost.bench.spark;

import java.util.List;
import java.util.Map;
import org.edgeboost.graph.Graph;
import org.edgeboost.server.RealServer;

/**
 * One call of {@code edgeboost.stream} on a running server that holds the graph, until the client
 * has every row. That is the job's work: read, compute, and hand out the nodes.
 *
 * @param rows each node's id, community and confidence, as the job would write them in CSV
 */
record PluginRun(double seconds, double processorSeconds, List<String> rows) {
  static PluginRun of(Graph graph, int heapMegabytes) {
    try (RealServer server =
        RealServer.builder()
            .graph("Graph", graph)
            .heap(heapMegabytes + "m")
            .jvmOptions()
            .setting("server.memory.pagecache.size", "2g")
            .start()) {
      double before = JobRun.processorSeconds(server.process());
      long start = System.nanoTime();
      List<String> rows =
          server
              .query(
                  """
                  CALL edgeboost.stream({concurrency: $threads}) YIELD nodeId, communityId, confidence
                  RETURN nodeId, communityId, confidence""",
                  Map.of("threads", Main.THREADS))
              .stream()
              .map(
                  row ->
                      row.get(0).asLong() + "," + row.get(1).asLong() + "," + row.get(2).asDouble())
              .toList();
      double seconds = (System.nanoTime() - start) / 1e9;
      return new PluginRun(seconds, JobRun.processorSeconds(server.process()) - before, rows);
    }
  }
}
