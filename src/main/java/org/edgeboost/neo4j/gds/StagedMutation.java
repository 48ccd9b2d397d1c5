package org.edgeboost.neo4j.gds;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.Communities;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.write.PairPlan;
import org.edgeboost.neo4j.internal.write.WritePlan;
import org.jspecify.annotations.Nullable;
import org.neo4j.gds.Orientation;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.DefaultValue;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.properties.nodes.DoubleNodePropertyValues;
import org.neo4j.gds.api.properties.nodes.FilteredNodePropertyValuesMarker;
import org.neo4j.gds.api.properties.nodes.LongArrayNodePropertyValues;
import org.neo4j.gds.api.properties.nodes.LongNodePropertyValues;
import org.neo4j.gds.api.properties.nodes.NodePropertyValues;
import org.neo4j.gds.core.concurrency.Concurrency;
import org.neo4j.gds.core.loading.SingleTypeRelationships;
import org.neo4j.gds.core.loading.construction.GraphFactory;
import org.neo4j.gds.core.loading.construction.RelationshipsBuilder;

/** Builds properties and relationships beside a projection, and then attaches them at once. */
final class StagedMutation implements Mutation {
  private static final String WEIGHT = "weight";

  /**
   * The default value of our weights, by whose identity we know a type as ours. Unlike a list of
   * names, it goes when the type is dropped, and follows it into a filtered projection.
   */
  private static final DefaultValue MARK = DefaultValue.of(Double.NaN, false);

  private final ResolvedSelection selection;
  private final GraphStore store;
  private final String communityProperty;
  private final @Nullable String confidenceProperty;
  private final @Nullable String knownGroupProperty;
  private final @Nullable RelationshipType type;
  private final Monitor monitor;
  private final long[] nodeIds;

  StagedMutation(ResolvedSelection selection, long[] nodeIds, Monitor monitor) {
    this.selection = selection;
    this.nodeIds = nodeIds;
    this.monitor = monitor;
    store = selection.store;
    communityProperty = selection.given.get(Keys.MUTATE_PROPERTY);
    confidenceProperty = selection.given.find(Keys.CONFIDENCE_PROPERTY).orElse(null);
    knownGroupProperty = selection.given.find(Keys.KNOWN_GROUP_PROPERTY).orElse(null);
    type = selection.given.outputType().map(StagedMutation::typeNamed).orElse(null);
    refuseTakenNames();
  }

