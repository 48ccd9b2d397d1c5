package org.edgeboost.bench.accuracy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/** Nodes sorted into bands of confidence, with how many in each are placed right. */
final class Bands {
  /** Closer near 1, where most nodes are. A band holds its lower bound, and the last also 1. */
  private static final List<Double> BOUNDS = List.of(0.0, 0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 0.95, 1.0);

  static final int COUNT = BOUNDS.size() - 1;

  private final double[] nodes = new double[COUNT];
  private final double[] right = new double[COUNT];
  private final double[] confidence = new double[COUNT];

  /**
   * Adds one run, which weighs as much as any other however large its graph. A node is right where
   * its community is matched with its known group. Nodes without edges are left out: they have no
   * confidence and no place, and would make confidence look more telling than it is.
   */
  void add(Graph graph, Partition truth, Partition found, IntToDoubleFunction confidenceOf) {
    BitSet placed = Matching.inside(found, truth);
    int[] linked = IntStream.range(0, graph.nodeCount()).filter(n -> graph.degree(n) > 0).toArray();
    double weight = 1.0 / linked.length;
    for (int node : linked) {
      double value = confidenceOf.applyAsDouble(node);
      int band = COUNT - 1;
      while (value < BOUNDS.get(band)) {
        band--;
      }
      nodes[band] += weight;
      right[band] += placed.get(node) ? weight : 0;
      confidence[band] += weight * value;
    }
  }

  static String name(int band) {
    return String.format(Locale.ROOT, "%.2f to %.2f", BOUNDS.get(band), BOUNDS.get(band + 1));
  }

  double shareOfNodes(int band) {
    return nodes[band] / Arrays.stream(nodes).sum();
  }

  /** NaN for an empty band. */
  double shareRight(int band) {
    return right[band] / nodes[band];
  }

  /** NaN for an empty band. */
  double meanConfidence(int band) {
    return confidence[band] / nodes[band];
  }
}
