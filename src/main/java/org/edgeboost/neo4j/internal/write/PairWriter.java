package org.edgeboost.neo4j.internal.write;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Brings the pairs that start at a node into line with a plan, within one transaction. */
final class PairWriter {
  private final RelationshipType type;
  private final GraphNodes nodes;
  private final PairPlan plan;
  private final Transaction transaction;
  private final Monitor monitor;
  private final boolean rerun;
  private long stored;
  private long changes;

  PairWriter(
      String type, GraphNodes nodes, PairPlan plan, Transaction transaction, Monitor monitor) {
    this.type = RelationshipType.withName(type);
    this.nodes = nodes;
    this.plan = plan;
    this.transaction = transaction;
    this.monitor = monitor;
    rerun = Kernel.typeId(transaction, type) >= 0;
  }

  /** Adds what would change. Takes no locks. */
  void survey(Node start, int node, CommitCost cost) {
    IntIntHashMap missing = wanted(node);
    forEachEarlier(
        start,
        (pair, other) -> {
          if (!missing.containsKey(other)) {
            cost.delete(node, other);
            cost.addLongValues(pair);
          } else if (!Objects.equals(
              valueOf(missing.remove(other)), Entities.property(pair, plan.property()))) {
            cost.reweigh();
            cost.addLongValues(pair);
          }
        });
    Arrays.stream(missing.keys().toArray()).forEach(other -> cost.create(node, other));
  }

  /** The pairs of the result that are stored so far, the kept ones included. */
  long stored() {
    return stored;
  }

  /**
   * Returns what the pairs that it kept, deleted or created count for in a batch.
   *
   * @param locked holds the other ends of the node's pairs, but for those that are gone
   */
  long write(Node start, int node, IntObjectMap<Node> locked) {
    changes = 0;
    IntIntHashMap missing = wanted(node);
    forEachEarlier(
        start,
        (pair, other) -> {
          if (!locked.containsKey(other) && nodes.find(transaction, other) == null) {
            return;
          }
          changes += 1 + CommitCost.inBatch(pair);
          if (missing.containsKey(other)) {
            Double value = valueOf(missing.remove(other));
            if (value == null) {
              pair.removeProperty(plan.property());
            } else {
              Entities.update(pair, plan.property(), value);
            }
            stored++;
          } else {
            pair.delete();
          }
        });
    for (int pair = plan.start(node); pair < plan.end(node); pair++) {
      Node other = locked.get(plan.otherEnd(pair));
      if (other != null && missing.containsKey(plan.otherEnd(pair))) {
        monitor.checkCancelled();
        Relationship created = start.createRelationshipTo(other, type);
        if (!Double.isNaN(plan.value(pair))) {
          created.setProperty(plan.property(), plan.value(pair));
        }
        created.setProperty(Entities.MARK, Entities.OURS);
        stored++;
        changes++;
      }
    }
    return changes;
  }

  private @Nullable Double valueOf(int pair) {
    return Double.isNaN(plan.value(pair)) ? null : plan.value(pair);
  }

  /** The pairs that start at a node, by their other end. */
  private IntIntHashMap wanted(int node) {
    IntIntHashMap wanted = new IntIntHashMap(plan.end(node) - plan.start(node));
    for (int pair = plan.start(node); pair < plan.end(node); pair++) {
      wanted.put(plan.otherEnd(pair), pair);
    }
    return wanted;
  }

  /** Pairs and links bear one mark, and the write of one must not take the other for outdated. */
  private void requireOwnKind(Relationship earlier) {
    boolean links = plan.property().equals(PairPlan.PROBABILITY);
    if (Entities.property(earlier, plan.property()) == null
        && Entities.property(earlier, links ? PairPlan.WEIGHT : PairPlan.PROBABILITY) != null) {
      throw Messages.refusal(
          "%s is %s, under which EdgeBoost has stored %s. Set it to another type, or delete those first.",
          Keys.WRITE_TYPE,
          Messages.show(type.name()),
          links ? "co-community pairs" : "missing links");
    }
  }

  /** Visits the earlier pairs that end within the graph, each with that end. */
  private void forEachEarlier(Node start, ObjIntConsumer<Relationship> visitor) {
    if (!rerun) {
      return;
    }
    for (Relationship pair : OutgoingRelationships.marked(start, type, monitor)) {
      monitor.checkCancelled();
      int other = Arrays.binarySearch(nodes.nodeIds(), Entities.id(pair.getEndNode()));
      if (other >= 0) {
        requireOwnKind(pair);
        visitor.accept(pair, other);
      }
    }
  }
}
