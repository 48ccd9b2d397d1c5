package org.edgeboost.neo4j.gds;

import java.util.BitSet;
import java.util.Map;
import java.util.WeakHashMap;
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

  /** Those nodes, by GDS's own ids. */
  static BitSet nodes(GraphStore store, Transaction transaction, Monitor monitor) {
    BitSet found = new BitSet();
    if (!store.capabilities().canWriteToLocalDatabase() || !StoredTree.mayExist(transaction)) {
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
