package org.edgeboost.neo4j.gds;

import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.NodeProjection;
import org.neo4j.gds.config.GraphProjectConfig;
import org.neo4j.gds.config.GraphProjectFromGraphConfig;
import org.neo4j.gds.config.GraphSampleProcConfig;
import org.neo4j.gds.legacycypherprojection.GraphProjectFromCypherConfig;
import org.neo4j.gds.projection.GraphProjectFromCypherAggregationConfig;
import org.neo4j.gds.projection.GraphProjectFromStoreConfig;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/**
 * Traces a projected label back to the database's. A native projection may rename a label. A Cypher
 * projection may make labels up, so its labels count only where its query takes them from {@code
 * labels()}.
 */
final class SourceLabels {
  private static final Pattern COPIES_LABELS =
      Pattern.compile(
          "labels`?\\s*:\\s*labels\\s*\\(|labels\\s*\\([^)]*\\)\\s+as\\s+`?labels",
          Pattern.CASE_INSENSITIVE);

  private final @Nullable Map<NodeLabel, NodeProjection> nativeLabels;
  private final boolean copied;

  SourceLabels(GraphProjectConfig config) {
    GraphProjectConfig origin = origin(config);
    nativeLabels =
        origin instanceof GraphProjectFromStoreConfig store
            ? store.nodeProjections().projections()
            : null;
    copied = COPIES_LABELS.matcher(query(origin)).find();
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

  /** False where the node bears none of the database's labels behind its projected ones. */
  boolean match(Iterable<NodeLabel> projected, Node node) {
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
