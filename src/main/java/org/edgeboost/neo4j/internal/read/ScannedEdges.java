package org.edgeboost.neo4j.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The nodes that have some labels, and the relationships of some types among the nodes. */
final class ScannedEdges implements EdgeSource {

  private final Transaction transaction;
  private final Monitor monitor;
  private final Pulse pulse;
  private final List<String> labels;
  private final List<String> types;
  private final List<String> decisionTypes;
  private final boolean mayReadPairs;
  private final boolean weighted;
  private final WeightReader weights;

  /** The types known to hold relationships of ours. */
  private final Set<String> ourTypes = new HashSet<>(List.of(Keys.DEFAULT_TYPE));

  private boolean readsDefaultType;
  private boolean skipsUnmarked;

  ScannedEdges(Transaction transaction, Configuration given, Monitor monitor) {
    this.transaction = transaction;
    this.monitor = monitor;
    pulse = new Pulse(monitor);
    labels =
        given.has(Keys.NODES) ? List.of() : chosen(given, Keys.NODE_LABELS, Keys.NODE_PROJECTION);
    types = chosen(given, Keys.RELATIONSHIP_TYPES, Keys.RELATIONSHIP_PROJECTION);
    decisionTypes = given.decisionTypes();
    mayReadPairs = given.mayReadPairs();
    weighted = given.has(Keys.WEIGHT_PROPERTY);
    weights = new WeightReader(transaction, given);
    given.outputType().ifPresent(ourTypes::add);
    Entities.requireKnown(
        Keys.NODE_LABELS, "label", named(labels), transaction.getAllLabels(), Label::name);
    Entities.requireKnown(
        Keys.RELATIONSHIP_TYPES,
        "relationship type",
        named(types),
        transaction.getAllRelationshipTypes(),
        RelationshipType::name);
  }

  private static List<String> chosen(
      Configuration given, Key<List<String>> filter, Key<List<String>> projection) {
    return given.get(given.has(projection) && !given.has(filter) ? projection : filter);
  }

  private static List<String> named(List<String> names) {
    return names.stream().filter(name -> !name.equals(Keys.ALL)).toList();
  }

  @Override
  public boolean isWeighted() {
    return weighted;
  }

  @Override
  public void forEachNode(LongConsumer visitor) {
    Consumer<Node> byId = node -> visitor.accept(Entities.id(node));
    if (labels.contains(Keys.ALL)) {
      drain(transaction.getAllNodes(), byId);
    } else {
      labels.forEach(label -> drain(transaction.findNodes(Label.label(label)), byId));
    }
  }

  @Override
  public boolean skipsUnmarked() {
    return skipsUnmarked;
  }

  @Override
  public void forEachEdge(NodeIndex nodes, EdgeVisitor visitor) {
    boolean[] found = {false};
    scan(
        nodes,
        (u, v, type, weight) -> {
          found[0] = true;
          visitor.visit(u, v, type, weight);
        });
    if (skipsUnmarked && !found[0]) {
      // The only type among the nodes is what the user means.
      readsDefaultType = true;
      skipsUnmarked = false;
      scan(nodes, visitor);
    }
  }

  private void scan(NodeIndex nodes, EdgeVisitor visitor) {
    Consumer<Relationship> read =
        relationship -> {
          int u = nodes.nodeOf(Entities.id(relationship.getStartNode()));
          int v = nodes.nodeOf(Entities.id(relationship.getEndNode()));
          String type = relationship.getType().name();
          if (u >= 0 && v >= 0 && u != v && isInput(relationship, type)) {
            visitor.visit(u, v, type, weight(relationship));
          }
        };
    if (!labels.contains(Keys.ALL)) {
      expand(nodes, read);
    } else if (types.contains(Keys.ALL)) {
      drain(transaction.getAllRelationships(), read);
    } else {
      types.forEach(
          type -> drain(transaction.findRelationships(RelationshipType.withName(type)), read));
    }
  }

  /** Starts from the nodes, so that a small part of a large database is read quickly. */
  private void expand(NodeIndex nodes, Consumer<Relationship> read) {
    List<RelationshipType> wanted =
        types.contains(Keys.ALL)
            ? List.of()
            : types.stream().map(RelationshipType::withName).toList();
    for (long id : nodes.ids()) {
      pulse.beat(Entities.READ_STEPS);
      Entities.withNode(
          transaction, id, node -> OutgoingRelationships.forEach(node, wanted, monitor, read));
    }
  }

  double weight(Relationship relationship) {
    return weighted ? weights.of(relationship) : 1;
  }

  /** Whether the node has one of the labels. */
  boolean hasLabel(Node node) {
    return labels.contains(Keys.ALL)
        || labels.stream().anyMatch(label -> node.hasLabel(Label.label(label)));
  }

  /** False where no relationship of the type need be looked at. */
  boolean mayBeInput(String type) {
    return (types.contains(Keys.ALL) || types.contains(type))
        && !decisionTypes.contains(type)
        && (mayReadPairs || !type.equals(Keys.DEFAULT_TYPE));
  }

  boolean isInput(Relationship relationship, String type) {
    if (!mayBeInput(type)) {
      return false;
    }
    if (mayReadPairs && types.contains(type)) {
      return true;
    }
    if (type.equals(Keys.DEFAULT_TYPE) && !readsDefaultType) {
      // GDS writes our pairs without their mark, and a user may be barred from reading it.
      skipsUnmarked = skipsUnmarked || isUnmarked(relationship, type);
      return false;
    }
    return isUnmarked(relationship, type);
  }

  private boolean isUnmarked(Relationship relationship, String type) {
    if (Entities.isOurs(relationship)) {
      ourTypes.add(type);
      return false;
    }
    // Reads take no locks, so a pair that another run is deleting can turn up without its mark.
    return !ourTypes.contains(type) || Entities.exists(transaction, relationship);
  }

  private <T> void drain(ResourceIterable<T> items, Consumer<T> visitor) {
    try (items) {
      drain(items.iterator(), visitor);
    }
  }

  private <T> void drain(ResourceIterator<T> items, Consumer<T> visitor) {
    try (items) {
      while (items.hasNext()) {
        pulse.beat(Entities.READ_STEPS);
        visitor.accept(items.next());
      }
    }
  }
}
