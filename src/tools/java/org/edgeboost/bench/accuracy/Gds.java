package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.FeaturePipeline;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Partition;
import org.edgeboost.server.Embedded;

/**
 * Graph Data Science in an embedded Neo4j. A network is projected straight from its edges, and
 * nothing is stored. Several threads may call it, each for a network of its own.
 */
final class Gds implements AutoCloseable {
  /**
   * A row without a target brings in a node, so that the nodes keep their order and none is lost.
   */
  private static final String PROJECT =
      """
      UNWIND range(-$nodeCount, size($sources) - 1) AS row
      WITH CASE WHEN row < 0 THEN row + $nodeCount ELSE $sources[row] END AS source,
        CASE WHEN row >= 0 THEN $targets[row] END AS target,
        CASE WHEN row >= 0 THEN $weights[row] ELSE 1.0 END AS weight
      RETURN gds.graph.project($name, source, target, {relationshipProperties: {weight: weight}},
        {undirectedRelationshipTypes: ['*'], readConcurrency: 1}).graphName
      """;

  /** The same with a value on each node. */
  private static final String PROJECT_WITH_VALUES =
      """
      UNWIND range(-$nodeCount, size($sources) - 1) AS row
      WITH CASE WHEN row < 0 THEN row + $nodeCount ELSE $sources[row] END AS source,
        CASE WHEN row >= 0 THEN $targets[row] END AS target,
        CASE WHEN row >= 0 THEN $weights[row] ELSE 1.0 END AS weight
      RETURN gds.graph.project($name, source, target,
        {sourceNodeProperties: {value: $values[source]}, targetNodeProperties: {value: $values[coalesce(target, source)]},
          relationshipProperties: {weight: weight}},
        {undirectedRelationshipTypes: ['*'], readConcurrency: 1}).graphName
      """;

  /** GDS fills the debug log, and when that rolls over, Log4j complains on the console. */
  private final Embedded server =
      Embedded.builder().withGds().setting("server.logs.debug.enabled", "false").start();

  private final Map<Network, String> projections = new ConcurrentHashMap<>();
  private final AtomicInteger projected = new AtomicInteger();

  Partition find(Method.Peer method, Network network, long seed) {
    return stream(method, network, seed, false).get(0);
  }

  /** The result, and then each level. */
  List<Partition> levels(Method.Peer method, Network network, long seed) {
    return stream(method, network, seed, true).stream().distinct().toList();
  }

  private List<Partition> stream(Method.Peer method, Network network, long seed, boolean levels) {
    Map<String, Object> keys = new HashMap<>(method.keys());
    if (levels) {
      keys.put("includeIntermediateCommunities", true);
    }
    // On more threads a seed does not fix Leiden's result, and a small graph takes far longer.
    keys.put("concurrency", 1);
    keys.put("logProgress", false);
    if (method.seeded()) {
      keys.put("randomSeed", seed);
    }
    if (network.hasWeights()) {
      keys.put("relationshipWeightProperty", "weight");
    }
    return server
        .database()
        .executeTransactionally(
            "CALL gds.%s.stream($graph, $keys)".formatted(method.algorithm()),
            Map.of("graph", projections.computeIfAbsent(network, this::project), "keys", keys),
            rows -> {
              List<int[]> labels = new ArrayList<>();
              rows.forEachRemaining(row -> store(row, labels, network.nodeCount()));
              return labels.stream().map(Partition::of).toList();
            });
  }

  /** What label propagation finds from a first label on each node. */
  Partition spread(Network network, List<Long> firstLabels) {
    projections.put(network, project(PROJECT_WITH_VALUES, network, firstLabels));
    Map<String, Object> keys = Map.of("seedProperty", "value");
    Partition found = find(new Method.Peer("seeded", "labelPropagation", keys, false), network, 0);
    drop(network);
    return found;
  }

  /** What the {@link FeaturePipeline} finds. */
  Partition findByFeatures(Network network, List<double[]> vectors, long seed) {
    String graph = project(PROJECT_WITH_VALUES, network, vectors);
    for (FeaturePipeline.Step step :
        FeaturePipeline.steps("value", vectors.get(0).length, 1, seed)) {
      server
          .database()
          .executeTransactionally(
              "CALL %s($graph, $keys)".formatted(step.procedure()),
              Map.of("graph", graph, "keys", step.keys()),
              rows -> rows.next());
    }
    List<int[]> labels = new ArrayList<>();
    server
        .database()
        .executeTransactionally(
            "CALL gds.graph.nodeProperty.stream($graph, 'found') YIELD nodeId, propertyValue AS communityId"
                + " RETURN nodeId, communityId",
            Map.of("graph", graph),
            rows -> {
              rows.forEachRemaining(row -> store(row, labels, network.nodeCount()));
              return labels;
            });
    drop(graph);
    return Partition.of(labels.get(0));
  }

  private static void store(Map<String, Object> row, List<int[]> labels, int nodeCount) {
    List<Object> ids = new ArrayList<>(List.of(Objects.requireNonNull(row.get("communityId"))));
    if (row.get("intermediateCommunityIds") instanceof List<?> levels) {
      ids.addAll(levels);
    }
    for (int i = 0; i < ids.size(); i++) {
      if (i == labels.size()) {
        labels.add(new int[nodeCount]);
      }
      labels.get(i)[number(row, "nodeId")] = Math.toIntExact((Long) ids.get(i));
    }
  }

  /** Frees the projection of a network, which takes megabytes however small that is. */
  void drop(Network network) {
    String name = projections.remove(network);
    if (name != null) {
      drop(name);
    }
  }

  private void drop(String name) {
    server
        .database()
        .executeTransactionally(
            "CALL gds.graph.drop($name) YIELD graphName RETURN graphName",
            Map.of("name", name),
            rows -> rows.next());
  }

  private static int number(Map<String, Object> row, String column) {
    return Math.toIntExact((Long) Objects.requireNonNull(row.get(column)));
  }

  private String project(Network network) {
    return project(PROJECT, network, List.of());
  }

  private String project(String query, Network network, List<?> values) {
    String name = "graph" + projected.incrementAndGet();
    int edges = network.edgeCount();
    server
        .database()
        .executeTransactionally(
            query,
            Map.of(
                "name", name,
                "values", values,
                "nodeCount", network.nodeCount(),
                "sources", IntStream.range(0, edges).mapToLong(network::source).toArray(),
                "targets", IntStream.range(0, edges).mapToLong(network::target).toArray(),
                "weights", IntStream.range(0, edges).mapToDouble(network::weight).toArray()),
            rows -> rows.next());
    return name;
  }

  @Override
  public void close() {
    server.close();
  }
}
