package org.edgeboost.neo4j.internal.read;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.SeededIds;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.StaleIdReader;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Collects the stored communities that are a call's own: those above its nodes, and those of their
 * tree that are abandoned, which is to say that no member is left anywhere below them.
 */
final class StoredTreeReader {
  private final Transaction transaction;
  private final Monitor monitor;

  /** By the id of their node. Those above a member come before the abandoned ones. */
  private final Map<Long, EarlierCommunity> own = new LinkedHashMap<>();

  /** The nodes of those, and of the communities that an unfinished write has created. */
  private final LongHashSet seen = new LongHashSet();

  private final List<byte[]> journals = new ArrayList<>();

  /** The abandoned communities that hang on no own one, by the id of their node. */
  private final Map<Long, Long> detached = new HashMap<>();

  private boolean labelIsShared;

  StoredTreeReader(Transaction transaction, Monitor monitor) {
    this.transaction = transaction;
    this.monitor = monitor;
  }

  Collection<EarlierCommunity> own() {
    return own.values();
  }

  long highestId() {
    return Stream.concat(own().stream().map(one -> one.id), detached.values().stream())
        .reduce(SeededIds.NONE, Math::max);
  }

  /** Reads a community and those above it. Null where its level has been edited into nonsense. */
  @Nullable EarlierCommunity read(Node node, int leastLevel) {
    long nodeId = Entities.id(node);
    EarlierCommunity community = own.get(nodeId);
    long level = community == null ? number(node, StoredTree.LEVEL) : community.level;
    seen.add(nodeId);
    if (level < leastLevel || level >= EarlierCommunity.MOST_LEVELS) {
      return null;
    }
    if (community == null) {
      if (Entities.property(node, StoredTree.JOURNAL) instanceof byte[] journal) {
        journals.add(journal);
      }
      List<Relationship> links = StoredTree.linksFrom(node, monitor);
      monitor.allocate(EarlierCommunity.BYTES);
      community =
          new EarlierCommunity(
              number(node, StoredTree.ID),
              nodeId,
              (int) level,
              isChosen(node),
              number(node, StoredTree.SIZE),
              links.isEmpty() ? null : read(links.get(0).getEndNode(), (int) level + 1));
      own.put(nodeId, community);
    }
    return community;
  }

  /** The journals of unfinished writes. Where there are any, the half-written tree is forgotten. */
  List<byte[]> rewind() {
    if (!journals.isEmpty()) {
      own.clear();
    }
    return List.copyOf(journals);
  }

  /** Takes a community of a journal for an own one, without its node if that is gone. */
  EarlierCommunity restore(EarlierCommunity was, Label label) {
    monitor.allocate(EarlierCommunity.BYTES);
    // Neo4j reuses ids. A community that a batch has rewritten lies above that batch's members.
    Node node = was.storedNode < 0 ? null : Entities.node(transaction, was.storedNode);
    if (node == null
        || !StoredTree.isCommunity(node, label)
        || !(seen.contains(was.storedNode) || number(node, StoredTree.ID) == was.id)) {
      return new EarlierCommunity(
          was.id, EarlierCommunity.NOT_STORED, was.level, was.chosen, was.storedSize, was.parent);
    }
    seen.add(was.storedNode);
    return own.computeIfAbsent(was.storedNode, nodeId -> was);
  }

  /**
   * Adds the abandoned communities that hang on an own one, or that alone have one of these ids on
   * the chosen level. Without ids to find, it looks no further than the first tree of somebody
   * else.
   */
  void readAbandoned(Label label, LongHashSet ids) {
    List.copyOf(own.values()).forEach(this::readBelow);
    own.values().stream().filter(one -> one.chosen).forEach(one -> ids.remove(one.id));
    Map<Long, List<Node>> namesakes = new HashMap<>();
    try (ResourceIterator<Node> all = transaction.findNodes(label)) {
      while (!(labelIsShared && ids.isEmpty()) && all.hasNext()) {
        monitor.checkCancelled();
        Node node = all.next();
        if (seen.contains(Entities.id(node))) {
          continue;
        }
        long id = number(node, StoredTree.ID);
        if ((labelIsShared && !ids.contains(id)) || !Entities.isOurs(node)) {
          continue;
        }
        if (StoredTree.hasMember(transaction, node, monitor)) {
          labelIsShared = true;
        } else {
          monitor.allocate(EarlierCommunity.BYTES);
          detached.put(Entities.id(node), id);
          if (ids.contains(id) && isChosen(node)) {
            namesakes.computeIfAbsent(id, key -> new ArrayList<>()).add(node);
          }
        }
      }
    }
    int before = own.size();
    namesakes.values().stream().filter(all -> all.size() == 1).forEach(one -> read(one.get(0), 0));
    own.values().stream().skip(before).toList().forEach(this::readBelow);
    detached.keySet().removeIf(seen::contains);
  }

  private void readBelow(EarlierCommunity parent) {
    Node node = parent.level == 0 ? null : Entities.node(transaction, parent.storedNode);
    for (Node child : node == null ? List.<Node>of() : StoredTree.children(node, monitor)) {
      if (!seen.contains(Entities.id(child))
          && !StoredTree.hasMember(transaction, child, monitor)) {
        EarlierCommunity abandoned = read(child, 0);
        if (abandoned != null) {
          readBelow(abandoned);
        }
      }
    }
  }

  /**
   * The nodes that a write may remove once they are empty. Nothing says whose a detached community
   * is, so those count only where nobody else has a tree, or has reloaded nodes with their ids.
   */
  long[] removable(long[] nodeIds, String idProperty) {
    boolean alone = !labelIsShared && !isAwaited(nodeIds, idProperty);
    return LongStream.concat(
            own.keySet().stream().mapToLong(Long::longValue),
            detached.keySet().stream().filter(node -> alone).mapToLong(Long::longValue))
        .toArray();
  }

  /** Whether a node outside the call holds the id of a detached community. */
  private boolean isAwaited(long[] nodeIds, String idProperty) {
    LongHashSet ids = new LongHashSet();
    detached.values().forEach(ids::add);
    return !ids.isEmpty()
        && Kernel.holdsUnrestricted(
            transaction,
            () -> {
              try (ResourceIterable<Node> all = transaction.getAllNodes()) {
                return all.stream()
                    .peek(node -> monitor.checkCancelled())
                    .filter(node -> Arrays.binarySearch(nodeIds, Entities.id(node)) < 0)
                    .filter(node -> !Entities.isOurs(node))
                    .map(node -> StaleIdReader.heldBy(node, idProperty, true))
                    .anyMatch(id -> id != null && ids.contains(id));
              }
            });
  }

  private static boolean isChosen(Node node) {
    return Objects.equals(Entities.property(node, StoredTree.CHOSEN), true);
  }

  private static long number(Node node, String property) {
    return Objects.requireNonNullElse(
        ValueParser.asWhole(Entities.property(node, property)), SeededIds.NONE);
  }
}
