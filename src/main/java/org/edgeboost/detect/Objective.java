package org.edgeboost.detect;

/** What a detector optimises by moving nodes. */
interface Objective {
  /**
   * Starts to keep account of a level's communities.
   *
   * @param community each node's community, below the level's node count; the caller keeps it up to
   *     date
   */
  Mover moverFor(Level level, int[] community);

  /**
   * The running totals of one objective on one level. It is called once for a node, not once for
   * each choice, so that the inner loop is compiled for one objective however many are in use.
   */
  interface Mover {
    /**
     * Picks the best community for a node, and updates the totals as if the node had gone there.
     *
     * @param from the node's community, which the totals still count it in
     * @param empty a community without nodes, or {@code from} where the node is alone
     * @return {@code from}, {@code empty} or the community of a neighbour
     */
    int move(int node, int from, int empty);

    /** Is told which communities the next moves will weigh. */
    default void expect(Lookahead communities) {}

    /** How much weight of edges the last choice led every other by, at least. Never negative. */
    default double lead() {
      return 0;
    }

    /**
     * The {@link #gain} that makes a sweep over all nodes of a large merged level worth another.
     */
    default double leastYield() {
      return Double.NEGATIVE_INFINITY;
    }

    /** The gain of all moves so far, in the units of {@link Tuning#tolerance}. */
    double gain();
  }
}
