package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Graph;
import org.edgeboost.internal.problem.TokenTable;
import org.edgeboost.internal.runtime.Branchless;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;

/** The weight from a node to each community that it touches. Clearing costs only what was added. */
public final class NeighborWeights {

  private final double[] weights;

  private final int[] touched;
  private int count;

  NeighborWeights(int communityCount, Workspace workspace) {
    weights = workspace.zeroedDoubles(Slot.LINK_WEIGHTS, communityCount);
    touched = workspace.ints(Slot.LINKED_COMMUNITIES, communityCount + 1);
  }

  static long bytes(long communityCount) {
    return (Double.BYTES + Integer.BYTES) * communityCount;
  }

  /** Adds a positive weight. The community is always noted, and counts only where it is new. */
  private int add(int community, double weight, int countSoFar) {
    double before = weights[community];
    weights[community] = before + weight;
    touched[countSoFar] = community;
    return countSoFar + Branchless.oneIfZero(before);
  }

  /** Adds each edge of a node to the community at its far end. */
  void addNeighbors(Graph graph, int node, int[] communityOf) {
    int countSoFar = count;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      countSoFar = add(communityOf[graph.neighbor(entry)], graph.weight(entry), countSoFar);
    }
    count = countSoFar;
  }

  /** The same, for the edges that stay within the node's group. */
  void addNeighborsWithin(int[] groupOf, Graph graph, int node, int[] communityOf) {
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      if (groupOf[graph.neighbor(entry)] == groupOf[node]) {
        count = add(communityOf[graph.neighbor(entry)], graph.weight(entry), count);
      }
    }
  }

  /** Forgets the other communities that a node may not join. */
  void keepAdmitting(TokenTable tokens, int node, int own) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (touched[i] == own || tokens.admits(touched[i], node)) {
        touched[kept++] = touched[i];
      } else {
        weights[touched[i]] = 0;
      }
    }
    count = kept;
  }

  /** The number of communities touched. */
  public int count() {
    return count;
  }

  /** The touched community at an index below {@link #count}. */
  public int community(int index) {
    return touched[index];
  }

  /** The weight to any community, touched or not. */
  public double weightTo(int community) {
    return weights[community];
  }

  void clear() {
    for (int i = 0; i < count; i++) {
      weights[touched[i]] = 0;
    }
    count = 0;
  }
}
