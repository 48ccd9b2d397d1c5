package org.edgeboost;

import java.util.Arrays;
import java.util.SplittableRandom;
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

  /** Announces what it holds, which is at most {@link #bytes}. */
  static Observed of(Graph graph, Settings settings, Monitor monitor) {
    int nodeCount = graph.nodeCount();
    boolean renumber = renumbers(nodeCount, settings);
    monitor.allocate(bytes(nodeCount, graph.edgeCount(), graph.isWeighted(), settings));
    if (!renumber) {
      return new Observed(withMedianOne(graph), Renumbering.none(nodeCount));
    }
    long working = new Louvain().workingBytes(nodeCount, graph.edgeCount());
    monitor.allocate(working);
    Renumbering local = Locality.of(graph, new SplittableRandom(settings.randomSeed()), monitor);
    Observed observed = new Observed(withMedianOne(local.apply(graph, monitor)), local);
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

  private static Graph withMedianOne(Graph graph) {
    if (!graph.isWeighted() || graph.edgeCount() == 0) {
      return graph;
    }
    double[] weights = new double[2 * graph.edgeCount()];
    Arrays.setAll(weights, graph::weight);
    int middle = graph.edgeCount();
    Selection.select(weights, new int[] {middle - 1, middle});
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
    // Not at the exact half, where the ratios of round numbers would lie.
    return Double.longBitsToDouble((bits + DROPPED_BITS / 3) & ~DROPPED_BITS);
  }
}
