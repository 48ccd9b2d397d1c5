package org.edgeboost.predict;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;

/** The common neighbours as a share of all neighbours of either node: c / (du + dv - c). */
final class Jaccard extends WedgePredictor {
  @Override
  public String name() {
    return "jaccard";
  }

  @Override
  double scoreOfSum(double sum, int degreeU, int degreeV) {
    return sum / ((double) degreeU + degreeV - sum);
  }

  @Override
  double endWeight(int degree) {
    return 1.0 / degree;
  }

  /** Accepts with probability max(du, dv) / (du + dv - c), which is at least a half. */
  @Override
  boolean accepts(Graph graph, int higher, int lower, RandomGenerator random) {
    int max = graph.degree(higher);
    double both = (double) max + graph.degree(lower);
    double draw = random.nextDouble();
    // Since c is at least 1, most draws are settled without counting it.
    return draw * (both - 1) < max || draw * (both - common(graph, higher, lower)) < max;
  }

  /** Merges two rows without a branch on their contents, which could not be predicted. */
  private static int common(Graph graph, int u, int v) {
    int count = 0;
    int i = graph.start(u);
    int j = graph.start(v);
    for (int endU = graph.end(u), endV = graph.end(v); i < endU && j < endV; ) {
      int difference = graph.neighbor(i) - graph.neighbor(j);
      int stepU = (difference - 1) >>> 31;
      int stepV = ~difference >>> 31;
      count += stepU & stepV;
      i += stepU;
      j += stepV;
    }
    return count;
  }
}
