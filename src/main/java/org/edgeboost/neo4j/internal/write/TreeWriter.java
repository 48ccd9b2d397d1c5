package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.Levels;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Brings the stored tree of one label into line with a result.
 *
 * <p>A community is written with its first member, and with all that is above it. So every commit
 * leaves each member one whole path to the top, and no new community empty. Once all members are
 * linked, whatever is empty is left over, from an earlier run or from one that was interrupted, and
 * is swept away. A community that still has a member outside the graph stays.
 */
final class TreeWriter {
  private final Label label;
  private final CommunityTree tree;
  private final Levels levels;

  /** The id of each community's node, or a negative number where it has none yet. */
  private final long[] nodeIds;

  /** The communities whose nodes are not committed. */
  private final IntArrayList created = new IntArrayList();

  /** All nodes of the label, listed when the sweep begins. */
  private long @Nullable [] toSweep;

  private int swept;
  private int sweptAndCommitted;

  TreeWriter(Label label, CommunityTree tree) {
    this.label = label;
    this.tree = tree;
    levels = tree.levels();
    nodeIds = new long[levels.communityCount()];
    Arrays.setAll(nodeIds, tree::keptNode);
  }

  /** Adds what would change of a member's link. Takes no locks. */
  void surveyLink(Node member, int node, CommitCost cost, Monitor monitor) {
    int community = tree.finestShown(node);
    boolean linked = false;
    for (Relationship link : StoredTree.linksFrom(member, label, monitor)) {
      if (community >= 0 && Entities.id(link.getEndNode()) == nodeIds[community]) {
        linked = true;
      } else {
        cost.unlink(node);
        cost.addLongValues(link);
      }
    }
    if (community >= 0 && !linked) {
      cost.link(node);
    }
  }

  /** Adds the communities that would be written, and those that would be swept away. */
  void surveyCommunities(Transaction transaction, CommitCost cost, Monitor monitor) {
    long shown = IntStream.range(0, nodeIds.length).filter(tree::shows).count();
    long empty = 0;
    for (long id : storedNodes(transaction, monitor)) {
      empty += isLeftOver(transaction, id, monitor) ? 1 : 0;
      Entities.withNode(transaction, id, cost::addLongValues);
    }
    cost.addCommunities(shown + tree.endedCount() + empty);
  }

  /** Starts the work of a transaction, and forgets that of one before it that was rolled back. */
  Pass begin(Transaction transaction, Monitor monitor) {
    for (int community : created.toArray()) {
      nodeIds[community] = EarlierCommunity.NOT_STORED;
    }
    created.clear();
    swept = sweptAndCommitted;
    return new Pass(transaction, monitor);
  }

  void committed() {
    created.clear();
    sweptAndCommitted = swept;
  }

  boolean isSwept() {
    return toSweep != null && sweptAndCommitted == toSweep.length;
  }

  private long[] storedNodes(Transaction transaction, Monitor monitor) {
    try (ResourceIterator<Node> all = transaction.findNodes(label)) {
      return all.stream()
          .peek(node -> monitor.checkCancelled())
          .filter(Entities::isOurs)
          .mapToLong(Entities::id)
          .toArray();
    }
  }

  private boolean isLeftOver(Transaction transaction, long id, Monitor monitor) {
    monitor.checkCancelled();
    boolean[] empty = {false};
    Entities.withNode(transaction, id, node -> empty[0] = StoredTree.isEmpty(node, monitor));
    return empty[0];
  }

  /** The work of one transaction. */
  final class Pass {
    private final Transaction transaction;
    private final Monitor monitor;

    /** The communities that are locked and up to date. */
    private final Map<Integer, Node> written = new HashMap<>();

    private long changes;

    private Pass(Transaction transaction, Monitor monitor) {
      this.transaction = transaction;
      this.monitor = monitor;
    }

    /**
     * Links a member, which the caller has locked, to its finest community. Returns the changes in
     * pairs, which are the unit of a batch's size.
     */
    long link(Node member, int node) {
      changes = 0;
      relink(member, tree.finestShown(node));
      return changes;
    }

    /** Leaves a node one link, or none for a negative community. */
    private void relink(Node from, int community) {
      Node missing = community < 0 ? null : write(community);
      for (Relationship link : StoredTree.linksFrom(from, label, monitor)) {
        if (link.getEndNode().equals(missing)) {
          missing = null;
        } else {
          changes += 1 + CommitCost.inBatch(link);
          link.delete();
        }
      }
      if (missing != null) {
        from.createRelationshipTo(missing, StoredTree.LINK)
            .setProperty(Entities.MARK, Entities.OURS);
        changes++;
      }
    }

    private Node write(int community) {
      Node node = written.get(community);
      if (node != null) {
        return node;
      }
      node = nodeIds[community] < 0 ? null : lock(nodeIds[community]);
      if (node == null) {
        node = transaction.createNode(label);
        node.setProperty(Entities.MARK, Entities.OURS);
        nodeIds[community] = Entities.id(node);
        created.add(community);
      }
      Entities.update(node, StoredTree.LEVEL, (long) levels.level(community));
      Entities.update(node, StoredTree.ID, tree.id(community));
      Entities.update(node, StoredTree.SIZE, (long) levels.size(community));
      Entities.update(node, StoredTree.STABILITY, levels.stability(community));
      Entities.update(node, StoredTree.CHOSEN, levels.isChosen(community));
      changes += CommitCost.COMMUNITY_IN_BATCH + CommitCost.inBatch(node);
      written.put(community, node);
      relink(node, levels.parent(community));
      return node;
    }

    /** Null where the community is gone, which it may be by the time that the lock is had. */
    private @Nullable Node lock(long id) {
      Entities.withNode(transaction, id, transaction::acquireWriteLock);
      Node node = Entities.node(transaction, id);
      return node != null && StoredTree.isCommunity(node, label) ? node : null;
    }

    /** Removes empty communities, until it has made {@code limit} changes. */
    void sweep(long limit) {
      if (toSweep == null) {
        toSweep = storedNodes(transaction, monitor);
      }
      for (changes = 0; swept < toSweep.length && changes < limit; swept++) {
        removeIfEmpty(toSweep[swept]);
      }
    }

    private void removeIfEmpty(long id) {
      // Only what looks empty is locked, so that runs on other nodes do not wait for this one.
      Node community = isLeftOver(transaction, id, monitor) ? lock(id) : null;
      if (community == null || !StoredTree.isEmpty(community, monitor)) {
        return;
      }
      List<Relationship> links = StoredTree.linksFrom(community, monitor);
      long[] parents = links.stream().mapToLong(link -> Entities.id(link.getEndNode())).toArray();
      changes += CommitCost.COMMUNITY_IN_BATCH + CommitCost.inBatch(community) + links.size();
      links.forEach(Relationship::delete);
      if (community.hasRelationship()) {
        retire(community);
      } else {
        community.delete();
      }
      Arrays.stream(parents).forEach(this::removeIfEmpty);
    }

    /** The user's relationships are not ours to delete, so their end stays, outside the tree. */
    private void retire(Node community) {
      community.removeLabel(label);
      List.of(StoredTree.LEVEL, StoredTree.SIZE, StoredTree.STABILITY, StoredTree.CHOSEN)
          .forEach(community::removeProperty);
    }
  }
}
