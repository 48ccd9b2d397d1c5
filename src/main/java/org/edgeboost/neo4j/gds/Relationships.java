package org.edgeboost.neo4j.gds;

import java.util.Arrays;
import java.util.Optional;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.RowBuilder;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.properties.relationships.RelationshipConsumer;
import org.neo4j.gds.api.properties.relationships.RelationshipIterator;
import org.neo4j.gds.api.properties.relationships.RelationshipWithPropertyConsumer;

/**
 * Walks the selected relationships of a projection. It goes type by type, since each type has an
 * orientation of its own.
 */
final class Relationships {
  private static final int LEFT_OUT = -1;
  private static final int CHECK_MASK = 0xFFF;

  private final Filter filter;
  private final GraphStore store;
  private final Monitor monitor;
  private long visited;

  Relationships(Filter filter, Monitor monitor) {
    this.filter = filter;
    this.store = filter.store;
    this.monitor = monitor;
  }

  long count() {
    long count = 0;
    for (RelationshipType type : filter.types) {
      long stored = filter.keepsAllNodes ? store.relationshipCount(type) : countKept(type);
      count += isUndirected(type) ? stored / 2 : stored;
    }
    return count;
  }

  private long countKept(RelationshipType type) {
    long[] count = {0};
    walk(
        type,
        (source, target, weight) -> {
          checkNowAndThen();
          count[0] += filter.keeps(target) ? 1 : 0;
          return true;
        });
    return count[0];
  }

  /** The graph on the nodes with these ascending ids. */
  Graph read(long[] nodeIds) {
    monitor.allocate(4 * store.nodeCount());
    int[] nodeOf = new int[(int) store.nodeCount()];
    Arrays.fill(nodeOf, LEFT_OUT);
    for (int node = 0; node < nodeIds.length; node++) {
      nodeOf[(int) store.nodes().toMappedNodeId(nodeIds[node])] = node;
    }
    Graph graph = copyRows(nodeIds, nodeOf).orElseGet(() -> collectEdges(nodeIds, nodeOf));
    monitor.release(4 * store.nodeCount());
    return graph;
  }

  /** Takes the rows as they are, where they are all that we need and have each edge both ways. */
  private Optional<Graph> copyRows(long[] nodeIds, int[] nodeOf) {
    if (filter.selection.weightProperty() != null
        || !filter.keepsAllNodes
        || !filter.types.stream().allMatch(this::isUndirected)
        || count() > Graph.MAX_SIZE) {
      return Optional.empty();
    }
    RowBuilder builder = new RowBuilder(nodeIds.length, (int) count(), monitor);
    RelationshipIterator[] byType =
        filter.types.stream()
            .map(type -> store.getGraph(type, Optional.empty()).concurrentCopy())
            .toArray(RelationshipIterator[]::new);
    RelationshipConsumer visitor =
        (source, target) -> {
          checkNowAndThen();
          builder.add(nodeOf[(int) target]);
          return true;
        };
    for (long nodeId : nodeIds) {
      checkNowAndThen();
      long mapped = store.nodes().toMappedNodeId(nodeId);
      for (RelationshipIterator rows : byType) {
        rows.forEachRelationship(mapped, visitor);
      }
      builder.endRow();
    }
    return builder.build();
  }

  private Graph collectEdges(long[] nodeIds, int[] nodeOf) {
    boolean weighted = filter.selection.weightProperty() != null;
    GraphBuilder builder = new GraphBuilder(nodeIds.length, weighted, monitor);
    // With a filter on nodes, counting would be a walk of its own.
    builder.reserve(filter.keepsAllNodes ? count() : 0);
    for (RelationshipType type : filter.types) {
      boolean storedTwice = isUndirected(type);
      walk(
          type,
          (source, target, weight) -> {
            checkNowAndThen();
            int u = nodeOf[(int) source];
            int v = nodeOf[(int) target];
            if (v != LEFT_OUT && (storedTwice ? u < v : u != v)) {
              builder.addEdge(u, v, weighted ? checked(weight, type, nodeIds[u], nodeIds[v]) : 1);
            }
            return true;
          });
    }
    return builder.build();
  }

  private boolean isUndirected(RelationshipType type) {
    return store.schema().relationshipSchema().isUndirected(type);
  }

  /** Visits the relationships that start at a kept node. A missing weight is NaN, as in GDS. */
  private void walk(RelationshipType type, RelationshipWithPropertyConsumer visitor) {
    Optional<String> property =
        Optional.ofNullable(filter.selection.weightProperty())
            .filter(name -> store.hasRelationshipProperty(type, name));
    RelationshipIterator rows = store.getGraph(type, property).concurrentCopy();
    for (long source = 0; source < store.nodeCount(); source++) {
      checkNowAndThen();
      if (filter.keeps(source)) {
        rows.forEachRelationship(source, Double.NaN, visitor);
      }
    }
  }

  private void checkNowAndThen() {
    if ((visited++ & CHECK_MASK) == 0) {
      monitor.checkCancelled();
    }
  }

  private double checked(double weight, RelationshipType type, long sourceId, long targetId) {
    if (Double.isFinite(weight) && weight >= 0) {
      return weight;
    }
    boolean missing = Double.isNaN(weight);
    if (missing && filter.selection.defaultWeight().isPresent()) {
      return filter.selection.defaultWeight().getAsDouble();
    }
    throw new IllegalArgumentException(
        "In the projection '%s', the weight '%s' of the %srelationship between the nodes %d and %d is %s"
            .formatted(
                filter.graphName,
                filter.selection.weightProperty(),
                type.equals(RelationshipType.ALL_RELATIONSHIPS) ? "" : type.name() + " ",
                sourceId,
                targetId,
                missing
                    ? "missing (NaN). Set defaultWeight, or project the property with a"
                        + " defaultValue."
                    : weight + ", but a weight is a finite number of 0 or more."));
  }
}
