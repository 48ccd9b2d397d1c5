package org.edgeboost.detect;

import org.edgeboost.graph.Graph;

/** The weight from a node to each community that it touches. Clearing costs only what was added. */
final class Tally {
  private final double[] weights;
  private final int[] touched;
  private int count;

  Tally(int communityCount) {
    weights = new double[communityCount];
    touched = new int[communityCount + 1];
  }

  /** Adds a positive weight. */
  void add(int community, double weight) {
    count = add(community, weight, count);
  }

  /**
   * Whether a community is new cannot be predicted, so there is no branch on it: the community is
   * always noted, and the count moves on only where its weight was 0, whose bits alone are 0.
   */
  private int add(int community, double weight, int countSoFar) {
    double before = weights[community];
    weights[community] = before + weight;
    touched[countSoFar] = community;
    return countSoFar + (int) ((Double.doubleToRawLongBits(before) - 1) >>> 63);
  }

  /** Adds each edge of a node to the community at its far end. */
  void addNeighbors(Graph graph, int node, int[] communityOf) {
    int countSoFar = count;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      countSoFar = add(communityOf[graph.neighbor(entry)], graph.weight(entry), countSoFar);
    }
    count = countSoFar;
  }

  /** Is told which communities are about to be added. */
  void expect(Lookahead communities) {
    communities.read(weights);
  }

  /** The number of communities touched. */
  int count() {
    return count;
  }

  /** The touched community at an index below {@link #count}. */
  int community(int index) {
    return touched[index];
  }

  /** The weight to any community, touched or not. */
  double weightTo(int community) {
    return weights[community];
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      weights[touched[i]] = 0;
    }
    count = 0;
  }
}
