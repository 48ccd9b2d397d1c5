package org.edgeboost.internal.multilevel;

/** What a detector optimises by moving nodes. */
public interface Objective {
  /**
   * Starts to keep account of a level's communities.
   *
   * @param community each node's community, below the level's node count
   */
  Mover moverFor(Level level, int[] community);

  /** The running totals of one objective on one level. */
  interface Mover {
    /**
     * Picks the best community for a node, and updates the totals as if the node had gone there.
     *
     * @param from the node's community, which the totals still count it in
     * @param empty a community without nodes, or {@code from} where the node is alone
     * @param links the node's weight to each neighbouring community
     * @return {@code from}, {@code empty} or the community of a neighbour
     */
    int choose(int node, int from, int empty, NeighborWeights links);

    /** The gain of all moves so far, in the units of {@link Bounds#tolerance}. */
    double gain();
  }
}
