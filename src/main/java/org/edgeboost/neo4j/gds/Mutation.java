package org.edgeboost.neo4j.gds;

/** A result on its way into a projection, which is unchanged until {@link #commit} succeeds. */
public interface Mutation {
  /** The most heap that a mutation takes. */
  static long bytes(long nodeCount, long pairCount) {
    return 16 * nodeCount + (pairCount == 0 ? 0 : 96 * nodeCount + 48 * pairCount);
  }

  /** Sets the values of a node. A node that is never set has none. */
  void setNode(long nodeId, long communityId, double confidence);

  /** Adds an undirected relationship with a {@code weight}. Needs a relationship type. */
  void addPair(long firstId, long secondId, double weight);

  /** Adds everything to the projection, or nothing. */
  void commit();
}
