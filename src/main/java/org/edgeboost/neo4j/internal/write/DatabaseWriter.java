package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.IntObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Groups;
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
 * <p>A range is one of positions in the order of communities. Most pairs then have both ends in it,
 * so a commit changes few other nodes, and threads on different ranges seldom wait for each other.
 *
 * <p>It first locks all nodes that it will touch, by rising id, so two writers queue up and cannot
 * deadlock. Only then does it look at the earlier pairs, of which it keeps those that still hold.
 * It changes no value that is right already.
 */
public final class DatabaseWriter {
  /** The name of this phase of a call. */
  public static final String PHASE = "writing";

  private static final int NODES_BETWEEN_REPORTS = 1024;
  private static final int TURN_LOCKS = 128;

  /** What was written for so many nodes, the skipped ones included. */
  public record Written(int nodes, long properties, long relationships, long skipped) {
    static final Written NOTHING = new Written(0, 0, 0, 0);

    Written plus(Written other) {
      return new Written(
          nodes + other.nodes,
          properties + other.properties,
          relationships + other.relationships,
          skipped + other.skipped);
    }
  }

  /** The positions from {@code start} up to but not including {@code end}. */
  record Range(int start, int end) {}

  private final GraphNodes nodes;
  private final long[] nodeIds;
  private final PairPlan plan;
  private final @Nullable PropertyWriter properties;
  private final @Nullable String type;
  private final @Nullable TreeWriter tree;
  private final Groups order;

  /** For communities, with their pairs and their tree. */
  public DatabaseWriter(Configuration given, GraphNodes nodes, WritePlan plan) {
    this(
        given,
        nodes,
        plan.pairs(),
        new PropertyWriter(given, plan),
        given
            .find(Keys.COMMUNITY_LABEL)
            .map(
                label ->
                    new TreeWriter(Label.label(label), plan.communities().tree().orElseThrow()))
            .orElse(null));
  }

  /** For relationships alone. */
  public DatabaseWriter(Configuration given, GraphNodes nodes, PairPlan plan) {
    this(given, nodes, plan, null, null);
  }

