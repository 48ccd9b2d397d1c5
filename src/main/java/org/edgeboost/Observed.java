package org.edgeboost;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.arrays.Selection;
import org.edgeboost.detect.Locality;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Renumbering;

/**
 * The observed graph as the steps want it: with a median weight of 1, and numbered for locality.
 *
 * @param renumbering from the caller's numbers to those of {@code graph}
 */
record Observed(Graph graph, Renumbering renumbering) {
  /** A graph of fewer nodes fits into the processor's cache in any order. */
  private static final int LOCAL_NODES = 4096;

  /** Fewer iterations do not repay a renumbering. */
  private static final int REPAYING_ITERATIONS = 4;

  /** Weights are kept within this factor of the median, so that no product overflows. */
  private static final double WEIGHT_RANGE = 1e100;

  private static final long DROPPED_BITS = (1L << 28) - 1;

  /** The golden section of those bits. The ratios of round numbers lie on halves and thirds. */
  private static final long ROUNDING_OFFSET = 0x61C8864;

  /** The graph in the caller's numbers. Announces {@link #bytes}, for {@link #localised} too. */
  static Observed of(Graph graph, Settings settings, Monitor monitor) {
    monitor.allocate(bytes(graph.nodeCount(), graph.edgeCount(), graph.isWeighted(), settings));
    return new Observed(withMedianOne(graph, monitor), Renumbering.none(graph.nodeCount()));
  }

  /** Drops weights that are all equal, so that they give exactly the result of none. */
  Observed withoutIdleWeights() {
    boolean idle =
        graph.isWeighted()
            && IntStream.range(0, 2 * graph.edgeCount())
                .allMatch(entry -> graph.weight(entry) == 1);
    return idle ? new Observed(graph.withoutWeights(), renumbering) : this;
  }

  /** The same graph, renumbered where that pays. */
  Observed localised(Settings settings, Monitor monitor) {
    if (!renumbers(graph.nodeCount(), settings)) {
      return this;
    }
    // That is also room for the copy from which the renumbered rows are sorted.
    long working = new Louvain().workingBytes(graph.nodeCount(), graph.edgeCount());
    monitor.allocate(working);
    Renumbering local = Locality.of(graph, new SplittableRandom(settings.randomSeed()), monitor);
    Observed observed = new Observed(local.apply(graph, monitor), local);
    monitor.release(working);
    return observed;
  }

  private static boolean renumbers(long nodeCount, Settings settings) {
    return nodeCount >= LOCAL_NODES && settings.iterations() >= REPAYING_ITERATIONS;
  }

  static long bytes(long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    long rows = renumbers(nodeCount, settings) ? Graph.bytes(nodeCount, edgeCount, false) : 0;
    return 8 * nodeCount + rows + (weighted ? 16 * edgeCount : 0);
  }

  private static Graph withMedianOne(Graph graph, Monitor monitor) {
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
    return graph.withWeights(weights);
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
