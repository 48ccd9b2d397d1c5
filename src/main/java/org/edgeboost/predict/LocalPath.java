package org.edgeboost.predict;

import org.edgeboost.graph.Graph;

/**
 * Sums 1 / (dx dy) over the paths u - x - y - v. Its candidates are the pairs that such a path
 * joins, so on a two-sided graph they have an end on either side, as its edges do.
 */
final class LocalPath implements LinkPredictor {
  @Override
  public String name() {
    return "localPath";
  }

  @Override
  public double score(Graph graph, int u, int v) {
    double sum = 0;
    for (int entry = graph.start(u); entry < graph.end(u); entry++) {
      int x = graph.neighbor(entry);
      int shorter = graph.degree(x) <= graph.degree(v) ? x : v;
      int longer = shorter == x ? v : x;
      for (int far = graph.start(shorter); far < graph.end(shorter); far++) {
        int y = graph.neighbor(far);
        if (graph.entryOf(longer, y) >= 0) {
          sum += 1.0 / graph.degree(x) / graph.degree(y);
        }
      }
    }
    return sum;
  }
}
