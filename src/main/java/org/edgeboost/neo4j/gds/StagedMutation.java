package org.edgeboost.neo4j.gds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.Orientation;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.DefaultValue;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.properties.nodes.DoubleNodePropertyValues;
import org.neo4j.gds.api.properties.nodes.FilteredNodePropertyValuesMarker;
import org.neo4j.gds.api.properties.nodes.LongNodePropertyValues;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;
import org.neo4j.gds.core.concurrency.Concurrency;
import org.neo4j.gds.core.loading.SingleTypeRelationships;
import org.neo4j.gds.core.loading.construction.GraphFactory;
import org.neo4j.gds.core.loading.construction.RelationshipsBuilder;

/** Builds properties and relationships beside a projection, and then attaches them at once. */
final class StagedMutation implements Mutation {
  private static final String WEIGHT = "weight";
  private static final int PAIRS_CHARGED_AT_ONCE = 4096;

  /**
   * The default value of our weights, by whose identity we know a type as ours. Unlike a list of
   * names, it goes when the type is dropped, and follows it into a filtered projection.
   */
  private static final DefaultValue MARK = DefaultValue.of(Double.NaN, false);

  private final Filter filter;
  private final GraphStore store;
  private final String communityProperty;
  private final @Nullable String confidenceProperty;
  private final @Nullable RelationshipType type;
  private final Monitor monitor;
  private long[] communityIds = new long[0];
  private double[] confidences = new double[0];
  private @Nullable RelationshipsBuilder pairs;
  private long pairCount;

  StagedMutation(
      Filter filter,
      String communityProperty,
      @Nullable String confidenceProperty,
      @Nullable String relationshipType,
      Monitor monitor) {
    this.filter = filter;
    this.store = filter.store;
    this.communityProperty = communityProperty;
    this.confidenceProperty = confidenceProperty;
    this.type = relationshipType == null ? null : typeNamed(relationshipType);
    this.monitor = monitor;
    refuseTakenNames();
  }

  private static RelationshipType typeNamed(String name) {
    if (name.equals(RelationshipType.ALL_RELATIONSHIPS.name())) {
      throw new IllegalArgumentException(
          "In a projection '%s' stands for all types. Choose another mutateRelationshipType."
              .formatted(name));
    }
    return RelationshipType.of(name);
  }

  /** Whether a mutation of ours added the type. */
  @SuppressWarnings("ReferenceEquality") // The identity is the mark.
  static boolean added(GraphStore store, RelationshipType type) {
    return store.hasRelationshipProperty(type, WEIGHT)
        && store.relationshipPropertyValues(type, WEIGHT).propertySchema().defaultValue() == MARK;
  }

  private void refuseTakenNames() {
    for (String property : Arrays.asList(communityProperty, confidenceProperty)) {
      if (property != null && store.hasNodeProperty(property)) {
        throw taken("node property", property, "gds.graph.nodeProperties.drop");
      }
    }
    if (type != null && store.hasRelationshipType(type)) {
      throw taken("relationship type", type.name(), "gds.graph.relationships.drop");
    }
  }

  private IllegalArgumentException taken(String kind, String name, String dropProcedure) {
    return new IllegalArgumentException(
        "The %s '%s' already exists in the projection '%s'. Choose another name, or remove it with %s."
            .formatted(kind, name, filter.graphName, dropProcedure));
  }

  @Override
  public void setNode(long nodeId, long communityId, double confidence) {
    try {
      allocateProperties();
      int mapped = (int) store.nodes().toMappedNodeId(nodeId);
      communityIds[mapped] = communityId;
      if (confidenceProperty != null) {
        confidences[mapped] = confidence;
      }
    } catch (LinkageError e) {
      throw OptionalGds.incompatible(e);
    }
  }

