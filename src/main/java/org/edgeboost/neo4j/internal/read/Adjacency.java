package org.edgeboost.neo4j.internal.read;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/** The graph that a call names, read from one node at a time, by the ids of the database. */
public interface Adjacency {
  /** Whether the graph has the node. */
  boolean has(long id);

  /** The relationships that are stored at a node, which no number of its neighbours exceeds. */
  long storedDegree(long id);

  /**
   * Gives the edges among a node's first {@code most} relationships of each type, but no self-loop.
   * Returns whether that left any unread.
   */
  boolean forEachEdge(long id, int most, Visitor visitor);

  /** The node's value of {@code communityProperty} as it is, or null. */
  @Nullable Object community(long id);

  /** The database's node, or null where it is gone. */
  @Nullable Node find(long id);

  /** Takes an edge to another node of the graph. */
  @FunctionalInterface
  interface Visitor {
    /** Each relationship that is read {@code standsFor} so many of its type. */
    void visit(long other, String type, double weight, double standsFor);
  }
}
