package org.edgeboost.spark.internal.frames;

import static org.edgeboost.spark.internal.frames.EdgeTable.SOURCE;
import static org.edgeboost.spark.internal.frames.EdgeTable.TARGET;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Knowledge;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.SeededIds;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.KnowledgeSize;
import org.edgeboost.spark.internal.cluster.Capacity;
import org.edgeboost.spark.internal.cluster.Demand;
import org.edgeboost.spark.internal.cluster.InputSize;
import org.jspecify.annotations.Nullable;

/**
 * The input on the driver, with its nodes numbered by rising id. It comes to the driver only once
 * the executors have checked and counted it, and the whole run is known to fit.
 */
record CollectedGraph(
    Graph graph,
    Knowledge knowledge,
    NodeValues.Fetched values,
    Numbering numbering,
    Capacity capacity,
    Demand demand) {
  private static final int IDS_IN_BLOCK = 4096;

  static CollectedGraph of(Request request) {
    NamedColumns columns = new NamedColumns("edges", request.edges());
    NodeTable nodes = request.nodes();
    DataType idType = idType(columns, nodes);
    SparkSession session = request.edges().sparkSession();
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(session.sparkContext());
    try (EdgeTable edges = new EdgeTable(columns, idType, request.keys())) {
      long rowCount = edges.check();
      Map<String, Long> types = edges.countByType(rowCount);
      Dataset<Row> mentions = nodes == null ? edges.ends() : edges.ends().union(nodes.ids(idType));
      try (NodeValues values = new NodeValues(nodes, idType);
          StagedRows<Object[]> ids =
              new StagedRows<>(
                  mentions.toDF("id").distinct().sort("id"),
                  IDS_IN_BLOCK,
                  rows -> rows.stream().map(row -> row.get(0)).toArray())) {
        InputSize size = size(request, ids, types, edges.isWeighted(), values);
        Capacity capacity = new Capacity(spark);
        Demand demand =
            new Demand(
                size,
                rowCount,
                values.likeFeatures((int) size.nodeCount()),
                request.keys().topK(size.nodeCount()),
                request.keys().needsLevels(),
                0,
                request.settings());
        // Parallel edges are worth a shuffle to count only where the run would not fit with them.
        demand = capacity.fits(demand) ? demand : demand.withEdges(edges.distinctCount());
        capacity.admit(demand);

        Numbering numbering = new Numbering(session, idType, spark.broadcast(fetch(ids)));
        NodeValues.Fetched fetched = values.fetch(numbering.ids().value());
        // The sample may have had no value of some feature.
        demand = demand.withFeatures(fetched.features());
        capacity.admit(demand);
        NodeIds names = numbering.ids().value();
        KnowledgeCollector known =
            new KnowledgeCollector(request.keys(), names.count(), Monitor.NONE);
        Graph graph = edges.graph(numbering.ids(), rowCount, List.copyOf(types.keySet()), known);
        Knowledge knowledge =
            known.build(
                fetched.known(),
                NodeSubset.all(names.count()),
                node -> NodeIds.show(names.id(node)));
        return new CollectedGraph(
            graph, knowledge, fetched, numbering, capacity, demand.withEdges(graph.edgeCount()));
      }
    }
  }

  private static DataType idType(NamedColumns edges, @Nullable NodeTable nodes) {
    Map<String, DataType> types = new LinkedHashMap<>();
    types.put(SOURCE, edges.type(SOURCE));
    types.put(TARGET, edges.type(TARGET));
    if (nodes != null) {
      types.put(NodeTable.NODE, nodes.idType());
    }
    return IdTypes.common(types);
  }

  private static InputSize size(
      Request request,
      StagedRows<?> ids,
      Map<String, Long> rowsByType,
      boolean weighted,
      NodeValues values) {
    long nodeCount = ids.rowCount();
    long rowCount = rowsByType.values().stream().mapToLong(count -> count).sum();
    List<String> decided = request.keys().decisionTypes();
    long decisions = decided.stream().mapToLong(type -> rowsByType.getOrDefault(type, 0L)).sum();
    long seeding = request.keys().has(Keys.SEED_PROPERTY) ? SeededIds.bytes(nodeCount) : 0;
    long warm = request.keys().get(Keys.WARM_START) ? EdgeBoost.estimateRerun(nodeCount).max() : 0;
    return new InputSize(
        nodeCount,
        rowCount,
        weighted,
        values.hasFeatures(),
        KnowledgeSize.of(request.keys(), decisions, rowsByType.size() - decided.size()),
        NodeIds.bytes(nodeCount, ids.bytes()),
        values.bytes() + seeding + warm);
  }

  private static NodeIds fetch(StagedRows<Object[]> staged) {
    List<Object> ids = new ArrayList<>();
    staged.fetch(block -> Collections.addAll(ids, block));
    return new NodeIds(ids.toArray());
  }
}
