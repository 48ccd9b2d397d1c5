package org.edgeboost.neo4j.gds;

import static org.edgeboost.internal.request.Messages.refusal;
import static org.edgeboost.neo4j.gds.OptionalGds.linked;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.read.EdgeVisitor;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.api.IdMap;
import org.neo4j.gds.api.nodeproperties.ValueType;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A projection in GDS's catalog, and the translation between GDS's node ids and ours. */
final class StoredProjection implements Projection {
  private final ResolvedSelection selection;
  private final SourceLabels sourceLabels;
  private final Monitor monitor;
  private final IdMap idMap;
  private final long[] nodeIds;

  StoredProjection(ResolvedSelection selection, SourceLabels sourceLabels, Monitor monitor) {
    this.selection = selection;
    this.sourceLabels = sourceLabels;
    this.monitor = monitor;
    idMap = selection.store.nodes();
    if (idMap.nodeCount() > Graph.MAX_SIZE) {
      throw refusal(
          "The projection '%s' has %d nodes, but a graph is limited to %d. Project fewer of them.",
          selection.graphName, idMap.nodeCount(), Graph.MAX_SIZE);
    }
    boolean backedByDatabase = selection.store.capabilities().canWriteToLocalDatabase();
    if (selection.given.kind().writesToDatabase() && !backedByDatabase) {
      throw refusal(
          "The nodes of the projection %s are not those of the database, so nothing can be"
              + " written to them. Call edgeboost.mutate or edgeboost.stream.",
          Messages.show(selection.graphName));
    }
    long count = selection.keepsAllNodes ? idMap.nodeCount() : kept().count();
    monitor.allocate(Long.BYTES * count);
    nodeIds = new long[(int) count];
    int[] next = {0};
    kept().limit(count).forEach(mapped -> nodeIds[next[0]++] = idMap.toOriginalNodeId(mapped));
    // One pass where GDS has kept the order of the database, as it mostly does.
    Arrays.sort(nodeIds);
  }

  private LongStream kept() {
    Pulse pulse = new Pulse(monitor);
    return LongStream.range(0, idMap.nodeCount())
        .peek(mapped -> pulse.beat(ProjectionReader.STEPS_EACH))
        .filter(selection::keeps);
  }

  @Override
  public long[] nodeIds() {
    return nodeIds;
  }

  @Override
  public long storedNodeCount() {
    return idMap.nodeCount();
  }

  /** An undirected relationship counts once. */
  @Override
  public Counts count() {
    ProjectionReader reader = new ProjectionReader(selection, monitor);
    return linked(
        () ->
            new Counts(
                reader.count(selection.types),
                reader.count(selection.decisionTypes),
                selection.types.size()));
  }

  @Override
  public boolean isWeighted() {
    return selection.given.has(Keys.WEIGHT_PROPERTY);
  }

  @Override
  public Graph read(KnowledgeCollector knowledge) {
    return linked(() -> new ProjectionReader(selection, monitor).read(nodeIds, knowledge));
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    ProjectionReader reader = new ProjectionReader(selection, monitor);
    linked(
        () ->
            reader.numbered(
                nodeIds,
                nodeOf -> {
                  reader.forEachEdge(nodeIds, nodeOf, visitor);
                  return visitor;
                }));
  }

  @Override
  public List<String> skippedTypes() {
    return selection.skippedTypes;
  }

  @Override
  public IntFunction<@Nullable Object> seeds() {
    String property = selection.given.get(Keys.SEED_PROPERTY);
    NodePropertyValues values = linked(() -> selection.store.nodeProperty(property).values());
    return node -> linked(() -> seed(values, idMap.toMappedNodeId(nodeIds[node]))).orElse(null);
  }

  private static Optional<Object> seed(NodePropertyValues values, long mapped) {
    if (values.valueType() == ValueType.DOUBLE) {
      double value = values.doubleValue(mapped);
      return Double.isNaN(value) ? Optional.empty() : Optional.of(value);
    }
    if (!values.hasValue(mapped)) {
      return Optional.empty();
    }
    return values.valueType() == ValueType.LONG
        ? Optional.of(values.longValue(mapped))
        : Optional.ofNullable(values.longArrayValue(mapped));
  }

  @Override
  public IntFunction<@Nullable Object> feature(String property) {
    ProjectedFeatures values = linked(() -> new ProjectedFeatures(selection.store, property));
    return node -> linked(() -> values.of(idMap.toMappedNodeId(nodeIds[node]))).orElse(null);
  }

  @Override
  public List<String> labels(int node) {
    return linked(
        () ->
            idMap.nodeLabels(idMap.toMappedNodeId(nodeIds[node])).stream()
                .map(NodeLabel::name)
                .toList());
  }

  @Override
  public @Nullable Node find(Transaction transaction, int node) {
    return sourceLabels.find(transaction, selection.store, nodeIds[node]);
  }

  @Override
  public Mutation prepareMutation(long[] resultIds) {
    return linked(() -> new StagedMutation(selection, resultIds, monitor));
  }
}
