package org.edgeboost.neo4j;

import java.util.List;
import org.edgeboost.graph.Graph;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The graph that a call names. Its nodes are numbered by rising id. */
interface Input {
  /** The id of each node, ascending. */
  long[] nodeIds();

  /** The nodes before any filter, where memory goes by those. */
  default long storedNodeCount() {
    return nodeIds().length;
  }

  /** The relationships that {@link #read} would meet, parallel ones included. */
  long relationshipCount();

  boolean isWeighted();

  Graph read();

  /** The types that {@link #read} has left out as ours on the strength of their name alone. */
  List<String> skippedTypes();

  /** Each node's value of {@code seedProperty}, or {@link SeededIds#NONE}. */
  long[] seeds();

  /** The node that has an id of this graph, or null where it is gone. */
  @Nullable Node node(Transaction transaction, long nodeId);
}
