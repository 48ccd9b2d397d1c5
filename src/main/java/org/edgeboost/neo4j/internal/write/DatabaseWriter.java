package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.neo4j.internal.store.StaleIdReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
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
  private final long[] shownIds;
  private final String property;
  private final @Nullable String confidenceProperty;
  private final @Nullable RelationshipType type;
  private final boolean listsLevels;
  private final @Nullable TreeWriter tree;

  /** The nodes that the present transaction has locked and that still exist. */
  private final @Nullable Node[] locked;

  public DatabaseWriter(Configuration given, GraphNodes nodes, WritePlan plan) {
    this.nodes = nodes;
    this.plan = plan;
    nodeIds = nodes.nodeIds();
    shownIds = plan.communities().shownIds();
    property = given.get(Keys.WRITE_PROPERTY);
    confidenceProperty = given.find(Keys.CONFIDENCE_PROPERTY).orElse(null);
    type = given.find(Keys.WRITE_TYPE).map(RelationshipType::withName).orElse(null);
    listsLevels = given.listsLevels();
    tree =
        given
            .find(Keys.COMMUNITY_LABEL)
            .map(
                label ->
                    new TreeWriter(Label.label(label), plan.communities().tree().orElseThrow()))
            .orElse(null);
    locked = new Node[nodeIds.length];
  }

  /** Tells the writer that its last transaction will not be rolled back. */
  void committed() {
    if (tree != null) {
      tree.committed();
    }
  }

  boolean isComplete(Written committed) {
    return committed.next() == nodeCount() && (tree == null || tree.isSwept());
  }

  public int nodeCount() {
    return nodeIds.length;
  }

  /** What a write would change as things stand. Takes no locks. */
  public CommitCost survey(Transaction transaction, Monitor monitor) {
    CommitCost changes = new CommitCost(nodeCount());
    boolean rerun = isRerun(transaction);
    for (int i = 0; i < nodeCount(); i++) {
      monitor.checkCancelled();
      int node = i;
      Entities.withNode(
          transaction,
          nodeIds[node],
          start -> {
            surveyPairs(node, rerun ? earlierPairs(start, monitor) : List.of(), changes);
            if (tree != null) {
              tree.surveyLink(start, node, changes, monitor);
            }
            boolean linked = type != null || tree != null;
            changes.addNode(node, linked ? OutgoingRelationships.degree(start, monitor) : 0);
            if (changes.samples(node)) {
              surveyProperties(node, start.getAllProperties(), changes);
            }
          });
    }
    if (tree != null) {
      tree.surveyCommunities(transaction, changes, monitor);
    }
    return changes;
  }

  private void surveyProperties(int node, Map<String, Object> now, CommitCost changes) {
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
    if (!then.equals(now)) {
      changes.setProperties(then.values());
    }
  }

  private void surveyPairs(int node, List<Relationship> earlier, CommitCost changes) {
    IntIntHashMap wanted = wantedPairs(node);
    for (Relationship pair : earlier) {
      int other = endOf(pair);
      if (wanted.containsKey(other)) {
        Double weight = plan.weight(wanted.remove(other));
        if (!weight.equals(Entities.property(pair, WEIGHT))) {
          changes.reweigh();
        }
      } else if (other >= 0) {
        changes.delete(node, other);
      }
    }
    for (int other : wanted.keys().toArray()) {
      changes.create(node, other);
    }
  }

  private boolean isRerun(Transaction transaction) {
    return type != null && Kernel.typeId(transaction, type.name()) >= 0;
  }

  /** The pairs that start at a node, by their higher end. */
  private IntIntHashMap wantedPairs(int node) {
    IntIntHashMap wanted = new IntIntHashMap();
    for (int pair = plan.start(node); pair < plan.end(node); pair++) {
      wanted.put(plan.higherEnd(pair), pair);
    }
    return wanted;
  }

  private List<Relationship> earlierPairs(Node node, Monitor monitor) {
    List<Relationship> earlier = new ArrayList<>();
    OutgoingRelationships.forEach(
        node,
        List.of(Objects.requireNonNull(type)),
        monitor,
        relationship -> {
          if (Entities.isOurs(relationship)) {
            earlier.add(relationship);
          }
        });
    return earlier;
  }

  /** Negative where the relationship ends outside the graph. */
  private int endOf(Relationship relationship) {
    return Arrays.binarySearch(nodeIds, Entities.id(relationship.getEndNode()));
  }

  /** Writes nodes, each with the pairs that start at it, until {@code limit} have been changed. */
  public Written write(Transaction transaction, int from, long limit, Monitor monitor) {
    int to = from;
    for (long planned = 0; to < nodeCount() && planned < limit; to++) {
      planned += 1 + plan.end(to) - plan.start(to);
    }
    Pass pass = new Pass(transaction, monitor, from);
    int[] beyond = partnersBeyond(from, to);
    try {
      for (int node = from; node < to; node++) {
        pass.lock(node);
      }
      Arrays.stream(beyond).forEach(pass::lock);
      return pass.writeUpTo(to, limit);
    } finally {
      Arrays.fill(locked, from, to, null);
      Arrays.stream(beyond).forEach(node -> locked[node] = null);
    }
  }

  /** The higher ends that lie past the range, ascending. */
  private int[] partnersBeyond(int from, int to) {
    IntArrayList partners = new IntArrayList();
    for (int pair = plan.start(from); pair < plan.start(to); pair++) {
      if (plan.higherEnd(pair) >= to) {
        partners.add(plan.higherEnd(pair));
      }
    }
    return Arrays.stream(partners.toArray()).sorted().distinct().toArray();
  }

  /** The work of one transaction. */
  private final class Pass {
    private final Transaction transaction;
    private final Monitor monitor;
    private final BitSet kept = new BitSet();
    private final TreeWriter.@Nullable Pass links;
    private int next;
    private long changes;
    private long properties;
    private long relationships;
    private long skipped;

    Pass(Transaction transaction, Monitor monitor, int from) {
      this.transaction = transaction;
      this.monitor = monitor;
      links = tree == null ? null : tree.begin(transaction, monitor);
      next = from;
    }

    void lock(int node) {
      monitor.checkCancelled();
      if (Entities.withNode(transaction, nodeIds[node], transaction::acquireWriteLock)) {
        // Whoever held the lock may have deleted the node.
        Node found = nodes.find(transaction, node);
        // An old projection holds the ids of deleted nodes, which a new community may have taken.
        locked[node] = found != null && tree != null && Entities.isOurs(found) ? null : found;
      }
    }

    Written writeUpTo(int to, long limit) {
      boolean rerun = isRerun(transaction);
      for (; next < to && changes + (links == null ? 0 : links.changes()) < limit; next++) {
        monitor.checkCancelled();
        if (changes == 0 || next % NODES_BETWEEN_REPORTS == 0) {
          monitor.progress(PHASE, (double) next / nodeCount());
        }
        changes++;
        Node node = locked[next];
        if (node == null) {
          skipped++;
          continue;
        }
        writeProperties(node);
        kept.clear();
        if (rerun) {
          reviseEarlierPairs(node);
        }
        createPairs(node);
        if (links != null) {
          links.link(node, next);
        }
      }
      if (links != null && next == nodeCount()) {
        links.sweep(limit - changes);
      }
      return new Written(next, properties, relationships, skipped);
    }

    private void writeProperties(Node node) {
      if (plan.communities().showsNode(next)) {
        Entities.update(node, property, plan.communities().valueOf(next));
        properties++;
        if (confidenceProperty != null) {
          Entities.update(node, confidenceProperty, plan.confidence(next));
          properties++;
        }
        return;
      }
      // Under any other name, the value may be the user's own.
      if (property.equals(Keys.DEFAULT_PROPERTY) || holdsAnothersId(node)) {
        node.removeProperty(property);
      }
      if (Keys.DEFAULT_CONFIDENCE.equals(confidenceProperty)) {
        node.removeProperty(confidenceProperty);
      }
    }

    /** New ids avoid such values, so this is an id that a seed has kept for its community. */
    private boolean holdsAnothersId(Node node) {
      Long id = StaleIdReader.heldBy(node, property, listsLevels);
      return id != null && Arrays.binarySearch(shownIds, id) >= 0;
    }

    private void reviseEarlierPairs(Node node) {
      List<Relationship> earlier = earlierPairs(node, monitor);
      if (earlier.isEmpty()) {
        return;
      }
      IntIntHashMap wanted = wantedPairs(next);
      for (Relationship relationship : earlier) {
        monitor.checkCancelled();
        int other = endOf(relationship);
        if (other < 0 || (locked[other] == null && nodes.find(transaction, other) == null)) {
          continue;
        }
        changes++;
        if (wanted.containsKey(other)) {
          keep(relationship, wanted.remove(other));
        } else {
          relationship.delete();
        }
      }
    }

    private void keep(Relationship relationship, int pair) {
      Entities.update(relationship, WEIGHT, plan.weight(pair));
      kept.set(pair - plan.start(next));
      relationships++;
    }

    private void createPairs(Node node) {
      for (int pair = plan.start(next); pair < plan.end(next); pair++) {
        Node other = locked[plan.higherEnd(pair)];
        if (other != null && !kept.get(pair - plan.start(next))) {
          monitor.checkCancelled();
          Relationship relationship = node.createRelationshipTo(other, type);
          relationship.setProperty(WEIGHT, plan.weight(pair));
          relationship.setProperty(Entities.MARK, Entities.OURS);
          relationships++;
          changes++;
        }
      }
    }
  }
}
