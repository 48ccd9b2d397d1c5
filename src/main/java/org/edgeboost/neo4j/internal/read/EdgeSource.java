package org.edgeboost.neo4j.internal.read;

import java.util.function.LongConsumer;

/** One way to find the edges of the graph in the database. */
interface EdgeSource {
  /** Gives the id of every node that the source itself brings, once or more. */
  void forEachNode(LongConsumer visitor);

  /** Gives the edges among the nodes, but no self-loop and no decision. */
  void forEachEdge(NodeIndex nodes, EdgeVisitor visitor);

  boolean isWeighted();

  /** Whether the edges have left out relationships of the default type that lack our mark. */
  boolean skipsUnmarked();
}