  private static RelationshipType typeNamed(String name) {
    if (name.equals(RelationshipType.ALL_RELATIONSHIPS.name())) {
      throw refusal(
          "In a projection '%s' stands for all types. Choose another mutateRelationshipType.",
          name);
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
    for (String property :
        Arrays.asList(communityProperty, confidenceProperty, knownGroupProperty)) {
      if (property != null && store.hasNodeProperty(property)) {
        throw taken("node property", property, "gds.graph.nodeProperties.drop");
      }
    }
    if (type != null && store.hasRelationshipType(type)) {
      throw taken("relationship type", type.name(), "gds.graph.relationships.drop");
    }
  }

  private IllegalArgumentException taken(String kind, String name, String dropProcedure) {
    return refusal(
        "The %s '%s' already exists in the projection '%s'. Choose another name, or remove it with %s.",
        kind, name, selection.graphName, dropProcedure);
  }

  @Override
  public void apply(WritePlan plan) {
    try {
      monitor.allocate(Mutation.bytes(store.nodeCount(), plan.pairs().count()));
      Map<String, NodePropertyValues> properties = buildProperties(plan);
      SingleTypeRelationships relationships = type == null ? null : buildPairs(plan.pairs(), type);
      monitor.checkCancelled();
      attach(properties, relationships);
    } catch (LinkageError e) {
      throw OptionalGds.incompatible(e);
    }
  }

  /** A node that is left out gets GDS's stand-ins for a missing value. */
  private Map<String, NodePropertyValues> buildProperties(WritePlan plan) {
    Communities communities = plan.communities();
    Map<String, NodePropertyValues> properties = new LinkedHashMap<>();
    properties.put(
        communityProperty,
        selection.given.listsLevels() ? buildLists(communities) : buildIds(communities));
    if (confidenceProperty != null) {
      double[] confidences = new double[(int) store.nodeCount()];
      Arrays.fill(confidences, Double.NaN);
      shown(communities).forEach(node -> confidences[mapped(node)] = plan.confidence(node));
      properties.put(confidenceProperty, new Confidences(confidences));
    }
    if (knownGroupProperty != null) {
      properties.put(knownGroupProperty, buildKnownGroups(plan));
    }
    return properties;
  }

  private IntStream shown(Communities communities) {
    return IntStream.range(0, nodeIds.length)
        .peek(node -> monitor.checkCancelled())
        .filter(communities::showsNode);
  }

  private int mapped(int node) {
    return (int) store.nodes().toMappedNodeId(nodeIds[node]);
  }

  private CommunityIds buildIds(Communities communities) {
    long[] ids = new long[(int) store.nodeCount()];
    Arrays.fill(ids, DefaultValue.LONG_DEFAULT_FALLBACK);
    shown(communities).forEach(node -> ids[mapped(node)] = communities.idOfNode(node));
    return new CommunityIds(ids);
  }

  /** They are integers, since they were read from the projection. */
  private CommunityIds buildKnownGroups(WritePlan plan) {
    long[] groups = new long[(int) store.nodeCount()];
    Arrays.fill(groups, DefaultValue.LONG_DEFAULT_FALLBACK);
    shown(plan.communities())
        .forEach(
            node -> {
              if (plan.knownGroup(node) instanceof Long group) {
                groups[mapped(node)] = group;
              }
            });
    return new CommunityIds(groups);
  }

  /** The members of a finest community share one list. */
  private IdLists buildLists(Communities communities) {
    CommunityTree tree = communities.tree().orElseThrow();

    Map<Integer, long[]> ofFinest = new HashMap<>();
    long[][] lists = new long[(int) store.nodeCount()][];
    shown(communities)
        .forEach(
            node ->
                lists[mapped(node)] =
                    ofFinest.computeIfAbsent(
                        tree.levels().communityOf(node, 0), finest -> tree.idsUpToChosen(node)));
    return new IdLists(lists, tree.levels().chosenLevel() + 1);
  }

  private SingleTypeRelationships buildPairs(PairPlan plan, RelationshipType pairType) {
    RelationshipsBuilder pairs =
        GraphFactory.initRelationshipsBuilder()
            .nodes(store.nodes())
            .relationshipType(pairType)
            .orientation(Orientation.UNDIRECTED)
            .addPropertyConfig(
                GraphFactory.PropertyConfig.builder()
                    .propertyKey(WEIGHT)
                    .defaultValue(MARK)
                    .build())
            .concurrency(new Concurrency(1))
            .build();
    for (int node = 0; node < nodeIds.length; node++) {
      monitor.checkCancelled();
      for (int pair = plan.start(node); pair < plan.end(node); pair++) {
        pairs.add(nodeIds[node], nodeIds[plan.otherEnd(pair)], plan.value(pair));
      }
    }
    // GDS reports each page of nodes that it has compressed, which is the only chance to stop.
    Thread caller = Thread.currentThread();
    return pairs.build(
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
              store.addNodeProperty(Set.copyOf(selection.labels), name, values);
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

  /** A node that is left out has null. */
  private static final class IdLists
      implements LongArrayNodePropertyValues, FilteredNodePropertyValuesMarker {
    private final long[][] values;
    private final int length;

    IdLists(long[][] values, int length) {
      this.values = values;
      this.length = length;
    }

    @Override
    public long[] longArrayValue(long node) {
      return values[(int) node];
    }

    @Override
    public boolean hasValue(long node) {
      return values[(int) node] != null;
    }

    @Override
    public Optional<Integer> dimension() {
      return Optional.of(length);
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
