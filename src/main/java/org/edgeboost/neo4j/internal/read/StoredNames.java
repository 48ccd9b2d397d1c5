package org.edgeboost.neo4j.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.neo4j.internal.store.Entities;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Refuses keys that name a property, a type or a label which the database has never seen. */
record StoredNames(Transaction transaction, Configuration given) {
  void require(EdgeSource edges) {
    if (!given.countsRelationships()
        && (!(edges instanceof ListedEdges listed) || listed.holdsRelationships())) {
      requireProperty(Keys.WEIGHT_PROPERTY);
    }
    requireWhatIsKnown(edges);
    if (given.kind() == ProcedureKind.EXPLAIN) {
      requireProperty(Keys.COMMUNITY_PROPERTY);
    }
    // A job that seeds from its own output has none on its first night.
    if (!given.find(Keys.SEED_PROPERTY).equals(given.outputProperty())) {
      requireProperty(Keys.SEED_PROPERTY);
    }
    given
        .find(Keys.FEATURE_PROPERTIES)
        .ifPresent(names -> requireProperties(Keys.FEATURE_PROPERTIES, names));
    for (Key<List<String>> key : List.of(Keys.RESULT_LABELS, Keys.TARGET_LABELS)) {
      given
          .find(key)
          .filter(names -> !names.contains(Keys.ALL))
          .ifPresent(
              names ->
                  Entities.requireKnown(
                      key, "label", names, transaction.getAllLabels(), Label::name));
    }
  }

  private void requireWhatIsKnown(EdgeSource edges) {
    requireProperty(Keys.KNOWN_PROPERTY);
    requireProperty(Keys.DISTINCT_PROPERTY);
    requireProperty(Keys.NODE_SIZE_PROPERTY);
    for (Key<List<String>> key : List.of(Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES)) {
      given.find(key).ifPresent(names -> requireTypes(key, names));
    }
    List<String> weighted = new ArrayList<>(given.weightedTypes());
    if (edges instanceof ListedEdges) {
      weighted.remove(ListedEdges.MAPS);
    }
    requireTypes(Keys.TYPE_WEIGHTS, weighted);
  }

  private void requireTypes(Key<?> key, List<String> names) {
    Iterable<RelationshipType> types = transaction.getAllRelationshipTypes();
    Entities.requireKnown(key, "relationship type", names, types, RelationshipType::name);
  }

  private void requireProperty(Key<String> key) {
    given.find(key).ifPresent(name -> requireProperties(key, List.of(name)));
  }

  private void requireProperties(Key<?> key, List<String> names) {
    Entities.requireKnown(
        key, "property", names, transaction.getAllPropertyKeys(), Function.identity());
  }
}
