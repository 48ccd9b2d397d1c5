package org.edgeboost.neo4j.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** The same graph as a {@link DatabaseSource} with labels and types has, without a scan. */
public final class StoredAdjacency implements Adjacency {
  private final Transaction transaction;
  private final Monitor monitor;
  private final ScannedEdges selection;
  private final String property;
  private final boolean treeMayExist;

  /** The first relationships of one type at a node, and the number of all. */
  private record Sample(String type, List<Relationship> first, int stored) {}

  public StoredAdjacency(Transaction transaction, Configuration given, Monitor monitor) {
    this.transaction = transaction;
    this.monitor = monitor;
    selection = new ScannedEdges(transaction, given, monitor);
    new StoredNames(transaction, given).require(selection);
    property = given.get(Keys.COMMUNITY_PROPERTY);
    treeMayExist = StoredTree.mayExist(transaction);
  }

  @Override
  public boolean has(long id) {
    Node node = find(id);
    return node != null && has(node);
  }

  private boolean has(Node node) {
    return selection.hasLabel(node) && !(treeMayExist && Entities.isOurs(node));
  }

  @Override
  public long storedDegree(long id) {
    long[] degree = {0};
    Entities.withNode(
        transaction, id, node -> degree[0] = OutgoingRelationships.degree(node, monitor));
    return degree[0];
  }

  @Override
  public boolean forEachEdge(long id, int most, Visitor visitor) {
    boolean capped = false;
    for (Sample sample :
        OutgoingRelationships.untilCurrent(() -> samples(id, most), () -> true, monitor)) {
      capped |= sample.stored > sample.first.size();
      double standsFor = Math.max(1, (double) sample.stored / sample.first.size());
      for (Relationship relationship : sample.first) {
        Node start = relationship.getStartNode();
        Node other = Entities.id(start) == id ? relationship.getEndNode() : start;
        if (Entities.id(other) != id
            && has(other)
            && selection.isInput(relationship, sample.type)) {
          visitor.visit(Entities.id(other), sample.type, selection.weight(relationship), standsFor);
        }
      }
    }
    return capped;
  }

  /** Goes type by type, so that a flood of one type hides no other. */
  private List<Sample> samples(long id, int most) {
    List<Sample> samples = new ArrayList<>();
    Node node = find(id);
    try {
      for (RelationshipType type :
          node == null ? List.<RelationshipType>of() : node.getRelationshipTypes()) {
        monitor.checkCancelled();
        if (node != null && selection.mayBeInput(type.name())) {
          try (ResourceIterable<Relationship> all = node.getRelationships(Direction.BOTH, type)) {
            List<Relationship> first = all.stream().limit(most).toList();
            int stored = first.size() < most ? first.size() : node.getDegree(type);
            samples.add(new Sample(type.name(), first, stored));
          }
        }
      }
    } catch (NotFoundException deletedMeanwhile) {
      return List.of();
    }
    return samples;
  }

  @Override
  public @Nullable Object community(long id) {
    Node node = find(id);
    return node == null ? null : Entities.property(node, property);
  }

  @Override
  public @Nullable Node find(long id) {
    return Entities.node(transaction, id);
  }
}
