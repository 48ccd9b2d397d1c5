package org.edgeboost.detect;

import org.edgeboost.graph.Graph;

/** A mover that must know all of a node's weights to communities before it can weigh any. */
abstract class TallyMover implements Objective.Mover {
  private final Graph graph;
  private final int[] community;
  private final NeighborWeights tally;

  TallyMover(Level level, int[] community) {
    this.graph = level.graph;
    this.community = community;
    this.tally = new NeighborWeights(community.length);
  }

  /** Does the work of {@link #move}, given the weight to each neighbouring community. */
  abstract int choose(int node, int from, int empty, NeighborWeights links);

  @Override
  public final int move(int node, int from, int empty) {
    tally.addNeighbors(graph, node, community);
    return chooseAndClear(node, from, empty);
  }

  /** A move that sees only the neighbours in the node's own group. */
  final int moveWithin(int[] groupOf, int node, int from, int empty) {
    tally.addNeighborsWithin(groupOf, graph, node, community);
    return chooseAndClear(node, from, empty);
  }

  private int chooseAndClear(int node, int from, int empty) {
    int to = choose(node, from, empty, tally);
    tally.clear();
    return to;
  }

  @Override
  public void expect(Lookahead communities) {
    tally.expect(communities);
  }
}
