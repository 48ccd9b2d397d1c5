package org.edgeboost.detect;

import org.edgeboost.graph.Graph;

/** The weight from a node to each community that it touches. Clearing costs only what was added. */
final class NeighborWeights {
  private static final int MOST_STRETCH = 256;

  private final double[] weights;
  private final int[] stretch;
  private final int[] touched;
  private int count;

  NeighborWeights(int communityCount) {
    weights = new double[communityCount];
    touched = new int[communityCount + 1];
    stretch = new int[Math.min(MOST_STRETCH, communityCount)];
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
    int entry = graph.start(node);
    int end = graph.end(node);
    for (; end - entry >= Lookahead.LONG_ROW; entry += stretch.length) {
      addStretch(graph, entry, Math.min(stretch.length, end - entry), communityOf);
    }
    int countSoFar = count;
    for (; entry < end; entry++) {
      countSoFar = add(communityOf[graph.neighbor(entry)], graph.weight(entry), countSoFar);
    }
    count = countSoFar;
  }

  /** The same, for the edges that stay within the node's group. */
  void addNeighborsWithin(int[] groupOf, Graph graph, int node, int[] communityOf) {
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      if (groupOf[graph.neighbor(entry)] == groupOf[node]) {
        add(communityOf[graph.neighbor(entry)], graph.weight(entry));
      }
    }
  }

  /** Looks the communities up in a loop of their own, where no read waits for another. */
  private void addStretch(Graph graph, int first, int length, int[] communityOf) {
    for (int i = 0; i < length; i++) {
      stretch[i] = communityOf[graph.neighbor(first + i)];
    }
    int countSoFar = count;
    for (int i = 0; i < length; i++) {
      countSoFar = add(stretch[i], graph.weight(first + i), countSoFar);
    }
    count = countSoFar;
  }

  /** Writes the communities but one, and their weights, from a position on. Gives the end. */
  int drain(int except, int[] communities, double[] sums, int from) {
    int at = from;
    for (int i = 0; i < count; i++) {
      int community = touched[i];
      if (community != except) {
        communities[at] = community;
        sums[at++] = weights[community];
      }
      weights[community] = 0;
    }
    count = 0;
    return at;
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
