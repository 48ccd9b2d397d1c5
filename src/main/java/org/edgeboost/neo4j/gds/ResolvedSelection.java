package org.edgeboost.neo4j.gds;

import static org.edgeboost.internal.request.Messages.refusal;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.internal.request.ProcedureKind;
import org.neo4j.gds.ElementIdentifier;
import org.neo4j.gds.NodeLabel;
import org.neo4j.gds.RelationshipType;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.nodeproperties.ValueType;

/** The part of a projection that a call reads, with the call's names checked against it. */
final class ResolvedSelection {

  final String graphName;
  final GraphStore store;
  final Configuration given;
  final Optional<String> weightProperty;
  final List<NodeLabel> labels;
  final List<RelationshipType> types;
  final List<RelationshipType> decisionTypes;
  final List<String> skippedTypes;
  final boolean keepsAllNodes;
  private final boolean keepsAllLabels;

  /** The projected nodes that stand for communities, and are never input. */
  private final BitSet tree;

  ResolvedSelection(String graphName, GraphStore store, BitSet tree, Configuration given) {
    this.tree = tree;
    this.graphName = graphName;
    this.store = store;
    this.given = given;
    weightProperty = given.weightProperty();
    // GDS changes a store under this lock, and hands out live views of its names.
    synchronized (store) {
      labels = resolve("label", given.get(Keys.NODE_LABELS), store.nodeLabels());
      keepsAllLabels = labels.size() == store.nodeLabels().size();
      keepsAllNodes = keepsAllLabels && tree.isEmpty();
      decisionTypes = resolveTypes(given.decisionTypes());
      List<RelationshipType> matched =
          resolveTypes(given.get(Keys.RELATIONSHIP_TYPES)).stream()
              .filter(type -> !decisionTypes.contains(type))
              .toList();
      types = matched.stream().filter(type -> isRead(type, matched.size() == 1)).toList();
      skippedTypes =
          matched.stream()
              .filter(type -> !types.contains(type))
              .map(RelationshipType::name)
              .toList();
      if (types.isEmpty()) {
        refuseIfAnyHasRelationships(matched);
      }
      weightProperty.filter(name -> !types.isEmpty()).ifPresent(this::checkWeightProperty);
      given.find(Keys.SEED_PROPERTY).ifPresent(this::checkSeedProperty);
      checkWhatIsKnown();
      if (given.kind() == ProcedureKind.EXPLAIN) {
        checkNodeProperty(given.get(Keys.COMMUNITY_PROPERTY));
      }
      given
          .find(Keys.FEATURE_PROPERTIES)
          .ifPresent(names -> names.forEach(this::checkNodeProperty));
      for (Key<List<String>> key : List.of(Keys.RESULT_LABELS, Keys.TARGET_LABELS)) {
        given.find(key).ifPresent(names -> resolve("label", names, store.nodeLabels()));
      }
    }
  }

  /** Whether the node with this id of GDS's own is selected. */
  boolean keeps(long mappedId) {
    if (tree.get((int) mappedId)) {
      return false;
    }
    if (keepsAllLabels) {
      return true;
    }
    for (int i = 0; i < labels.size(); i++) {
      if (store.nodes().hasLabel(mappedId, labels.get(i))) {
        return true;
      }
    }
    return false;
  }

  boolean isUndirected(RelationshipType type) {
    return store.schema().relationshipSchema().isUndirected(type);
  }

  private List<RelationshipType> resolveTypes(List<String> names) {
    return resolve("relationship type", names, store.relationshipTypes());
  }

  private void checkWhatIsKnown() {
    given.find(Keys.KNOWN_PROPERTY).ifPresent(this::checkNodeProperty);
    given.find(Keys.DISTINCT_PROPERTY).ifPresent(this::checkNodeProperty);
    given.find(Keys.NODE_SIZE_PROPERTY).ifPresent(this::checkNodeProperty);
    resolveTypes(given.weightedTypes());
    for (RelationshipType type : types) {
      if (given.get(Keys.DIRECTED) && isUndirected(type)) {
        throw refusal(
            "`directed: true` needs the direction of the relationships, but the projection '%s' holds"
                + " '%s' as UNDIRECTED, which drops it. Project that type with the orientation NATURAL.",
            graphName, type.name());
      }
    }
  }

  private void refuseIfAnyHasRelationships(List<RelationshipType> skipped) {
    for (RelationshipType type : skipped) {
      if (store.relationshipCount(type) > 0) {
        throw refusal(
            "The projection '%s' has no relationship type left to read, since '%s' counts as"
                + " EdgeBoost's output. %s",
            graphName,
            type.name(),
            given.mayReadPairs()
                ? "To read it, name it in `relationshipTypes`, and give any output another type."
                : "That is never evidence, so read the relationships that it was made from.");
      }
    }
  }

  private boolean isRead(RelationshipType type, boolean alone) {
    String name = type.name();
    boolean ours =
        given.outputType().filter(name::equals).isPresent()
            || (name.equals(Keys.DEFAULT_TYPE) && !(alone && given.mayReadPairs()))
            || StagedMutation.added(store, type);
    return !ours || (given.mayReadPairs() && given.get(Keys.RELATIONSHIP_TYPES).contains(name));
  }

  private <T extends ElementIdentifier> List<T> resolve(
      String kind, List<String> names, Set<T> projected) {
    List<String> known = projected.stream().map(ElementIdentifier::name).toList();
    for (String name : names) {
      if (!name.equals(Keys.ALL) && !known.contains(name)) {
        throw unknown(kind, name, known);
      }
    }
    return projected.stream()
        .filter(element -> names.contains(Keys.ALL) || names.contains(element.name()))
        .sorted(Comparator.comparing(ElementIdentifier::name))
        .toList();
  }

  private void checkWeightProperty(String property) {
    Set<String> known = new TreeSet<>();
    types.forEach(type -> known.addAll(store.relationshipPropertyKeys(type)));
    if (!known.contains(property)) {
      throw unknown("relationship property", property, known);
    }
    for (RelationshipType type : types) {
      if (!given.has(Keys.DEFAULT_WEIGHT) && !store.hasRelationshipProperty(type, property)) {
        throw refusal(
            "The relationship type '%s' of the projection '%s' has no property '%s'. Project it,"
                + " leave the type out of relationshipTypes, or set defaultWeight.",
            type.name(), graphName, property);
      }
    }
  }

  private void checkNodeProperty(String property) {
    Set<String> known = new TreeSet<>();
    labels.forEach(label -> known.addAll(store.nodePropertyKeys(label)));
    if (!known.contains(property)) {
      throw unknown("node property", property, known);
    }
  }

  private void checkSeedProperty(String property) {
    checkNodeProperty(property);
    ValueType type = store.nodeProperty(property).valueType();
    if (type != ValueType.LONG && type != ValueType.DOUBLE && type != ValueType.LONG_ARRAY) {
      throw refusal(
          "The seedProperty '%s' of the projection '%s' holds lists of floats, but a seed is a whole number, or a list of them.",
          property, graphName);
    }
  }

  private IllegalArgumentException unknown(String kind, String name, Collection<String> known) {
    String merged = NodeLabel.ALL_NODES.name();
    List<String> named = known.stream().filter(other -> !other.equals(merged)).sorted().toList();
    String advice;
    if (!named.isEmpty()) {
      advice = Messages.suggest(name, named);
    } else if (known.isEmpty()) {
      advice = "Project the graph again with it.";
    } else {
      advice = "It was projected without their names, as '*' does. Project it again by name.";
    }
    return refusal("The projection '%s' has no %s '%s'. %s", graphName, kind, name, advice);
  }
}
