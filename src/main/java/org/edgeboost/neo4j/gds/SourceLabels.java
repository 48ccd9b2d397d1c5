package org.edgeboost.neo4j.gds;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.edgeboost.neo4j.internal.store.Entities;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.NodeProjection;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.config.GraphProjectConfig;
import org.neo4j.gds.config.GraphProjectFromGraphConfig;
import org.neo4j.gds.config.GraphSampleProcConfig;
import org.neo4j.gds.legacycypherprojection.GraphProjectFromCypherConfig;
import org.neo4j.gds.projection.GraphProjectFromCypherAggregationConfig;
import org.neo4j.gds.projection.GraphProjectFromStoreConfig;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Traces a projected label back to the database's. A native projection may rename a label. A Cypher
 * projection may make labels up, so its labels count only where its query takes them all from
 * {@code labels()}.
 */
final class SourceLabels {
  private static final String PLAIN = "labels\\s*\\(\\s*(?:\\w+|`[^`]*`)\\s*\\)";

  /** Where a query gives labels: a key of the aggregation, or the column of the legacy form. */
  private static final Pattern GIVES_LABELS =
      Pattern.compile(
          "(?:source|target)NodeLabels`?\\s*:|\\bas\\s+`?labels\\b", Pattern.CASE_INSENSITIVE);

  /** The same, where they are a call of labels() and nothing more. */
  private static final Pattern COPIES_LABELS =
      Pattern.compile(
          "(?:source|target)NodeLabels`?\\s*:\\s*"
              + PLAIN
              + "\\s*[,}]"
              + "|(?:,|\\b(?:return|with|distinct))\\s*"
              + PLAIN
              + "\\s+as\\s+`?labels\\b",
          Pattern.CASE_INSENSITIVE);

  private final @Nullable Map<NodeLabel, NodeProjection> nativeLabels;
  private final boolean copied;

  SourceLabels(GraphProjectConfig config) {
    GraphProjectConfig origin = origin(config);
    nativeLabels =
        origin instanceof GraphProjectFromStoreConfig store
            ? store.nodeProjections().projections()
            : null;
    String query = query(origin);
    long given = GIVES_LABELS.matcher(query).results().count();
    copied = given > 0 && given == COPIES_LABELS.matcher(query).results().count();
  }

  private static GraphProjectConfig origin(GraphProjectConfig config) {
    if (config instanceof GraphProjectFromGraphConfig filtered) {
      return origin(filtered.originalConfig());
    }
    return config instanceof GraphSampleProcConfig sample
        ? origin(sample.originalConfig())
        : config;
  }

  private static String query(GraphProjectConfig config) {
    if (config instanceof GraphProjectFromCypherAggregationConfig aggregation) {
      return aggregation.query();
    }
    return config instanceof GraphProjectFromCypherConfig legacy ? legacy.nodeQuery() : "";
  }

  /**
   * The database's node behind a projected one. Null where it is gone, or the node that has the id
   * today bears no label that it was projected by.
   */
  @Nullable Node find(Transaction transaction, GraphStore store, long id) {
    return OptionalGds.linked(
            () ->
                Optional.ofNullable(
                        store.capabilities().canWriteToLocalDatabase()
                            ? Entities.node(transaction, id)
                            : null)
                    .filter(
                        node ->
                            match(
                                store.nodes().nodeLabels(store.nodes().toMappedNodeId(id)), node)))
        .orElse(null);
  }

  /** False where the node bears none of the database's labels behind its projected ones. */
  private boolean match(Iterable<NodeLabel> projected, Node node) {
    boolean traced = false;
    for (NodeLabel label : projected) {
      String source = sourceOf(label);
      if (source != null) {
        if (source.equals("*") || node.hasLabel(Label.label(source))) {
          return true;
        }
        traced = true;
      }
    }
    return !traced;
  }

  private @Nullable String sourceOf(NodeLabel label) {
    if (nativeLabels != null) {
      NodeProjection projection = nativeLabels.get(label);
      return projection == null ? null : projection.label();
    }
    return copied && !label.equals(NodeLabel.ALL_NODES) ? label.name() : null;
  }
}
