package org.edgeboost.internal.links;

import java.util.function.Supplier;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.features.Similarities;
import org.edgeboost.predict.CandidateScan;
import org.edgeboost.predict.LinkScan;
import org.edgeboost.predict.PathScan;

/**
 * Finds the candidates of one node after another, and describes each by a few numbers, which are
 * the same from either end. Belongs to one thread, and takes each node once.
 *
 * <p>A candidate has a common neighbour, or is among the most similar nodes. A path of three is
 * enough only between two kinds of nodes, or in a graph with few triangles. Elsewhere such pairs
 * would be nine in ten, and next to never the best.
 */
final class PairScan {
  /** How many numbers describe a pair, besides one for each feature property. */
  private static final int NUMBERS = 18;

  /** The steps along paths of three, for all nodes together. */
  private static final long PATH_BUDGET = 1L << 26;

  /** In the fixed formula, equal values count as much as a common neighbour of four edges. */
  private static final double SIMILARITY_IN_FORMULA = 0.25;

  // The sums over a pair's common neighbours, which lie side by side.
  private static final int COMMON = 0;
  private static final int ALLOCATION = 1;
  private static final int WEIGHTED_ALLOCATION = 2;
  private static final int ADAMIC_ADAR = 3;
  private static final int SUMS = 4;

  /**
   * What the scans of a graph share.
   *
   * @param neighborKinds a bit for each kind among a node's neighbours. Kinds past 64 share bits.
   */
  private record Nodes(
      double[] strengths, double[] logDegrees, double[] logStrengths, long[] neighborKinds) {}

  private final LinkEvidence evidence;
  private final Graph graph;
  private final LabelPairs labels;
  private final LinkEnds.Judge judge;
  private final Similarities similarities;
  private final int properties;
  private final Nodes nodes;
  private final int reach;
  private final PathScan paths;
  private final Pulse pulse;
  private final double[] sums;

  /** By node, one more than the last source that has met it. */
  private final int[] metBy;

  private final int[] found;
  private final double[] numbers;
  private int node;
  private int count;
  private boolean capped;

  private PairScan(LinkEvidence evidence, Nodes nodes, int reach, Monitor monitor) {
    this.evidence = evidence;
    this.nodes = nodes;
    this.reach = reach;
    graph = evidence.graph();
    labels = evidence.ends().labels();
    judge = evidence.ends().new Judge();
    similarities = evidence.similarities();
    properties = similarities.names().size();
    paths = new PathScan(graph, nodes.strengths, PATH_BUDGET, LinkScan.HUB_REACH, reach, monitor);
    pulse = new Pulse(monitor);
    sums = new double[Math.multiplyExact(SUMS, graph.nodeCount())];
    metBy = new int[graph.nodeCount()];
    found = new int[graph.nodeCount()];
    numbers = new double[width(properties)];
  }

