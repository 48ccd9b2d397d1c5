package org.edgeboost.neo4j.gds;

import java.util.BitSet;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.LongPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.neo4j.gds.api.GraphStore;
import org.neo4j.gds.api.IdMap;
import org.neo4j.graphdb.Transaction;

/**
 * Finds the stored communities that a projection has taken in, and of which it has lost the mark.
 */
final class ProjectedTree {
  /**
   * What is known of each projection for as long as it exists. A rerun may delete a community, and
   * the database can then no longer tell what the projected node was.
   */
  private static final Map<IdMap, BitSet> KNOWN = new WeakHashMap<>();

  private ProjectedTree() {}

  private static boolean mayExist(GraphStore store, Transaction transaction) {
    return store.capabilities().canWriteToLocalDatabase() && StoredTree.mayExist(transaction);
  }

  /** Tells of one of GDS's own ids whether it is such a node, without a look at any other. */
  static LongPredicate oneByOne(GraphStore store, Transaction transaction) {
    if (!mayExist(store, transaction)) {
      return mapped -> false;
    }
    IdMap nodes = store.nodes();
    return mapped -> {
      boolean found = StoredTree.isCommunity(transaction, nodes.toOriginalNodeId(mapped));
      synchronized (KNOWN) {
        return found || (KNOWN.containsKey(nodes) && KNOWN.get(nodes).get((int) mapped));
      }
    };
  }

  /** Those nodes, by GDS's own ids. */
  static BitSet nodes(GraphStore store, Transaction transaction, Monitor monitor) {
    BitSet found = new BitSet();
    if (!mayExist(store, transaction)) {
      return found;
    }
    IdMap nodes = store.nodes();
    Pulse pulse = new Pulse(monitor);
    // A projection with more nodes is about to be refused.
    for (int mapped = 0; mapped < Math.min(nodes.nodeCount(), Graph.MAX_SIZE); mapped++) {
      pulse.beat(Entities.READ_STEPS);
      found.set(mapped, StoredTree.isCommunity(transaction, nodes.toOriginalNodeId(mapped)));
    }
    synchronized (KNOWN) {
      BitSet known = KNOWN.computeIfAbsent(nodes, projected -> new BitSet());
      known.or(found);
      found.or(known);
    }
    return found;
  }
}
