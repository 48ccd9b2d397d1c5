package org.edgeboost.predict;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.runtime.Branchless;

/**
 * All wedges of a graph, in memory linear in its edges. Nodes are ranked by rising degree, and a
 * wedge belongs to its higher end, its owner. The owner's wedges through one centre end at the
 * neighbours of that centre that rank below it, and those are the start of the centre's ranked row.
 */
final class WedgeTable {
  final Graph graph;
  final WedgePredictor predictor;
  private final double[] centerWeights;

  /** The rows of the graph, each by rising rank. */
  private final int[] ranked;

  /** For each entry, the weight of its owner's wedges through that centre and the earlier ones. */
  private final double[] cumulative;

  private final double totalRate;

  WedgeTable(Candidates candidates, WedgePredictor predictor, Monitor monitor) {
    this.graph = candidates.graph;
    this.predictor = predictor;
    this.centerWeights = candidates.centerWeights;
    this.ranked = new int[2 * graph.edgeCount()];
    this.cumulative = new double[ranked.length];
    int[] filled = new int[graph.nodeCount()];
    Arrays.setAll(filled, graph::degree);
    Groups byDegree = Groups.of(filled, graph.nodeCount());
    Arrays.fill(filled, 0);
    Pulse pulse = new Pulse(monitor);
    double total = 0;
    // Handing out the nodes by rank sorts all rows at once.
    for (int i = 0; i < filled.length; i++) {
      int owner = byDegree.item(i);
      pulse.beat(graph.degree(owner));
      double sum = 0;
      for (int entry = graph.start(owner); entry < graph.end(owner); entry++) {
        int center = graph.neighbor(entry);
        sum += filled[center] * centerWeights[center];
        cumulative[entry] = sum;
        ranked[graph.start(center) + filled[center]++] = owner;
      }
      total += rate(owner);
    }
    this.totalRate = total;
  }

  static long bytes(long edgeCount) {
    long ranked = 2L * Integer.BYTES * edgeCount;
    long cumulative = 2L * Double.BYTES * edgeCount;
    return ranked + cumulative;
  }

  /** The wedges that a node proposes in a unit of time. */
  double rate(int owner) {
    int degree = graph.degree(owner);
    return degree == 0 ? 0 : cumulative[graph.end(owner) - 1] * predictor.endWeight(degree);
  }

  double totalRate() {
    return totalRate;
  }

  /** The wedge at a share, from 0 to below 1, of the weight of a node's wedges. */
  long wedge(int owner, double share) {
    int start = graph.start(owner);
    double point = share * cumulative[graph.end(owner) - 1];
    long pointBits = Double.doubleToRawLongBits(point);
    int entry = start;
    // A binary search without a branch to mispredict. The bits of positive numbers sort like them.
    for (int length = graph.degree(owner); length > 1; length -= length >>> 1) {
      int half = length >>> 1;
      long below = pointBits - Double.doubleToRawLongBits(cumulative[entry + half - 1]);
      entry += half * (1 - Branchless.oneIfNegative((int) (below >> Integer.SIZE)));
    }
    int center = graph.neighbor(entry);
    double within = point - (entry == start ? 0 : cumulative[entry - 1]);
    int rank = (int) (predictor.weighsCenters() ? within / centerWeights[center] : within);
    return (long) center << 32 | rank;
  }

  /**
   * The end of each {@link #wedge} that is not its owner; rounding can make it the owner even so.
   * Each of the two reads of far memory has a loop of its own, in which the waits overlap.
   */
  void otherEnds(long[] wedges, int count, int[] ends) {
    for (int i = 0; i < count; i++) {
      ends[i] = graph.start((int) (wedges[i] >>> 32)) + (int) wedges[i];
    }
    for (int i = 0; i < count; i++) {
      ends[i] = ranked[ends[i]];
    }
  }
}
