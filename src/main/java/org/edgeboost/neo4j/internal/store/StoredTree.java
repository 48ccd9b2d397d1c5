package org.edgeboost.neo4j.internal.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.request.Keys;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * How a tree of communities looks in the database: a node for each community, and a link from each
 * member and each community to the next one above it. It is known by the mark alone, so a user's
 * own nodes and relationships of the same names are no part of it.
 */
public final class StoredTree {
  public static final RelationshipType LINK = RelationshipType.withName(Keys.TREE_TYPE);

  public static final String LEVEL = "level";
  public static final String ID = "communityId";
  public static final String SIZE = "size";
  public static final String STABILITY = "stability";
  public static final String CHOSEN = "chosen";
  public static final String REPEATS_CHILD = "repeatsChild";
  public static final String CHANGED_AT = "changedAt";

  /** On one community, for as long as a write in batches is not done. */
  public static final String JOURNAL = "edgeboostUnfinishedWrite";

  /** The properties that every community has. A tree of an earlier version has no others. */
  public static final List<String> PROPERTIES =
      List.of(LEVEL, ID, SIZE, STABILITY, CHOSEN, Entities.MARK);

  private StoredTree() {}

  /** False where no tree was ever stored, so that no node need be looked at. */
  public static boolean mayExist(Transaction transaction) {
    return Kernel.typeId(transaction, Keys.TREE_TYPE) >= 0
        && Kernel.propertyId(transaction, Entities.MARK) >= 0;
  }

  /** Whether the node with this id stands for a community, and so is never input. */
  public static boolean isCommunity(Transaction transaction, long nodeId) {
    Node node = Entities.node(transaction, nodeId);
    return node != null && Entities.isOurs(node);
  }

  /** Whether the node is a community of the tree with this label. */
  public static boolean isCommunity(Node node, Label label) {
    return node.hasLabel(label) && Entities.isOurs(node);
  }

  /** The links from a member or a community upward, in the trees of all labels. */
  public static List<Relationship> linksFrom(Node node, Monitor monitor) {
    List<Relationship> links = OutgoingRelationships.marked(node, LINK, monitor);
    links.removeIf(link -> !Entities.isOurs(link.getEndNode()));
    return links;
  }

  /** The same, in the tree of one label. There is one, but for the top and for a node outside. */
  public static List<Relationship> linksFrom(Node node, Label label, Monitor monitor) {
    return linksFrom(node, monitor).stream()
        .filter(link -> link.getEndNode().hasLabel(label))
        .toList();
  }

  /** The communities directly below one. */
  public static List<Node> children(Node community, Monitor monitor) {
    return below(community, monitor, all -> all.filter(Entities::isOurs).toList());
  }

  /** Whether no member and no other community is linked to one, be it hidden from the user. */
  public static boolean isEmpty(Transaction transaction, Node community, Monitor monitor) {
    return Kernel.holdsUnrestricted(
        transaction, () -> below(community, monitor, all -> all.findAny().isEmpty()));
  }

  /** Whether a member is anywhere below a community, be it hidden from the user. */
  public static boolean hasMember(Transaction transaction, Node community, Monitor monitor) {
    return Kernel.holdsUnrestricted(
        transaction, () -> hasMember(community, EarlierCommunity.MOST_LEVELS, monitor));
  }

  private static boolean hasMember(Node node, int depth, Monitor monitor) {
    monitor.checkCancelled();
    return depth == 0
        || !Entities.isOurs(node)
        || below(node, monitor, all -> all.anyMatch(child -> hasMember(child, depth - 1, monitor)));
  }

  /** Asks about the nodes that are linked to a community. A deleted one has none. */
  private static <T> T below(Node community, Monitor monitor, Function<Stream<Node>, T> question) {
    return OutgoingRelationships.untilCurrent(
        () -> {
          try (ResourceIterable<Relationship> links =
              community.getRelationships(Direction.INCOMING, LINK)) {
            return question.apply(
                links.stream().filter(Entities::isOurs).map(Relationship::getStartNode));
          } catch (NotFoundException e) {
            return question.apply(Stream.empty());
          }
        },
        () -> true,
        monitor);
  }
}
