package org.edgeboost.neo4j.gds;

import static org.edgeboost.neo4j.gds.OptionalGds.linked;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.read.Adjacency;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.Graph;
import org.neo4j.gds.api.IdMap;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A projection whose selected types are all undirected, so that a node's row has all its edges. */
final class ProjectedAdjacency implements Adjacency {
  private final ResolvedSelection selection;
  private final SourceLabels sourceLabels;
  private final Transaction transaction;
  private final ProjectionReader reader;
  private final IdMap idMap;
  private final ProjectedFeatures communities;
  private final Map<RelationshipType, Graph> rowsByType = new LinkedHashMap<>();
  private final LongPredicate inTree;

  ProjectedAdjacency(
      ResolvedSelection selection,
      SourceLabels sourceLabels,
      Transaction transaction,
      Monitor monitor) {
    this.selection = selection;
    this.sourceLabels = sourceLabels;
    this.transaction = transaction;
    reader = new ProjectionReader(selection, monitor);
    idMap = selection.store.nodes();
    communities =
        new ProjectedFeatures(selection.store, selection.given.get(Keys.COMMUNITY_PROPERTY));
    selection.types.forEach(type -> rowsByType.put(type, reader.rows(type)));
    inTree = ProjectedTree.oneByOne(selection.store, transaction);
  }

  @Override
  public boolean has(long id) {
    return linked(
        () ->
            id <= idMap.highestOriginalId()
                && idMap.containsOriginalId(id)
                && keeps(idMap.toMappedNodeId(id)));
  }

  private boolean keeps(long mapped) {
    return selection.keeps(mapped) && !inTree.test(mapped);
  }

  @Override
  public long storedDegree(long id) {
    return linked(
        () ->
            rowsByType.values().stream()
                .mapToLong(rows -> rows.degree(idMap.toMappedNodeId(id)))
                .sum());
  }

  @Override
  public boolean forEachEdge(long id, int most, Visitor visitor) {
    return linked(
        () -> {
          long mapped = idMap.toMappedNodeId(id);
          rowsByType.forEach((type, rows) -> walk(type, rows, mapped, most, visitor));
          return rowsByType.values().stream().anyMatch(rows -> rows.degree(mapped) > most);
        });
  }

  private void walk(RelationshipType type, Graph rows, long mapped, int most, Visitor visitor) {
    long id = idMap.toOriginalNodeId(mapped);
    double standsFor = Math.max(1, (double) rows.degree(mapped) / most);
    int[] read = {0};
    rows.forEachRelationship(
        mapped,
        Double.NaN,
        (source, target, value) -> {
          if (target != mapped && keeps(target)) {
            long other = idMap.toOriginalNodeId(target);
            visitor.visit(other, type.name(), reader.weight(value, type, id, other), standsFor);
          }
          return ++read[0] < most;
        });
  }

  @Override
  public @Nullable Object community(long id) {
    return linked(() -> communities.of(idMap.toMappedNodeId(id))).orElse(null);
  }

  @Override
  public @Nullable Node find(long id) {
    return sourceLabels.find(transaction, selection.store, id);
  }
}
