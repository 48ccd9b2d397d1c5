package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.ids.EarlierCommunity;
import org.edgeboost.internal.ids.Levels;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/**
 * Brings the stored tree of one label into line with a result.
 *
 * <p>A community is written with its first member, and with all that is above it. So every commit
 * leaves each member one whole path to the top, and no new community empty. Once all members are
 * linked, the earlier communities that are left empty are removed. One that still has a member
 * outside the graph stays.
 */
final class TreeWriter {
  private static final long NO_NODE = EarlierCommunity.NOT_STORED;

  /** The time of a change that an earlier version did not record. It lies before any summary. */
  private static final ZonedDateTime LONG_AGO = Instant.EPOCH.atZone(ZoneOffset.UTC);

  private final ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
  private final Label label;
  private final CommunityTree tree;
  private final Levels levels;

  /** The id of each community's node, or a negative number where it has none yet. */
  private final long[] nodeIds;

  /** The communities whose nodes this transaction has created or adopted. */
  private final IntArrayList uncommitted = new IntArrayList();

  /** The nodes of the tree as it was read. */
  private final LongHashSet earlier;

  /** Those, and any others that have lost a link. */
  private final LongArrayList toSweep;

  private final LongHashSet strangers = new LongHashSet();

  /** How far the committed transactions have got, and how far the present one. */
  private Progress committed = new Progress(0, NO_NODE, false);

  private Progress present = committed;

  private record Progress(int swept, long journalNode, boolean complete) {}

  TreeWriter(Label label, CommunityTree tree) {
    this.label = label;
    this.tree = tree;
    levels = tree.levels();
    nodeIds = new long[levels.communityCount()];
    Arrays.setAll(nodeIds, tree::keptNode);
    earlier = LongHashSet.from(tree.stored().nodes());
    toSweep = LongArrayList.from(tree.stored().nodes());
  }

