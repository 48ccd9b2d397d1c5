package org.edgeboost.internal.runtime;

import java.util.Locale;
import org.edgeboost.graph.Graph;

/** The sizes at which the arrays of a run would pass what Java can index. No heap helps there. */
public final class SizeLimits {
  /** The most labels of an ensemble, which has one for each node in each iteration. */
  public static final int MAX_LABELS = 2_000_000_000;

  private SizeLimits() {}

  /** Refuses an ensemble with too many labels. */
  public static void checkLabels(long nodeCount, int iterations) {
    if (nodeCount * iterations > MAX_LABELS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The nodes times `iterations` are limited to %,d. For %,d nodes, set it to %d or less.",
              MAX_LABELS,
              nodeCount,
              MAX_LABELS / nodeCount));
    }
  }

  /** Refuses too many edges, observed and imputed together. */
  public static void checkImputed(long edgeCount) {
    if (edgeCount > Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          "An imputed graph is limited to %d edges, and could have %d. Lower `imputationRatio`."
              .formatted(Graph.MAX_SIZE, edgeCount));
    }
  }

  /** Refuses too many partners, of which no node has more than there are other nodes. */
  public static void checkPairs(long nodeCount, int topK) {
    if (nodeCount * Math.min(topK, nodeCount - 1) > Graph.MAX_SIZE) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The nodes times `topK` are limited to %,d pairs. For %,d nodes, set `topK` to %d or less.",
              Graph.MAX_SIZE,
              nodeCount,
              Graph.MAX_SIZE / nodeCount));
    }
  }
}
