package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Brings the database into line with a plan, for a range of nodes in one transaction.
 *
 * <p>It first locks all nodes that it will touch, by rising id, so two writers queue up and cannot
 * deadlock. Only then does it look at the earlier pairs, of which it keeps those that still hold.
 * It changes no value that is right already.
 */
public final class DatabaseWriter {
  /** The name of this phase of a call. */
  public static final String PHASE = "writing";

  static final String WEIGHT = "weight";

  private static final int NODES_BETWEEN_REPORTS = 1024;
  private static final int TURN_LOCKS = 128;

  /** What one transaction wrote, up to but not including the node {@code next}. */
  public record Written(int next, long properties, long relationships, long skipped) {
    static final Written NOTHING = new Written(0, 0, 0, 0);

    Written then(Written later) {
      return new Written(
          later.next,
          properties + later.properties,
          relationships + later.relationships,
          skipped + later.skipped);
    }
  }

  private final GraphNodes nodes;
  private final long[] nodeIds;
  private final WritePlan plan;
  private final PropertyWriter properties;
  private final @Nullable String type;
  private final @Nullable TreeWriter tree;

  /** The nodes that the present transaction has locked and that still exist. */
  private final @Nullable Node[] locked;

  public DatabaseWriter(Configuration given, GraphNodes nodes, WritePlan plan) {
    this.nodes = nodes;
    this.plan = plan;
    nodeIds = nodes.nodeIds();
    properties = new PropertyWriter(given, plan);
    type = given.find(Keys.WRITE_TYPE).orElse(null);
    tree =
        given
            .find(Keys.COMMUNITY_LABEL)
            .map(
                label ->
                    new TreeWriter(Label.label(label), plan.communities().tree().orElseThrow()))
            .orElse(null);
    locked = new Node[nodeIds.length];
  }

  /**
   * What two writes of a tree take turns by. Batches let go of the nodes' locks between commits,
   * and the caller cannot hold those for them. So these stand for a sample of the nodes, which is
   * drawn by hash, so that two calls on much the same nodes have some of it in common.
   */
  public long[] turnLocks() {
    int rarity = Integer.SIZE - Integer.numberOfLeadingZeros(nodeCount() / TURN_LOCKS);
    return Arrays.stream(tree == null ? new long[0] : nodeIds)
        .filter(id -> Long.numberOfTrailingZeros(BitMixer.mix64(id)) >= rarity)
        .toArray();
  }

  /** Tells the writer that its last transaction will not be rolled back. */
  void committed() {
    if (tree != null) {
      tree.committed();
    }
  }

  boolean isComplete(Written committed) {
    return committed.next() == nodeCount() && (tree == null || tree.isComplete());
  }

  public int nodeCount() {
    return nodeIds.length;
  }

  /** Adds what a write would change as things stand. Takes no locks. */
  public void survey(Transaction transaction, CommitCost changes, Monitor monitor) {
    PairWriter pairs = pairs(transaction, monitor);
    for (int i = 0; i < nodeCount(); i++) {
      monitor.checkCancelled();
      int node = i;
      Entities.withNode(
          transaction,
          nodeIds[node],
          start -> {
            if (pairs != null) {
              pairs.survey(start, node, changes);
            }
            if (tree != null) {
              tree.surveyLink(start, node, changes, monitor);
            }
            boolean linked = type != null || tree != null;
            changes.addNode(node, linked ? OutgoingRelationships.degree(start, monitor) : 0);
            properties.survey(node, start.getAllProperties(), changes);
          });
    }
    if (tree != null) {
      tree.surveyCommunities(transaction, changes, monitor);
    }
  }

  private @Nullable PairWriter pairs(Transaction transaction, Monitor monitor) {
    return type == null ? null : new PairWriter(type, nodes, plan, transaction, monitor);
  }

  /** Writes nodes, each with the pairs that start at it, until {@code limit} have been changed. */
  public Written write(Transaction transaction, int from, long limit, Monitor monitor) {
    int to = from;
    for (long planned = 0; to < nodeCount() && planned < limit; to++) {
      planned += 1 + plan.end(to) - plan.start(to);
    }
    int[] beyond = partnersBeyond(from, to);
    try {
      IntStream.concat(IntStream.range(from, to), Arrays.stream(beyond))
          .forEach(node -> locked[node] = lock(transaction, node, monitor));
      return writeLocked(transaction, from, to, limit, monitor);
    } finally {
      Arrays.fill(locked, from, to, null);
      Arrays.stream(beyond).forEach(node -> locked[node] = null);
    }
  }

  /** The higher ends that lie past the range, ascending. */
  private int[] partnersBeyond(int from, int to) {
    return IntStream.range(plan.start(from), plan.start(to))
        .map(plan::higherEnd)
        .filter(end -> end >= to)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Null where the node is gone. */
  private @Nullable Node lock(Transaction transaction, int node, Monitor monitor) {
    monitor.checkCancelled();
    Entities.withNode(transaction, nodeIds[node], transaction::acquireWriteLock);
    // Whoever held the lock may have deleted the node.
    Node found = nodes.find(transaction, node);
    // An old projection holds the ids of deleted nodes, which a new community may have taken.
    return found != null && tree != null && Entities.isOurs(found) ? null : found;
  }

  private Written writeLocked(
      Transaction transaction, int from, int to, long limit, Monitor monitor) {
    PairWriter pairs = pairs(transaction, monitor);
    TreeWriter.Pass links = tree == null ? null : tree.begin(transaction, monitor);
    long values = 0;
    long skipped = 0;
    long changes = 0;
    int next = from;
    for (; next < to && changes < limit; next++) {
      monitor.checkCancelled();
      if (next == from || next % NODES_BETWEEN_REPORTS == 0) {
        monitor.progress(PHASE, (double) next / nodeCount());
      }
      Node node = locked[next];
      if (node == null) {
        skipped++;
        continue;
      }
      // The caller's transaction has no limit to weigh the node against.
      changes += limit == Long.MAX_VALUE ? 0 : CommitCost.inBatch(node);
      values += properties.write(node, next);
      changes += 1 + (pairs == null ? 0 : pairs.write(node, next, locked));
      changes += links == null ? 0 : links.link(node, next);
    }
    if (links != null) {
      if (next == nodeCount()) {
        links.sweep(limit - changes);
      }
      storeJournal(links, transaction, monitor);
    }
    return new Written(next, values, pairs == null ? 0 : pairs.stored(), skipped);
  }

  /** Where one is needed, it goes above the first member that still exists. */
  private void storeJournal(TreeWriter.Pass links, Transaction transaction, Monitor monitor) {
    for (int node = 0; node < nodeCount() && links.needsJournal(); node++) {
      Node member = links.hasCommunity(node) ? lock(transaction, node, monitor) : null;
      if (member != null) {
        links.storeJournal(member, node);
      }
    }
  }
}
