package org.edgeboost.neo4j.gds;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.api.IdMap;
import org.neo4j.gds.api.nodeproperties.ValueType;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;
import org.neo4j.graphdb.Node;

/** A projection in GDS's catalog, and the translation between GDS's node ids and ours. */
final class StoredProjection implements Projection {
  private static final int CHECK_MASK = 0xFFF;

  private final Filter filter;
  private final SourceLabels sourceLabels;
  private final IdMap idMap;
  private long @Nullable [] nodeIds;

  StoredProjection(Filter filter, SourceLabels sourceLabels) {
    this.filter = filter;
    this.sourceLabels = sourceLabels;
    idMap = filter.store.nodes();
    if (idMap.nodeCount() > Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "The projection '%s' has %d nodes, but a graph is limited to %d. Project fewer of them."
              .formatted(filter.graphName, idMap.nodeCount(), Graph.MAX_SIZE));
    }
  }

  private static <T> T linked(Supplier<T> useOfGds) {
    try {
      return useOfGds.get();
    } catch (LinkageError e) {
      throw OptionalGds.incompatible(e);
    }
  }

  @Override
  public long storedNodeCount() {
    return linked(idMap::nodeCount);
  }

  @Override
  public long relationshipCount(Monitor monitor) {
    return linked(() -> new Relationships(filter, monitor).count());
  }

  @Override
  public long[] nodeIds(Monitor monitor) {
    if (nodeIds == null) {
      nodeIds = linked(() -> sortedIds(monitor));
    }
    return nodeIds;
  }

  private long[] sortedIds(Monitor monitor) {
    long count = filter.keepsAllNodes ? idMap.nodeCount() : kept(monitor).count();
    monitor.allocate(8 * count);
    long[] ids = new long[(int) count];
    int next = 0;
    for (long mapped = 0, all = idMap.nodeCount(); mapped < all && next < count; mapped++) {
      if ((mapped & CHECK_MASK) == 0) {
        monitor.checkCancelled();
      }
      if (filter.keeps(mapped)) {
        ids[next++] = idMap.toOriginalNodeId(mapped);
      }
    }
    // One pass where GDS has kept the order of the database, as it mostly does.
    Arrays.sort(ids);
    return ids;
  }

  private LongStream kept(Monitor monitor) {
    return upTo(idMap.nodeCount(), monitor).filter(filter::keeps);
  }

  private static LongStream upTo(long count, Monitor monitor) {
    return LongStream.range(0, count)
        .peek(
            index -> {
              if ((index & CHECK_MASK) == 0) {
                monitor.checkCancelled();
              }
            });
  }

  @Override
  public Graph read(Monitor monitor) {
    long[] ids = nodeIds(monitor);
    return linked(() -> new Relationships(filter, monitor).read(ids));
  }

  @Override
  public List<String> skippedTypes() {
    return filter.skippedTypes;
  }

  @Override
  public long[] seeds(Monitor monitor) {
    String property = Objects.requireNonNull(filter.selection.seedProperty());
    long[] ids = nodeIds(monitor);
    monitor.allocate(8L * ids.length);
    return linked(
        () -> {
          NodePropertyValues values = filter.store.nodeProperty(property).values();
          return upTo(ids.length, monitor).map(node -> seed(values, ids[(int) node])).toArray();
        });
  }

  private long seed(NodePropertyValues values, long nodeId) {
    long mapped = idMap.toMappedNodeId(nodeId);
    if (values.valueType() == ValueType.LONG) {
      // GDS's own mark for a missing integer is NO_SEED.
      return values.hasValue(mapped) ? values.longValue(mapped) : NO_SEED;
    }
    double value = values.doubleValue(mapped);
    if (Double.isNaN(value)) {
      return NO_SEED;
    }
    if (value != Math.rint(value) || Math.abs(value) >= 0x1p63) {
      throw new IllegalArgumentException(
          "The seedProperty '%s' of the node %d is %s, but a seed is a whole number."
              .formatted(filter.selection.seedProperty(), nodeId, value));
    }
    return (long) value;
  }

  @Override
  public boolean isBackedByDatabase() {
    return linked(() -> filter.store.capabilities().canWriteToLocalDatabase());
  }

  @Override
  public boolean isCurrent(long nodeId, Node node) {
    return linked(() -> sourceLabels.match(idMap.nodeLabels(idMap.toMappedNodeId(nodeId)), node));
  }

  @Override
  public Mutation prepareMutation(
      String communityProperty,
      @Nullable String confidenceProperty,
      @Nullable String relationshipType,
      Monitor monitor) {
    return linked(
        () ->
            new StagedMutation(
                filter, communityProperty, confidenceProperty, relationshipType, monitor));
  }
}
