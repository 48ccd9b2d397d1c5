package org.edgeboost.bench.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.server.Embedded;

/**
 * The link prediction pipeline of Graph Data Science, in an embedded Neo4j: FastRP, the product of
 * the two embeddings, and a logistic regression. It scores all pairs.
 */
final class LinkPipeline implements AutoCloseable {
  private static final String PIPELINE = "CALL gds.beta.pipeline.linkPrediction.";

  private static final List<String> SETUP =
      List.of(
          PIPELINE + "create('pipe')",
          PIPELINE
              + "addNodeProperty('pipe', 'fastRP', {mutateProperty: 'embedding',"
              + " embeddingDimension: 128, randomSeed: 1, relationshipWeightProperty: 'weight'})",
          PIPELINE + "addFeature('pipe', 'hadamard', {nodeProperties: ['embedding']})",
          PIPELINE + "addLogisticRegression('pipe')");

  private static final String PROJECT =
      """
      UNWIND $edges AS edge
      RETURN gds.graph.project('graph', edge[0], edge[1],
        {relationshipType: 'LINK', relationshipProperties: {weight: edge[2]}},
        {undirectedRelationshipTypes: ['*'], readConcurrency: 1}).graphName""";

  private static final String TRAIN =
      PIPELINE
          + "train('graph', {pipeline: 'pipe', modelName: 'model', targetRelationshipType: 'LINK',"
          + " randomSeed: 1})";

  private static final String PREDICT =
      PIPELINE + "predict.stream('graph', {modelName: 'model', topN: $count})";

  /** The best {@link Pair}s, and the time of training and predicting. */
  @SuppressWarnings("ArrayRecordComponent")
  record Predicted(long[] pairs, double seconds) {}

  private final Embedded server =
      Embedded.builder().withGds().setting("server.logs.debug.enabled", "false").start();

  LinkPipeline() {
    SETUP.forEach(call -> rows(call, Map.of()));
  }

  Predicted predict(Graph graph, int count) {
    List<List<Number>> edges = new ArrayList<>();
    Edges.forEach(graph, (u, v, weight) -> edges.add(List.of(u, v, weight)), Monitor.NONE);
    rows(PROJECT, Map.of("edges", edges));
    long start = System.nanoTime();
    rows(TRAIN, Map.of());
    long[] pairs =
        rows(PREDICT, Map.of("count", count)).stream()
            .mapToLong(row -> Pair.of(node(row, "node1"), node(row, "node2")))
            .toArray();
    double seconds = (System.nanoTime() - start) / 1e9;
    rows("CALL gds.model.drop('model') YIELD modelName RETURN modelName", Map.of());
    rows("CALL gds.graph.drop('graph') YIELD graphName RETURN graphName", Map.of());
    return new Predicted(pairs, seconds);
  }

  private static int node(Map<String, Object> row, String column) {
    return Math.toIntExact((Long) Objects.requireNonNull(row.get(column)));
  }

  private List<Map<String, Object>> rows(String cypher, Map<String, Object> parameters) {
    return server
        .database()
        .executeTransactionally(cypher, parameters, rows -> rows.stream().toList());
  }

  @Override
  public void close() {
    server.close();
  }
}