  /** Waits for the first value, so that the arrays do not add to the peak of the computation. */
  private void allocateProperties() {
    int nodeCount = (int) store.nodeCount();
    if (communityIds.length < nodeCount) {
      monitor.allocate(Mutation.bytes(nodeCount, 0));
      communityIds = new long[nodeCount];
      Arrays.fill(communityIds, DefaultValue.LONG_DEFAULT_FALLBACK);
      confidences = new double[confidenceProperty == null ? 0 : nodeCount];
      Arrays.fill(confidences, Double.NaN);
    }
  }

  @Override
  public void addPair(long firstId, long secondId, double weight) {
    try {
      if (pairCount % PAIRS_CHARGED_AT_ONCE == 0) {
        monitor.checkCancelled();
        monitor.allocate(
            Mutation.bytes(store.nodeCount(), pairCount + PAIRS_CHARGED_AT_ONCE)
                - Mutation.bytes(store.nodeCount(), pairCount));
      }
      pairs().add(firstId, secondId, weight);
      pairCount++;
    } catch (LinkageError e) {
      throw OptionalGds.incompatible(e);
    }
  }

  private RelationshipsBuilder pairs() {
    if (pairs == null) {
      pairs =
          GraphFactory.initRelationshipsBuilder()
              .nodes(store.nodes())
              .relationshipType(Objects.requireNonNull(type))
              .orientation(Orientation.UNDIRECTED)
              .addPropertyConfig(
                  GraphFactory.PropertyConfig.builder()
                      .propertyKey(WEIGHT)
                      .defaultValue(MARK)
                      .build())
              .concurrency(new Concurrency(1))
              .build();
    }
    return pairs;
  }

  @Override
  public void commit() {
    try {
      allocateProperties();
      Map<String, NodePropertyValues> properties = new LinkedHashMap<>();
      properties.put(communityProperty, new CommunityIds(communityIds));
      if (confidenceProperty != null) {
        properties.put(confidenceProperty, new Confidences(confidences));
      }
      SingleTypeRelationships relationships = type == null ? null : buildPairs();
      monitor.checkCancelled();
      attach(properties, relationships);
    } catch (LinkageError e) {
      throw OptionalGds.incompatible(e);
    }
  }

  /** GDS reports each page of nodes that it has compressed, which is the only chance to stop. */
  private SingleTypeRelationships buildPairs() {
    Thread caller = Thread.currentThread();
    return pairs()
        .build(
            Optional.empty(),
            Optional.of(
                compressed -> {
                  if (caller.equals(Thread.currentThread())) {
                    monitor.checkCancelled();
                  }
                }));
  }

  private void attach(
      Map<String, NodePropertyValues> properties, @Nullable SingleTypeRelationships relationships) {
    // GDS changes a store under this lock, so no name can be taken between check and change.
    synchronized (store) {
      refuseTakenNames();
      List<String> toUndo = new ArrayList<>();
      try {
        properties.forEach(
            (name, values) -> {
              toUndo.add(name);
              store.addNodeProperty(Set.copyOf(filter.labels), name, values);
            });
        if (relationships != null) {
          store.addRelationshipType(relationships);
        }
        toUndo.clear();
      } finally {
        toUndo.forEach(store::removeNodeProperty);
      }
    }
  }

  /** Without the marker, GDS would write its stand-in for a missing id to the database. */
  private static final class CommunityIds
      implements LongNodePropertyValues, FilteredNodePropertyValuesMarker {
    private final long[] values;

    CommunityIds(long[] values) {
      this.values = values;
    }

    @Override
    public long longValue(long node) {
      return values[(int) node];
    }

    @Override
    public boolean hasValue(long node) {
      return longValue(node) != DefaultValue.LONG_DEFAULT_FALLBACK;
    }

    @Override
    public long nodeCount() {
      return values.length;
    }
  }

  private static final class Confidences implements DoubleNodePropertyValues {
    private final double[] values;

    Confidences(double[] values) {
      this.values = values;
    }

    @Override
    public double doubleValue(long node) {
      return values[(int) node];
    }

    @Override
    public boolean hasValue(long node) {
      return !Double.isNaN(doubleValue(node));
    }

    @Override
    public long nodeCount() {
      return values.length;
    }
  }
}