  int communityCount() {
    return nodeIds.length;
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

  /** Adds the communities that would be written or removed. */
  void surveyCommunities(Transaction transaction, CommitCost cost, Monitor monitor) {
    long created =
        IntStream.range(0, nodeIds.length)
            .filter(one -> tree.shows(one) && nodeIds[one] < 0)
            .count();
    cost.addCommunities(earlier.size() + created);
    for (long id : tree.stored().nodes()) {
      monitor.checkCancelled();
      Entities.withNode(transaction, id, cost::addLongValues);
    }
  }

  /** Starts the work of a transaction, and forgets that of one before it that was rolled back. */
  Pass begin(Transaction transaction, Monitor monitor) {
    for (int community : uncommitted.toArray()) {
      nodeIds[community] = NO_NODE;
    }
    uncommitted.clear();
    present = committed;
    return new Pass(transaction, monitor);
  }

  void committed() {
    uncommitted.clear();
    committed = present;
  }

  boolean isComplete() {
    return committed.complete;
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
      List<Relationship> links = StoredTree.linksFrom(from, label, monitor);
      if (community >= 0 && nodeIds[community] < 0) {
        links.forEach(link -> adopt(link.getEndNode(), community));
      }
      Node missing = community < 0 ? null : write(community);
      for (Relationship link : links) {
        if (link.getEndNode().equals(missing)) {
          missing = null;
        } else {
          long end = Entities.id(link.getEndNode());
          if (!earlier.contains(end) && strangers.add(end)) {
            toSweep.add(end);
          }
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

    /** Takes over the node that an unfinished or a simultaneous write made for this community. */
    private void adopt(Node node, int community) {
      if (!earlier.contains(Entities.id(node))
          && Objects.equals(Entities.property(node, StoredTree.ID), tree.id(community))
          && Objects.equals(
              Entities.property(node, StoredTree.SIZE), (long) levels.size(community))) {
        nodeIds[community] = Entities.id(node);
        uncommitted.add(community);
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
        uncommitted.add(community);
      }
      Entities.update(node, StoredTree.LEVEL, (long) levels.level(community));
      Entities.update(node, StoredTree.ID, tree.id(community));
      boolean resized = Entities.update(node, StoredTree.SIZE, (long) levels.size(community));
      Entities.update(node, StoredTree.STABILITY, levels.stability(community));
      Entities.update(node, StoredTree.CHOSEN, levels.isChosen(community));
      updateIfAllowed(node, StoredTree.REPEATS_CHILD, levels.repeatsChild(community));
      if (resized || !tree.isUnchanged(community)) {
        updateIfAllowed(node, StoredTree.CHANGED_AT, now);
      } else if (!node.hasProperty(StoredTree.CHANGED_AT)) {
        updateIfAllowed(node, StoredTree.CHANGED_AT, LONG_AGO);
      }
      if (nodeIds[community] != present.journalNode) {
        changes += CommitCost.COMMUNITY_IN_BATCH + CommitCost.inBatch(node);
        dropJournal(node);
      }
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

    boolean hasCommunity(int node) {
      return tree.finestShown(node) >= 0;
    }

    /** Whether this transaction is the first to leave the earlier result half overwritten. */
    boolean needsJournal() {
      return !present.complete && present.journalNode == NO_NODE && Kernel.hasChanges(transaction);
    }

    /** Stores the journal above a member, which the caller has locked, where a rerun finds it. */
    void storeJournal(Node member, int node) {
      link(member, node);
      Node community = write(tree.finestShown(node));
      present = new Progress(present.swept, Entities.id(community), false);
      updateIfAllowed(community, StoredTree.JOURNAL, tree.stored().journal());
    }

    private void updateIfAllowed(Node community, String property, Object value) {
      try {
        Entities.update(community, property, value);
      } catch (AuthorizationViolationException e) {
        // A user whose privileges end at the names of an earlier version can still write a tree.
      }
    }

    private void dropJournal(Node community) {
      if (community.hasProperty(StoredTree.JOURNAL)) {
        community.removeProperty(StoredTree.JOURNAL);
      }
    }

    /**
     * Removes empty communities until it has made {@code limit} changes, and at last the journal.
     */
    void sweep(long limit) {
      int swept = present.swept;
      for (changes = 0; swept < toSweep.size() && changes < limit; swept++) {
        removeIfEmpty(toSweep.get(swept));
      }
      present = new Progress(swept, present.journalNode, swept == toSweep.size());
      if (present.complete && present.journalNode != NO_NODE) {
        Entities.withNode(transaction, present.journalNode, this::dropJournal);
      }
    }

    private boolean isEmpty(@Nullable Node community) {
      return community != null && StoredTree.isEmpty(transaction, community, monitor);
    }

    private void removeIfEmpty(long id) {
      monitor.checkCancelled();
      // Only what looks empty is locked, so that runs on other nodes do not wait for this one.
      Node community = isEmpty(Entities.node(transaction, id)) ? lock(id) : null;
      if (community == null || !isEmpty(community)) {
        return;
      }
      List<Relationship> links = StoredTree.linksFrom(community, monitor);
      long[] parents = links.stream().mapToLong(link -> Entities.id(link.getEndNode())).toArray();
      changes += CommitCost.COMMUNITY_IN_BATCH + CommitCost.inBatch(community) + links.size();
      links.forEach(Relationship::delete);
      if (Kernel.holdsUnrestricted(transaction, community::hasRelationship)) {
        retire(community);
      } else {
        community.delete();
      }
      Arrays.stream(parents).forEach(this::removeIfEmpty);
    }

    /** The user's relationships are not ours to delete, so their end stays, outside the tree. */
    private void retire(Node community) {
      dropJournal(community);
      community.removeLabel(label);
      List.of(
              StoredTree.LEVEL,
              StoredTree.SIZE,
              StoredTree.STABILITY,
              StoredTree.CHOSEN,
              StoredTree.REPEATS_CHILD,
              StoredTree.CHANGED_AT)
          .forEach(community::removeProperty);
    }
  }
}
