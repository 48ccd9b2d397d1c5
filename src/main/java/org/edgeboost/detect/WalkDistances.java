package org.edgeboost.detect;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * What merging any two communities would add to Ward's sum of squared walk distances.
 *
 * <p>Walktrap places node i at the vector P^t(i, k) / sqrt(d(k)). A walk is reversible, so the dot
 * product of two such vectors is P^2t(i, j) / d(j). Walking twice as far therefore gives every
 * distance without a vector, and a merge then costs N steps however many neighbours it has.
 */
final class WalkDistances {
  private static final int STEPS = 4;

  /** Walks that advance together, so that the inner loop runs on vector instructions. */
  private static final int BLOCK = 64;

  /** The lower triangle. */
  private final float[][] costs;

  private final int[] sizes;

  private WalkDistances(int nodeCount) {
    costs = new float[nodeCount][];
    sizes = new int[nodeCount];
    Arrays.fill(sizes, 1);
  }

  static long bytes(long nodeCount) {
    long costs = Float.BYTES * nodeCount * nodeCount / 2;
    long nowAndNext = 2L * Double.BYTES * BLOCK * nodeCount;
    long rowHeadersAndNodeValues = 100 * nodeCount;
    return costs + nowAndNext + rowHeadersAndNodeValues;
  }

  /** The costs between single nodes. */
  static WalkDistances of(Graph graph, Monitor monitor) {
    int nodeCount = graph.nodeCount();
    WalkDistances distances = new WalkDistances(nodeCount);
    Walks walks = new Walks(graph, new Pulse(monitor));
    double[] squaredLength = new double[nodeCount];
    for (int first = 0; first < nodeCount; first += BLOCK) {
      int end = Math.min(nodeCount, first + BLOCK);
      double[][] dot = walks.dotProducts(first, end);
      for (int v = first; v < end; v++) {
        squaredLength[v] = dot[v][v - first];
        float[] row = new float[v];
        for (int u = 0; u < v; u++) {
          row[u] = (float) ((squaredLength[u] + squaredLength[v]) / 2 - dot[u][v - first]);
        }
        distances.costs[v] = row;
      }
    }
    return distances;
  }

  float cost(int a, int b) {
    return costs[Math.max(a, b)][Math.min(a, b)];
  }

  /** Makes {@code kept} stand for both communities, by the formula of Lance and Williams. */
  void merge(int kept, int gone) {
    double between = cost(kept, gone);
    for (int other = 0; other < sizes.length; other++) {
      double size = sizes[other];
      if (size > 0 && other != kept && other != gone) {
        double sum =
            (sizes[kept] + size) * cost(kept, other)
                + (sizes[gone] + size) * cost(gone, other)
                - size * between;
        costs[Math.max(kept, other)][Math.min(kept, other)] =
            (float) (sum / (sizes[kept] + sizes[gone] + size));
      }
    }
    sizes[kept] += sizes[gone];
    sizes[gone] = 0;
  }

  /** As in the paper, each node has a loop, which weighs as much as its mean edge. */
  private static final class Walks {
    private final Graph graph;
    private final Pulse pulse;
    private final double[] loop;
    private final double[] strength;
    private double[][] now;
    private double[][] next;

    Walks(Graph graph, Pulse pulse) {
      this.graph = graph;
      this.pulse = pulse;
      this.loop = new double[graph.nodeCount()];
      this.strength = new double[loop.length];
      this.now = new double[loop.length][BLOCK];
      this.next = new double[loop.length][BLOCK];
      for (int node = 0; node < loop.length; node++) {
        loop[node] = graph.degree(node) == 0 ? 1 : graph.strength(node) / graph.degree(node);
        strength[node] = graph.strength(node) + loop[node];
      }
    }

    /** A row for each node, and a column for each of the nodes from first to before end. */
    double[][] dotProducts(int first, int end) {
      for (double[] row : now) {
        Arrays.fill(row, 0);
      }
      for (int node = first; node < end; node++) {
        now[node][node - first] = 1 / strength[node];
      }
      for (int step = 0; step < 2 * STEPS; step++) {
        for (int node = 0; node < loop.length; node++) {
          pulse.beat(graph.degree(node));
          step(node);
        }
        double[][] spent = now;
        now = next;
        next = spent;
      }
      return now;
    }

    private void step(int node) {
      double[] sum = next[node];
      Arrays.fill(sum, 0);
      addScaled(sum, now[node], loop[node] / strength[node]);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        addScaled(sum, now[graph.neighbor(entry)], graph.weight(entry) / strength[node]);
      }
    }

    private static void addScaled(double[] sum, double[] row, double factor) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factor * row[i];
      }
    }
  }
}
