package org.edgeboost.neo4j.internal.read;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.lang3.ClassUtils;
import org.edgeboost.NodeFeatures;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.jspecify.annotations.Nullable;

/** Hands the {@code featureProperties} of a graph to the library, which reads them as it goes. */
public final class FeatureReader {
  /** By name, since Neo4j 5 has no such type. */
  private static final String VECTOR = "org.neo4j.graphdb.Vector";

  /** The most numbers that the library keeps of any one property. */
  private static final int ASSUMED_LENGTH = 128;

  private FeatureReader() {}

  public static NodeFeatures of(Configuration given, GraphSource source, Monitor monitor) {
    long[] nodeIds = source.nodeIds();
    NodeFeatures.Builder features =
        NodeFeatures.builder(nodeIds.length).nodeNames(node -> Long.toString(nodeIds[node]));
    for (String property : names(given)) {
      IntFunction<@Nullable Object> values = source.feature(property);
      features.add(
          property,
          node -> {
            monitor.checkCancelled();
            return unlessVector(values.apply(node), property, nodeIds[node]);
          });
    }
    return features.build();
  }

  /** For the estimate of a graph that does not exist: each property is an embedding. */
  public static NodeFeatures assumed(Configuration given, int nodeCount) {
    NodeFeatures.Builder features = NodeFeatures.builder(nodeCount);
    names(given).forEach(property -> features.add(property, node -> new float[ASSUMED_LENGTH]));
    return features.build();
  }

  private static List<String> names(Configuration given) {
    return given.find(Keys.FEATURE_PROPERTIES).orElse(List.of());
  }

  private static @Nullable Object unlessVector(@Nullable Object value, String property, long id) {
    boolean plain =
        value == null
            || value instanceof Number
            || value instanceof String
            || value.getClass().isArray();
    if (value != null
        && !plain
        && ClassUtils.getAllInterfaces(value.getClass()).stream()
            .anyMatch(type -> type.getName().equals(VECTOR))) {
      throw Messages.refusal(
          "The feature property %s of node %d is of Neo4j's type VECTOR, whose numbers a plugin"
              + " cannot read. Store a copy made with toFloatList(), and name that in %s.",
          Messages.show(property), id, Keys.FEATURE_PROPERTIES);
    }
    return value;
  }
}
