package org.edgeboost.consensus;

import org.apache.commons.numbers.gamma.LogGamma;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;

/**
 * How well a partition explains the observed edges: the fit of the degree-corrected planted
 * partition model against its description length (Zhang and Peixoto, 2020).
 */
final class Merit {
  private static final double FIT_SHARE = 0.4;

  private final int[] nodes;
  private final double[] degrees;
  private final double[] inner;
  private final double edges;

  private Merit(Graph graph, Partition partition) {
    nodes = new int[partition.communityCount()];
    degrees = new double[nodes.length];
    inner = new double[nodes.length];
    edges = graph.edgeCount();
    double total = 0;
    for (int entry = 0; entry < 2 * graph.edgeCount(); entry++) {
      total += Math.log1p(graph.weight(entry));
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      int community = partition.community(node);
      nodes[community] += graph.degree(node) > 0 ? 1 : 0;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        double count = graph.isWeighted() ? Math.log1p(graph.weight(entry)) * 2 * edges / total : 1;
        degrees[community] += count;
        inner[community] += partition.community(graph.neighbor(entry)) == community ? count / 2 : 0;
      }
    }
  }

  /** Minus infinity where no more edges lie inside than chance would put there. */
  static double of(Graph graph, Partition partition) {
    return new Merit(graph, partition).value();
  }

  private double value() {
    int count = 0;
    int nodeCount = 0;
    double inside = 0;
    double chance = 0;
    double length = 0;
    for (int r = 0; r < nodes.length; r++) {
      if (nodes[r] > 0) {
        count++;
        nodeCount += nodes[r];
        inside += inner[r];
        chance += degrees[r] * degrees[r] / (4 * edges * edges);
        length -= inner[r] * Math.log(2) + lnFactorial(inner[r]) + lnFactorial(nodes[r]);
        length += lnFactorial(degrees[r] + nodes[r] - 1) - lnFactorial(nodes[r] - 1.0);
      }
    }
    double outside = Math.max(0, edges - inside);
    length += lnChoose(count + inside - 1, inside) - lnFactorial(outside);
    length += lnFactorial(nodeCount) + lnChoose(nodeCount - 1.0, count - 1.0);
    if (count == 1) {
      return -(1 - FIT_SHARE) * length;
    }
    if (inside / edges <= chance) {
      return Double.NEGATIVE_INFINITY;
    }
    length += outside * Math.log(count * (count - 1.0) / 2) + Math.log(edges + 1);
    double fit = inside * Math.log(inside / (edges * chance));
    fit += outside > 0 ? outside * Math.log(outside / (edges * (1 - chance))) : 0;
    return FIT_SHARE * fit - (1 - FIT_SHARE) * length;
  }

  private static double lnFactorial(double n) {
    return LogGamma.value(n + 1);
  }

  private static double lnChoose(double n, double k) {
    return lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);
  }
}