  /** Makes the scans of a graph. The caller announces {@link #bytes}. */
  static Supplier<PairScan> factory(LinkEvidence evidence, Monitor monitor) {
    Graph graph = evidence.graph();
    int count = graph.nodeCount();
    Nodes nodes =
        new Nodes(new double[count], new double[count], new double[count], new long[count]);
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < count; node++) {
      pulse.beat(graph.degree(node));
      nodes.strengths[node] = graph.strength(node);
      nodes.logDegrees[node] = Math.log1p(graph.degree(node));
      nodes.logStrengths[node] = Math.log1p(nodes.strengths[node]);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        nodes.neighborKinds[node] |= 1L << evidence.ends().labels().kindOf(graph.neighbor(entry));
      }
    }
    int reach = LinkScan.isMostlyHubs(graph) ? LinkScan.HUB_REACH : Integer.MAX_VALUE;
    return () -> new PairScan(evidence, nodes, reach, monitor);
  }

  /** The most heap of that many scans. */
  static long bytes(long nodeCount, int scans) {
    long own = (SUMS * Double.BYTES + 2L * Integer.BYTES) * nodeCount + PathScan.bytes(nodeCount);
    return 4L * Double.BYTES * nodeCount + scans * own;
  }

  /** How many numbers describe a pair. */
  static int width(int properties) {
    return NUMBERS + properties;
  }

  /** Finds a node's candidates, and returns their number. */
  int find(int source) {
    node = source;
    count = 0;
    capped = false;
    metBy[node] = node + 1;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      metBy[graph.neighbor(entry)] = node + 1;
    }
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      followWedges(graph.neighbor(entry), graph.weight(entry));
    }
    Graph similar = similarities.nearest();
    for (int entry = similar.start(node); entry < similar.end(node); entry++) {
      meet(similar.neighbor(entry));
    }
    int before = count;
    int ends = paths.find(node);
    for (int i = 0; i < ends && (evidence.fewTriangles() || labels.kindCount() > 1); i++) {
      if (evidence.fewTriangles() || labels.kindOf(paths.other(i)) != labels.kindOf(node)) {
        meet(paths.other(i));
      }
    }
    capped |= count > before && paths.isCapped();
    return count;
  }

  private void followWedges(int center, double weight) {
    int degree = graph.degree(center);
    int followed = Math.min(reach, degree);
    int start = CandidateScan.stretchStart(graph, center, node, followed);
    capped |= followed < degree;
    pulse.beat(followed);
    double share = 1.0 / degree;
    double weightedShare = weight / nodes.strengths[center];
    double rarity = weight / Math.log(Math.max(2, degree));
    for (int entry = start; entry < start + followed; entry++) {
      int other = graph.neighbor(entry);
      meet(other);
      sums[SUMS * other + COMMON]++;
      sums[SUMS * other + ALLOCATION] += share;
      sums[SUMS * other + WEIGHTED_ALLOCATION] += weightedShare * graph.weight(entry);
      sums[SUMS * other + ADAMIC_ADAR] += rarity * graph.weight(entry);
    }
  }

  private void meet(int other) {
    if (metBy[other] != node + 1) {
      metBy[other] = node + 1;
      for (int sum = 0; sum < SUMS; sum++) {
        sums[SUMS * other + sum] = 0;
      }
      if (judge.offers(node, other)) {
        found[count++] = other;
      }
    }
  }

  /** The other node of the candidate at an index below the number found. */
  int other(int index) {
    return found[index];
  }

  /** Whether the last search passed over some neighbours of a hub, and so may have missed some. */
  boolean isCapped() {
    return capped;
  }

  /** Each common neighbour counts the product of its two weights. */
  double adamicAdar(int index) {
    return sums[SUMS * found[index] + ADAMIC_ADAR];
  }

  /** A score that needs no fit: resource allocation over two and three steps, and similarity. */
  double formula(int index) {
    int other = found[index];
    double sum = sums[SUMS * other + WEIGHTED_ALLOCATION] + paths.scoreOf(other);
    for (int property = 0; property < properties; property++) {
      sum += SIMILARITY_IN_FORMULA * Math.max(0, similarities.of(property, node, other));
    }
    return sum;
  }

  /** The numbers of a candidate, in an array that the next call overwrites. */
  double[] describe(int index) {
    int other = found[index];
    double common = sums[SUMS * other + COMMON];
    double logPaths = log(paths.scoreOf(other));
    int lower = Math.min(graph.degree(node), graph.degree(other));
    int at = 0;
    numbers[at++] = 1;
    numbers[at++] = Math.signum(common);
    numbers[at++] = log(common);
    numbers[at++] = log(common / (graph.degree(node) + graph.degree(other) - common));
    numbers[at++] = common / Math.max(1, lower);
    numbers[at++] = log(sums[SUMS * other + ALLOCATION]);
    numbers[at++] = graph.isWeighted() ? log(sums[SUMS * other + WEIGHTED_ALLOCATION]) : 0;
    numbers[at++] = log(sums[SUMS * other + ADAMIC_ADAR]);
    numbers[at++] = Math.signum(paths.scoreOf(other));
    // Paths say one thing beside a common neighbour, and another in its place.
    numbers[at++] = logPaths;
    numbers[at++] = logPaths * Math.signum(common);
    numbers[at++] = Math.min(nodes.logDegrees[node], nodes.logDegrees[other]);
    numbers[at++] = Math.max(nodes.logDegrees[node], nodes.logDegrees[other]);
    numbers[at++] = Math.min(nodes.logStrengths[node], nodes.logStrengths[other]);
    numbers[at++] = Math.max(nodes.logStrengths[node], nodes.logStrengths[other]);
    numbers[at++] = lower <= 1 ? 1 : 0;
    numbers[at++] = judge.affinity(node, other);
    // A customer who has a city is unlikely to lack a second.
    numbers[at++] = hasKindOf(node, other) && hasKindOf(other, node) ? 0 : 1;
    for (int property = 0; property < properties; property++) {
      numbers[at++] = similarities.of(property, node, other);
    }
    return numbers;
  }

  private boolean hasKindOf(int end, int other) {
    return (nodes.neighborKinds[end] & (1L << labels.kindOf(other))) != 0;
  }

  /** A further number tells the model where the value was 0. Most counts are 1. */
  private static double log(double value) {
    return value > 0 && value != 1 ? Math.log(value) : 0;
  }
}
