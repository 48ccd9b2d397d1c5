package org.edgeboost.neo4j.internal.write;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.StaleIdReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** Brings the id, the confidence and the known group of a node into line with a plan. */
final class PropertyWriter {
  private final WritePlan plan;
  private final long[] shownIds;
  private final String property;
  private final @Nullable String confidenceProperty;
  private final @Nullable String knownGroupProperty;
  private final boolean listsLevels;

  PropertyWriter(Configuration given, WritePlan plan) {
    this.plan = plan;
    shownIds = plan.communities().shownIds();
    property = given.get(Keys.WRITE_PROPERTY);
    confidenceProperty = given.find(Keys.CONFIDENCE_PROPERTY).orElse(null);
    knownGroupProperty = given.find(Keys.KNOWN_GROUP_PROPERTY).orElse(null);
    listsLevels = given.listsLevels();
  }

  /** Adds what would change of the properties that a node has now. */
  void survey(int node, Map<String, Object> now, CommitCost cost) {
    Map<String, Object> then = new HashMap<>(now);
    if (plan.communities().showsNode(node)) {
      // An equal array must stay the same one, for the maps to be equal.
      then.merge(
          property,
          plan.communities().valueOf(node),
          (old, value) -> Objects.deepEquals(old, value) ? old : value);
      if (confidenceProperty != null) {
        then.put(confidenceProperty, plan.confidence(node));
      }
    } else {
      then.keySet().removeAll(List.of(Keys.DEFAULT_PROPERTY, Keys.DEFAULT_CONFIDENCE));
    }
    if (knownGroupProperty != null) {
      then.compute(knownGroupProperty, (name, old) -> plan.knownGroup(node));
    }
    if (!then.equals(now)) {
      cost.setProperties(now.values(), then.values());
    }
  }

  /** Returns how many properties of the result the node has afterwards. */
  int write(Node stored, int node) {
    return writeCommunity(stored, node) + writeKnownGroup(stored, node);
  }

  /** An earlier value goes, since it would claim a group that the node is no longer in. */
  private int writeKnownGroup(Node stored, int node) {
    if (knownGroupProperty == null) {
      return 0;
    }
    Object group = plan.knownGroup(node);
    if (group == null) {
      stored.removeProperty(knownGroupProperty);
      return 0;
    }
    Entities.update(stored, knownGroupProperty, group);
    return 1;
  }

  private int writeCommunity(Node stored, int node) {
    if (plan.communities().showsNode(node)) {
      Entities.update(stored, property, plan.communities().valueOf(node));
      if (confidenceProperty == null) {
        return 1;
      }
      Entities.update(stored, confidenceProperty, plan.confidence(node));
      return 2;
    }
    // Under any other name, the value may be the user's own.
    if (property.equals(Keys.DEFAULT_PROPERTY) || holdsAnothersId(stored)) {
      stored.removeProperty(property);
    }
    if (Keys.DEFAULT_CONFIDENCE.equals(confidenceProperty)) {
      stored.removeProperty(confidenceProperty);
    }
    return 0;
  }

  /** New ids avoid such values, so this is an id that a seed has kept for its community. */
  private boolean holdsAnothersId(Node node) {
    Long id = StaleIdReader.heldBy(node, property, listsLevels);
    return id != null && Arrays.binarySearch(shownIds, id) >= 0;
  }
}
