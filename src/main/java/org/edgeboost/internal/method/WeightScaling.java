package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;
import org.edgeboost.Consensus;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;

/** Brings weights to a median of 1, so that their unit changes nothing. */
final class WeightScaling {
  /** Weights are kept within this factor of the median, so that no product overflows. */
  private static final double WEIGHT_RANGE = 1e100;

  private static final long DROPPED_BITS = (1L << 28) - 1;

  /** The golden section of those bits. The ratios of round numbers lie on halves and thirds. */
  private static final long ROUNDING_OFFSET = 0x61C8864;

  /** An edge at the cap still outweighs all other edges of most nodes. */
  private static final double CAP_IN_STRENGTHS = 2;

  /** Keeps the weights of a dense core apart where most nodes hang on by one light edge. */
  private static final double LEAST_CAP = 10;

  private WeightScaling() {}

  /**
   * The graph with scaled weights. But for the paper's method, outliers are capped, since
   * modularity would be blind to all other edges beside them.
   */
  static Graph apply(Graph graph, Settings settings, Monitor monitor) {
    if (!graph.isWeighted() || graph.edgeCount() == 0) {
      return graph;
    }
    double[] weights = new double[2 * graph.edgeCount()];
    Arrays.setAll(weights, graph::weight);
    int middle = graph.edgeCount();
    Selection.select(weights, new int[] {middle - 1, middle});
    monitor.checkCancelled();
    double median = weights[middle - 1] + (weights[middle] - weights[middle - 1]) / 2;
    Arrays.setAll(weights, entry -> rounded(graph.weight(entry) / median));
    if (settings.consensus() != Consensus.THRESHOLD) {
      double cap = cap(graph.withWeights(weights));
      Arrays.setAll(weights, entry -> Math.min(cap, weights[entry]));
    }
    return graph.withWeights(weights);
  }

  /** Drops weights that are all equal, so that they give exactly the result of none. */
  static Graph withoutIdleWeights(Graph scaled) {
    boolean idle =
        IntStream.range(0, 2 * scaled.edgeCount()).allMatch(entry -> scaled.weight(entry) == 1);
    return idle ? scaled.withoutWeights() : scaled;
  }

  /** Goes by the upper quartile of the nodes' strengths: what many nodes have is no outlier. */
  private static double cap(Graph graph) {
    double[] strengths =
        IntStream.range(0, graph.nodeCount())
            .filter(node -> graph.degree(node) > 0)
            .mapToDouble(graph::strength)
            .toArray();
    int quartile = (int) (0.75 * (strengths.length - 1));
    Selection.select(strengths, quartile);
    return Math.max(LEAST_CAP, CAP_IN_STRENGTHS * strengths[quartile]);
  }

  /**
   * Keeps seven digits. Multiplying all weights by a constant changes the last bit of their ratios,
   * and that bit would otherwise settle a tie between two moves.
   */
  private static double rounded(double ratio) {
    double bounded = Math.max(1 / WEIGHT_RANGE, Math.min(WEIGHT_RANGE, ratio));
    long bits = Double.doubleToRawLongBits(bounded);
    return Double.longBitsToDouble((bits + ROUNDING_OFFSET) & ~DROPPED_BITS);
  }
}
