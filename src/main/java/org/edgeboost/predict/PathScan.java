package org.edgeboost.predict;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.runtime.Branchless;
import org.edgeboost.internal.runtime.TopKHeap;

/**
 * Finds the candidates of {@link LocalPath}. It first sums 1 / dx for each node y that is two steps
 * away, and then hands each y's sum on to its neighbours, so no path is followed by itself.
 *
 * <p>Beside a hub that is still most of the graph for each node. So a node has a budget of steps.
 * Past that it follows only a stretch of each long row, and only the heaviest y. A score then
 * counts just the paths that were followed.
 */
@Internal
public final class PathScan implements LinkScan {
  /** For each of the two stages of one node, however many nodes share the budget. */
  private static final int LEAST_STEPS = 1 << 12;

  /** A node that is a hub itself still follows so many through each neighbour. */
  private static final int LEAST_REACH = 8;

  private final Graph graph;
  private final double[] strengths;
  private final int rowReach;
  private final long steps;
  private final int hubReach;
  private final Pulse pulse;
  private final Sums middles;
  private final Sums ends;
  private final TopKHeap heaviest;
  private final int mostMiddles;
  private boolean capped;

  /** A sum for each node, and the nodes that have one. */
  private static final class Sums {
    final double[] values;
    final int[] nodes;
    int count;

    Sums(int nodeCount) {
      values = new double[nodeCount];
      nodes = new int[nodeCount + 1];
    }

    void add(int node, double value) {
      double before = values[node];
      values[node] = before + value;
      nodes[count] = node;
      count += Branchless.oneIfZero(before);
    }

    void clear() {
      while (count > 0) {
        values[nodes[--count]] = 0;
      }
    }
  }

  /**
   * In a weighted graph a path counts the product of its weights, over its middle nodes' strengths.
   *
   * @param strengths those of the nodes, which scans can share
   * @param budget the steps of all nodes together
   * @param hubReach the most entries to follow of a row, for a node that is past its budget
   * @param rowReach the same for any node
   */
  public PathScan(
      Graph graph, double[] strengths, long budget, int hubReach, int rowReach, Monitor monitor) {
    this.graph = graph;
    this.strengths = strengths;
    this.rowReach = rowReach;
    this.steps =
        Math.max(
            LEAST_STEPS / HUB_REACH * (long) hubReach, budget / Math.max(1, graph.nodeCount()));
    this.hubReach = hubReach;
    this.pulse = new Pulse(monitor);
    this.middles = new Sums(graph.nodeCount());
    this.ends = new Sums(graph.nodeCount());
    this.mostMiddles = (int) Math.min(graph.nodeCount(), steps / LEAST_REACH);
    this.heaviest = new TopKHeap(mostMiddles);
  }

  /** Makes the scans of {@link LocalPath}, with the arguments of {@link LinkScan#factory}. */
  public static Supplier<PathScan> factory(
      Graph graph, int topK, long wedgeBudget, Monitor monitor) {
    Graph edges = graph.withoutWeights();
    double[] degrees = IntStream.range(0, edges.nodeCount()).mapToDouble(edges::degree).toArray();
    int hubReach = Math.max(HUB_REACH, topK);
    // Without this, time would grow with the square of a hub's degree until the budget is spent.
    int rowReach = LinkScan.isMostlyHubs(edges) ? hubReach : Integer.MAX_VALUE;
    // A step along a path is far cheaper than the scoring that follows a wedge.
    return () -> new PathScan(edges, degrees, 16 * wedgeBudget, hubReach, rowReach, monitor);
  }

  /** The heap of one scan. */
  public static long bytes(long nodeCount) {
    long middlesEndsAndHeaviest = 3L * (Double.BYTES + Integer.BYTES);
    return middlesEndsAndHeaviest * nodeCount;
  }

  @Override
  public int find(int node) {
    middles.clear();
    ends.clear();
    capped = false;
    findMiddles(node);
    // A sum that is not 0 is never listed.
    markRow(node, 1);
    findEnds(node);
    markRow(node, 0);
    return ends.count;
  }

  private int reachOf(int node) {
    return Math.min(rowReach, graph.degree(node));
  }

  private void markRow(int node, double value) {
    ends.values[node] = value;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      ends.values[graph.neighbor(entry)] = value;
    }
  }

  private void findMiddles(int node) {
    long all = 0;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      all += reachOf(graph.neighbor(entry));
    }
    long reach = all <= steps ? all : Math.max(LEAST_REACH, steps / graph.degree(node));
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      int x = graph.neighbor(entry);
      spread(x, node, graph.weight(entry), (int) Math.min(reach, reachOf(x)), middles);
    }
    // Going back to the node itself leads only to its own neighbours.
    middles.values[node] = 0;
  }

  private void findEnds(int node) {
    long all = 0;
    for (int i = 0; i < middles.count; i++) {
      all += middles.values[middles.nodes[i]] > 0 ? reachOf(middles.nodes[i]) : 0;
    }
    heaviest.begin(0, mostMiddles);
    for (int i = 0; i < middles.count; i++) {
      int y = middles.nodes[i];
      if (middles.values[y] > 0 && all <= steps) {
        spread(y, node, middles.values[y], reachOf(y), ends);
      } else if (middles.values[y] > 0 && graph.degree(y) > 1) {
        heaviest.offer(y, middles.values[y]);
      }
    }
    capped |= all > steps;
    heaviest.sort();
    long left = steps;
    for (int i = 0; i < heaviest.size() && left > 0; i++) {
      int y = heaviest.item(i);
      int reach = Math.min(hubReach, graph.degree(y));
      spread(y, node, middles.values[y], reach, ends);
      left -= reach;
    }
  }

  /**
   * Shares a sum among a node's neighbours, and gives up to {@code reach} near {@code from} theirs.
   */
  private void spread(int node, int from, double sum, int reach, Sums into) {
    int start = CandidateScan.stretchStart(graph, node, from, reach);
    double share = sum / strengths[node];
    capped |= reach < graph.degree(node);
    pulse.beat(reach);
    for (int entry = start; entry < start + reach; entry++) {
      into.add(graph.neighbor(entry), share * graph.weight(entry));
    }
  }

  @Override
  public int other(int index) {
    return ends.nodes[index];
  }

  @Override
  public double score(int index) {
    return ends.values[ends.nodes[index]];
  }

  /** The score of any node, which is 0 where it is no candidate. */
  public double scoreOf(int other) {
    return ends.values[other];
  }

  @Override
  public boolean isCapped() {
    return capped;
  }
}
