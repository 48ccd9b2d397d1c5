package org.edgeboost.neo4j.gds;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.RowBuilder;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.neo4j.internal.read.EdgeVisitor;
import org.edgeboost.neo4j.internal.read.WeightReader;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.properties.relationships.RelationshipConsumer;
import org.neo4j.gds.api.properties.relationships.RelationshipIterator;
import org.neo4j.gds.api.properties.relationships.RelationshipWithPropertyConsumer;

/**
 * Walks the selected relationships of a projection. It goes type by type, since each type has an
 * orientation of its own.
 */
final class ProjectionReader {
  /** What a node or relationship of a projection counts for in a {@link Pulse}. */
  static final int STEPS_EACH = 16;

  private static final int LEFT_OUT = -1;

  private final ResolvedSelection selection;
  private final GraphStore store;
  private final Monitor monitor;
  private final Pulse pulse;

  ProjectionReader(ResolvedSelection selection, Monitor monitor) {
    this.selection = selection;
    this.store = selection.store;
    this.monitor = monitor;
    pulse = new Pulse(monitor);
  }

  long count(List<RelationshipType> types) {
    long count = 0;
    for (RelationshipType type : types) {
      long stored = selection.keepsAllNodes ? store.relationshipCount(type) : countKept(type);
      count += selection.isUndirected(type) ? stored / 2 : stored;
    }
    return count;
  }

  private long countKept(RelationshipType type) {
    long[] count = {0};
    walk(
        type,
        (source, target, weight) -> {
          pulse.beat(STEPS_EACH);
          count[0] += selection.keeps(target) ? 1 : 0;
          return true;
        });
    return count[0];
  }

  /** The graph on the nodes with these ascending ids. */
  Graph read(long[] nodeIds, KnowledgeCollector knowledge) {
    return numbered(
        nodeIds,
        nodeOf -> {
          for (RelationshipType type : selection.decisionTypes) {
            forEachOnce(type, nodeOf, (u, v, weight) -> knowledge.addDecision(u, v, type.name()));
          }
          Optional<Graph> copied =
              knowledge.needsEdges() ? Optional.empty() : copyRows(nodeIds, nodeOf);
          return copied.orElseGet(() -> collectEdges(nodeIds, nodeOf, knowledge));
        });
  }

  /** Does something with our number for each of GDS's own ids. */
  <T> T numbered(long[] nodeIds, Function<int[], T> use) {
    return Reservation.during(
        monitor,
        Integer.BYTES * store.nodeCount(),
        () -> {
          int[] nodeOf = new int[(int) store.nodeCount()];
          Arrays.fill(nodeOf, LEFT_OUT);
          for (int node = 0; node < nodeIds.length; node++) {
            nodeOf[(int) store.nodes().toMappedNodeId(nodeIds[node])] = node;
          }
          return use.apply(nodeOf);
        });
  }

  /** Takes the rows as they are, where they are all that we need and have each edge both ways. */
  private Optional<Graph> copyRows(long[] nodeIds, int[] nodeOf) {
    if (selection.given.has(Keys.WEIGHT_PROPERTY)
        || !selection.keepsAllNodes
        || !selection.types.stream().allMatch(selection::isUndirected)
        || count(selection.types) > Graph.MAX_SIZE) {
      return Optional.empty();
    }
    RowBuilder builder = new RowBuilder(nodeIds.length, (int) count(selection.types), monitor);
    RelationshipIterator[] byType =
        selection.types.stream()
            .map(type -> store.getGraph(type, Optional.empty()).concurrentCopy())
            .toArray(RelationshipIterator[]::new);
    RelationshipConsumer visitor =
        (source, target) -> {
          pulse.beat(STEPS_EACH);
          builder.add(nodeOf[(int) target]);
          return true;
        };
    for (long nodeId : nodeIds) {
      pulse.beat(STEPS_EACH);
      long mapped = store.nodes().toMappedNodeId(nodeId);
      for (RelationshipIterator rows : byType) {
        rows.forEachRelationship(mapped, visitor);
      }
      builder.endRow();
    }
    return builder.build();
  }

  private Graph collectEdges(long[] nodeIds, int[] nodeOf, KnowledgeCollector knowledge) {
    boolean weighted = selection.given.has(Keys.WEIGHT_PROPERTY);
    GraphBuilder builder = new GraphBuilder(nodeIds.length, weighted, monitor);
    // With a filter on nodes, counting would be a walk of its own.
    builder.reserve(selection.keepsAllNodes ? count(selection.types) : 0);
    forEachEdge(
        nodeIds,
        nodeOf,
        (u, v, type, weight) -> {
          builder.addEdge(u, v, weight);
          knowledge.addEdge(u, v, type, weight);
        });
    return builder.build();
  }

  void forEachEdge(long[] nodeIds, int[] nodeOf, EdgeVisitor visitor) {
    for (RelationshipType type : selection.types) {
      forEachOnce(
          type,
          nodeOf,
          (u, v, value) ->
              visitor.visit(u, v, type.name(), weight(value, type, nodeIds[u], nodeIds[v])));
    }
  }

  /** Visits the relationships between two different kept nodes, an undirected one only once. */
  private void forEachOnce(RelationshipType type, int[] nodeOf, PairVisitor visitor) {
    boolean storedTwice = selection.isUndirected(type);
    walk(
        type,
        (source, target, weight) -> {
          pulse.beat(STEPS_EACH);
          int u = nodeOf[(int) source];
          int v = nodeOf[(int) target];
          if (v != LEFT_OUT && (storedTwice ? u < v : u != v)) {
            visitor.visit(u, v, weight);
          }
          return true;
        });
  }

  @FunctionalInterface
  private interface PairVisitor {
    void visit(int source, int target, double weight);
  }

  /** Visits the relationships that start at a kept node. A missing weight is NaN, as in GDS. */
  private void walk(RelationshipType type, RelationshipWithPropertyConsumer visitor) {
    RelationshipIterator rows = rows(type);
    for (long source = 0; source < store.nodeCount(); source++) {
      pulse.beat(STEPS_EACH);
      if (selection.keeps(source)) {
        rows.forEachRelationship(source, Double.NaN, visitor);
      }
    }
  }

  /** The relationships of one type with their weights, for this thread alone. */
  org.neo4j.gds.api.Graph rows(RelationshipType type) {
    Optional<String> property =
        selection.weightProperty.filter(name -> store.hasRelationshipProperty(type, name));
    return store.getGraph(type, property).concurrentCopy();
  }

  /** What a relationship weighs, given the value that its row holds. */
  double weight(double weight, RelationshipType type, long sourceId, long targetId) {
    if (selection.weightProperty.isEmpty()) {
      return 1;
    }
    if (WeightReader.isValid(weight)) {
      return weight;
    }
    boolean missing = Double.isNaN(weight);
    if (missing && selection.given.has(Keys.DEFAULT_WEIGHT)) {
      return selection.given.get(Keys.DEFAULT_WEIGHT);
    }
    throw refusal(
        "In the projection '%s', the weight '%s' of the %srelationship between the nodes %d and %d is %s",
        selection.graphName,
        selection.weightProperty.orElseThrow(),
        type.equals(RelationshipType.ALL_RELATIONSHIPS) ? "" : type.name() + " ",
        sourceId,
        targetId,
        missing
            ? "missing (NaN). Set defaultWeight, or project the property with a" + " defaultValue."
            : weight + ", but " + WeightReader.RULE + ".");
  }
}
