package org.edgeboost.predict;

import org.edgeboost.graph.Graph;

/**
 * A predictor whose score is a sum over the wedges u - w - v between two nodes. Its candidates can
 * be drawn by drawing wedges, without a list of them.
 */
abstract class WedgePredictor implements LinkPredictor {
  /** From this ratio of degrees on, searching the longer row beats walking along it. */
  private static final int SEARCH_RATIO = 16;

  /** What a common neighbour of this degree adds to the sum. */
  double centerWeight(int degree) {
    return 1;
  }

  /** False where every centre weighs 1, which saves looking its weight up. */
  boolean weighsCenters() {
    return false;
  }

  /** The score of two nodes whose common neighbours add up to {@code sum}. */
  double scoreOfSum(double sum, int degreeU, int degreeV) {
    return sum;
  }

  /** A factor on the chance to propose a wedge, by the higher degree of its two ends. */
  double endWeight(int degree) {
    return 1;
  }

  /**
   * Thins the proposals to the scores, where {@link #endWeight} is only a bound. What is accepted
   * with few common neighbours is also accepted with more.
   *
   * @param draw uniform from 0 to below 1
   */
  boolean accepts(double draw, int higherDegree, int lowerDegree, int common) {
    return true;
  }

  @Override
  public final double score(Graph graph, int u, int v) {
    int shorter = graph.degree(u) <= graph.degree(v) ? u : v;
    int longer = shorter == u ? v : u;
    boolean search = graph.degree(longer) / SEARCH_RATIO > graph.degree(shorter);
    double sum = 0;
    int at = graph.start(longer);
    for (int entry = graph.start(shorter); entry < graph.end(shorter); entry++) {
      int center = graph.neighbor(entry);
      while (!search && at < graph.end(longer) - 1 && graph.neighbor(at) < center) {
        at++;
      }
      if (search ? graph.entryOf(longer, center) >= 0 : graph.neighbor(at) == center) {
        sum += centerWeight(graph.degree(center));
      }
    }
    return sum == 0 ? 0 : scoreOfSum(sum, graph.degree(u), graph.degree(v));
  }
}
