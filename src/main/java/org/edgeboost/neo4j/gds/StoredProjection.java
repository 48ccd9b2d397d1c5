package org.edgeboost.neo4j.gds;

import static org.edgeboost.neo4j.gds.OptionalGds.linked;
import static org.edgeboost.neo4j.internal.config.Messages.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.neo4j.internal.config.Keys;
import org.edgeboost.neo4j.internal.config.Messages;
import org.edgeboost.neo4j.internal.config.ValueParser;
import org.edgeboost.neo4j.internal.ids.SeededIds;
import org.edgeboost.neo4j.internal.store.Entities;
import org.jspecify.annotations.Nullable;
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
  private final boolean backedByDatabase;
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
    backedByDatabase = selection.store.capabilities().canWriteToLocalDatabase();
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
    return upTo(idMap.nodeCount()).filter(selection::keeps);
  }

  private LongStream upTo(long count) {
    Pulse pulse = new Pulse(monitor);
    return LongStream.range(0, count).peek(index -> pulse.beat(ProjectionReader.STEPS_EACH));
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
  public long relationshipCount() {
    return linked(() -> new ProjectionReader(selection, monitor).count());
  }

  @Override
  public boolean isWeighted() {
    return selection.weightProperty.isPresent();
  }

  @Override
  public Graph read() {
    return linked(() -> new ProjectionReader(selection, monitor).read(nodeIds));
  }

  @Override
  public List<String> skippedTypes() {
    return selection.skippedTypes;
  }

  @Override
  public long[] seeds() {
    String property = selection.given.get(Keys.SEED_PROPERTY);
    monitor.allocate((long) Long.BYTES * nodeIds.length);
    return linked(
        () -> {
          NodePropertyValues values = selection.store.nodeProperty(property).values();
          return upTo(nodeIds.length).map(node -> seed(values, nodeIds[(int) node])).toArray();
        });
  }

  private long seed(NodePropertyValues values, long nodeId) {
    long mapped = idMap.toMappedNodeId(nodeId);
    if (values.valueType() == ValueType.LONG) {
      return values.hasValue(mapped) ? values.longValue(mapped) : SeededIds.NONE;
    }
    double value = values.doubleValue(mapped);
    Long seed = ValueParser.asWhole(value);
    if (seed == null && !Double.isNaN(value)) {
      throw refusal(
          "The seedProperty '%s' of the node %d is %s, but a seed is a whole number.",
          selection.given.get(Keys.SEED_PROPERTY), nodeId, value);
    }
    return seed == null ? SeededIds.NONE : seed;
  }

  /** Null too where the node that has the id today bears no label that it was projected by. */
  @Override
  public @Nullable Node find(Transaction transaction, int node) {
    long id = nodeIds[node];
    Node found = backedByDatabase ? Entities.node(transaction, id) : null;
    return found != null
            && linked(() -> sourceLabels.match(idMap.nodeLabels(idMap.toMappedNodeId(id)), found))
        ? found
        : null;
  }

  @Override
  public Mutation prepareMutation() {
    return linked(() -> new StagedMutation(selection, nodeIds, monitor));
  }
}
