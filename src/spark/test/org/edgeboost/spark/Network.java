package org.edgeboost.spark;

import static org.edgeboost.spark.Sessions.row;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.edgeboost.Result;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.ScoredPairs;

/**
 * One graph, both for the library and as rows for Spark. Its groups of 20 within groups of 100 are
 * faint, so that a result changes with any iteration and with the order of the nodes. It has
 * parallel edges, self-loops and weights of 0.
 */
record Network(Graph graph, List<Row> rows) {
  static Network of(int nodeCount, boolean weighted) {
    Random random = new Random(nodeCount);
    GraphBuilder graph = new GraphBuilder(nodeCount, weighted, Monitor.NONE);
    List<Row> rows = new ArrayList<>();
    for (int u = 0; u < nodeCount; u++) {
      for (int reach : new int[] {20, 20, 20, 100, nodeCount}) {
        int v = u / reach * reach + random.nextInt(reach);
        double weight = weighted ? random.nextInt(30) / 7.0 : 1;
        graph.addEdge(u, v, weight);
        rows.add(weighted ? row(id(u), id(v), weight) : row(id(u), id(v)));
      }
    }
    Collections.shuffle(rows, random);
    return new Network(graph.build(), rows);
  }

  /** Rises with the node, from below 0 to past what an int holds. */
  static long id(int node) {
    return (node - 7) * 1_000_000_007L;
  }

  Dataset<Row> edges() {
    SparkSession spark = SparkSession.active();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 3),
        StructType.fromDDL(
            "source long, target long" + (graph.isWeighted() ? ", weight double" : "")));
  }

  static List<Row> nodesOf(Result result) {
    return IntStream.range(0, result.communities().nodeCount())
        .mapToObj(
            node ->
                row(id(node), (long) result.communities().community(node), result.confidence(node)))
        .toList();
  }

  static List<Row> pairsOf(ScoredPairs pairs) {
    return IntStream.range(0, pairs.size())
        .mapToObj(i -> row(id(pairs.first(i)), id(pairs.second(i)), pairs.value(i)))
        .toList();
  }
}
