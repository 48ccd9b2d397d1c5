package org.edgeboost.neo4j.internal.read;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.lang3.ClassUtils;
import org.edgeboost.NodeFeatures;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.features.Place;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.spatial.Point;

/** Hands the {@code featureProperties} of a graph to the library, which reads them as it goes. */
public final class FeatureReader {
  /**
   * How to read a class of values, where it is Neo4j's VECTOR. That goes by name, since Neo4j 5 has
   * no such type, and by an internal interface, since the public one gives no coordinates.
   */
  private static final ClassValue<Optional<Coordinates>> VECTORS =
      new ClassValue<>() {
        @Override
        protected Optional<Coordinates> computeValue(Class<?> type) {
          return ClassUtils.getAllInterfaces(type).stream()
              .filter(one -> one.getName().equals("org.neo4j.values.VectorCandidate"))
              .findFirst()
              .flatMap(Coordinates::of);
        }
      };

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
            return plain(values.apply(node), property, nodeIds[node]);
          });
    }
    return features.build();
  }

  /** For the estimate of a graph that does not exist: all but categories are embeddings. */
  public static NodeFeatures assumed(Configuration given, int nodeCount) {
    NodeFeatures.Builder features = NodeFeatures.builder(nodeCount);
    Map<String, String> metrics = given.settings().featureMetrics();
    for (String property : names(given)) {
      Object value = "category".equals(metrics.get(property)) ? "a" : new float[ASSUMED_LENGTH];
      features.add(property, node -> value);
    }
    return features.build();
  }

  private static List<String> names(Configuration given) {
    return given.find(Keys.FEATURE_PROPERTIES).orElse(List.of());
  }

  /** A value in a type that the library knows. */
  private static @Nullable Object plain(@Nullable Object value, String property, long id) {
    if (value instanceof Point point) {
      double[] at = point.getCoordinate().getCoordinate();
      return point.getCRS().getType().startsWith("wgs-84")
          ? Place.onGlobe(at[1], at[0], at.length > 2 ? at[2] : 0)
          : new Place(false, at);
    }
    Optional<Coordinates> vector = value == null ? Optional.empty() : VECTORS.get(value.getClass());
    try {
      return value != null && vector.isPresent() ? vector.get().read(value) : value;
    } catch (ReflectiveOperationException changed) {
      throw Messages.refusal(
          "The feature property %s of node %d is a VECTOR, which this release of Neo4j does not let"
              + " a plugin read. Store a copy made with toFloatList(), and name that in %s.",
          Messages.show(property), id, Keys.FEATURE_PROPERTIES);
    }
  }

  private record Coordinates(Method dimensions, Method doubleValue) {
    static Optional<Coordinates> of(Class<?> type) {
      try {
        return Optional.of(
            new Coordinates(
                type.getMethod("dimensions"), type.getMethod("doubleValue", int.class)));
      } catch (NoSuchMethodException changed) {
        return Optional.empty();
      }
    }

    double[] read(Object vector) throws ReflectiveOperationException {
      double[] numbers = new double[(int) dimensions.invoke(vector)];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (double) doubleValue.invoke(vector, i);
      }
      return numbers;
    }
  }
}