  private DatabaseWriter(
      Configuration given,
      GraphNodes nodes,
      PairPlan plan,
      @Nullable PropertyWriter properties,
      @Nullable TreeWriter tree) {
    this.nodes = nodes;
    this.plan = plan;
    this.properties = properties;
    this.tree = tree;
    nodeIds = nodes.nodeIds();
    type = given.find(Keys.WRITE_TYPE).orElse(null);
    order = plan.order();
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

  /** Whether a range is done, of which this rest is not committed. */
  boolean isComplete(Range rest) {
    return rest.start() == rest.end() && (tree == null || tree.isComplete());
  }

  /** The nodes and pairs of the plan. */
  long size() {
    return (long) nodeCount() + plan.count();
  }

  /**
   * Cuts the order between communities, into ranges that threads may write at once. Each but the
   * last has at least {@code size} nodes and pairs. A tree is one range: its communities share
   * parents and earlier nodes, and its journal must be in the first commit that changes anything.
   */
  List<Range> ranges(long size) {
    List<Range> ranges = new ArrayList<>();
    int start = 0;
    long planned = 0;
    for (int community = 0; tree == null && community < order.count(); community++) {
      if (planned >= size) {
        ranges.add(new Range(start, order.start(community)));
        start = order.start(community);
        planned = 0;
      }
      for (int position = order.start(community); position < order.end(community); position++) {
        planned += plannedAt(position);
      }
    }
    ranges.add(new Range(start, nodeCount()));
    return ranges;
  }

  private int plannedAt(int position) {
    int node = nodeAt(position);
    return 1 + plan.end(node) - plan.start(node);
  }

  private int nodeAt(int position) {
    return plan.sources().node(order.item(position));
  }

  /** The nodes that are written, which for links are only the sources. */
  public int nodeCount() {
    return plan.sources().size();
  }

  /** The pairs that would cost as much as the tree. */
  public long treeAsPairs() {
    return tree == null ? 0 : CommitCost.treeAsPairs(nodeCount(), tree.communityCount());
  }

  public PairPlan plan() {
    return plan;
  }

  /** Adds what a write would change as things stand. Takes no locks. */
  public void survey(Transaction transaction, CommitCost changes, Monitor monitor) {
    PairWriter pairs = pairs(transaction, monitor);
    // What a node costs depends on the pairs that end at it too.
    for (int i = 0; pairs != null && i < nodeCount(); i++) {
      monitor.checkCancelled();
      int node = plan.sources().node(i);
      Entities.withNode(transaction, nodeIds[node], start -> pairs.survey(start, node, changes));
    }
    for (int i = 0; i < nodeIds.length; i++) {
      monitor.checkCancelled();
      int node = i;
      if (plan.sources().contains(node) || changes.touches(node)) {
        Entities.withNode(
            transaction, nodeIds[node], stored -> survey(stored, node, changes, monitor));
      }
    }
    if (tree != null) {
      tree.surveyCommunities(transaction, changes, monitor);
    }
  }

  private void survey(Node stored, int node, CommitCost changes, Monitor monitor) {
    if (tree != null) {
      tree.surveyLink(stored, node, changes, monitor);
    }
    boolean linked = type != null || tree != null;
    changes.addNode(node, linked ? OutgoingRelationships.degree(stored, monitor) : 0);
    if (properties != null) {
      properties.survey(node, stored.getAllProperties(), changes);
    }
  }

  private @Nullable PairWriter pairs(Transaction transaction, Monitor monitor) {
    return type == null ? null : new PairWriter(type, nodes, plan, transaction, monitor);
  }

  /** Writes all in one transaction. */
  public Written write(Transaction transaction, Monitor monitor) {
    return write(transaction, new Range(0, nodeCount()), Long.MAX_VALUE, monitor);
  }

  /** Writes nodes, each with the pairs that start at it, until {@code limit} have been changed. */
  Written write(Transaction transaction, Range range, long limit, Monitor monitor) {
    int end = range.start();
    for (long planned = 0; end < range.end() && planned < limit; end++) {
      planned += plannedAt(end);
    }
    Range batch = new Range(range.start(), end);
    return writeLocked(transaction, batch, lockAll(transaction, batch, monitor), limit, monitor);
  }

  /** Locks the nodes of a range and their pairs' other ends. Returns those that still exist. */
  private IntObjectMap<Node> lockAll(Transaction transaction, Range range, Monitor monitor) {
    IntHashSet touched = new IntHashSet();
    for (int position = range.start(); position < range.end(); position++) {
      monitor.checkCancelled();
      int node = nodeAt(position);
      touched.add(node);
      for (int pair = plan.start(node); pair < plan.end(node); pair++) {
        touched.add(plan.otherEnd(pair));
      }
    }
    int[] rising = touched.toArray();
    Arrays.sort(rising);
    IntObjectMap<Node> locked = new IntObjectHashMap<>(rising.length);
    for (int node : rising) {
      Node found = lock(transaction, node, monitor);
      if (found != null) {
        locked.put(node, found);
      }
    }
    return locked;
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
      Transaction transaction,
      Range range,
      IntObjectMap<Node> locked,
      long limit,
      Monitor monitor) {
    PairWriter pairs = pairs(transaction, monitor);
    TreeWriter.Pass links = tree == null ? null : tree.begin(transaction, monitor);
    long values = 0;
    long skipped = 0;
    long changes = 0;
    int next = range.start();
    for (; next < range.end() && changes < limit; next++) {
      monitor.checkCancelled();
      if (next % NODES_BETWEEN_REPORTS == 0) {
        monitor.progress(PHASE, (double) next / nodeCount());
      }
      int node = nodeAt(next);
      Node stored = locked.get(node);
      if (stored == null) {
        skipped++;
        continue;
      }
      // The caller's transaction has no limit to weigh the node against.
      changes += limit == Long.MAX_VALUE ? 0 : CommitCost.inBatch(stored);
      values += properties == null ? 0 : properties.write(stored, node);
      changes += 1 + (pairs == null ? 0 : pairs.write(stored, node, locked));
      changes += links == null ? 0 : links.link(stored, node);
    }
    if (links != null) {
      if (next == nodeCount()) {
        links.sweep(limit - changes);
      }
      storeJournal(links, transaction, monitor);
    }
    return new Written(next - range.start(), values, pairs == null ? 0 : pairs.stored(), skipped);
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
