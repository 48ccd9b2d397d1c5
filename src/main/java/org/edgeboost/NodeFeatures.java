package org.edgeboost;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.features.Place;
import org.jspecify.annotations.Nullable;

/**
 * Properties of a graph's nodes, by which a run links similar ones. It holds functions, and no
 * values: a run asks for those on its caller's thread, some more than once, and checks them then.
 */
public final class NodeFeatures {
  private final int nodeCount;
  private final List<FeatureProperty> properties;

  private NodeFeatures(int nodeCount, List<FeatureProperty> properties) {
    this.nodeCount = nodeCount;
    this.properties = properties;
  }

  /** Starts with no property, for the nodes 0 to {@code nodeCount} - 1. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /** A place on the globe, in degrees, as the value of a property. */
  public static Object place(double latitude, double longitude) {
    return Place.onGlobe(latitude, longitude, 0);
  }

  static NodeFeatures none(int nodeCount) {
    return builder(nodeCount).build();
  }

  /** N. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The properties, by name. */
  @Internal
  public List<FeatureProperty> properties() {
    return properties;
  }

  /** Collects properties. Their order changes nothing. */
  public static final class Builder {
    private final int nodeCount;
    private final Map<String, IntFunction<@Nullable Object>> values = new TreeMap<>();
    private IntFunction<String> nodeNames = Integer::toString;

    private Builder(int nodeCount) {
      this.nodeCount = nodeCount;
    }

    /**
     * Adds a property, all of whose values are of one type.
     *
     * @param valueOfNode gives a {@link Number}, or a date, time or duration of {@code java.time};
     *     a {@link String}, {@link Boolean} or UUID (a category); a {@link NodeFeatures#place}; an
     *     array or {@link List} of numbers (an embedding) or of strings (tags); or null for none
     */
    public Builder add(String name, IntFunction<@Nullable Object> valueOfNode) {
      if (values.putIfAbsent(name, valueOfNode) != null) {
        throw new IllegalArgumentException("The feature property '" + name + "' is added twice.");
      }
      return this;
    }

    /** How an error names a node. By default that is its number. */
    public Builder nodeNames(IntFunction<String> nameOfNode) {
      nodeNames = nameOfNode;
      return this;
    }

    /** The features, which later changes to this builder leave as they are. */
    public NodeFeatures build() {
      return new NodeFeatures(
          nodeCount,
          values.entrySet().stream()
              .map(
                  one ->
                      new FeatureProperty(one.getKey(), nodeCount, one.getValue(), nodeNames, null))
              .toList());
    }
  }
}
