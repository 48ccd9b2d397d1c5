package org.edgeboost.neo4j.internal.store;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The nodes of a call's graph, numbered by rising id, and the way back to the database's. */
public interface GraphNodes {
  /** The id of each node, ascending. The array is shared, not copied. */
  long[] nodeIds();

  /** The database's node behind a number, or null where it is gone. */
  @Nullable Node find(Transaction transaction, int node);
}
