package org.edgeboost.neo4j.gds;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.api.DefaultValue;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;

/** One node property of a projection, without GDS's stand-ins for a missing value. */
final class ProjectedFeatures {
  private final GraphStore store;
  private final NodePropertyValues values;

  /** A node of another label would get the property's default value. */
  private final List<NodeLabel> labels;

  ProjectedFeatures(GraphStore store, String property) {
    this.store = store;
    synchronized (store) {
      values = store.nodeProperty(property).values();
      labels =
          store.nodeLabels().stream()
              .filter(label -> store.hasNodeProperty(label, property))
              .toList();
    }
  }

  /** The value of the node with this id of GDS's own. */
  Optional<Object> of(long mapped) {
    boolean labelled = labels.stream().anyMatch(label -> store.nodes().hasLabel(mapped, label));
    return Optional.ofNullable(labelled ? stored(mapped) : null).filter(value -> !isMissing(value));
  }

  private @Nullable Object stored(long mapped) {
    return switch (values.valueType()) {
      case LONG -> Long.valueOf(values.longValue(mapped));
      case DOUBLE -> Double.valueOf(values.doubleValue(mapped));
      case LONG_ARRAY -> values.longArrayValue(mapped);
      case FLOAT_ARRAY -> values.floatArrayValue(mapped);
      default -> values.doubleArrayValue(mapped);
    };
  }

  private static boolean isMissing(Object value) {
    if (value instanceof float[] floats) {
      return IntStream.range(0, floats.length).anyMatch(i -> Float.isNaN(floats[i]));
    }
    if (value instanceof double[] doubles) {
      return IntStream.range(0, doubles.length).anyMatch(i -> Double.isNaN(doubles[i]));
    }
    return value.equals(Double.NaN) || value.equals(DefaultValue.LONG_DEFAULT_FALLBACK);
  }
}
