package org.edgeboost.internal.links;

import java.util.function.Supplier;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.features.Similarities;
import org.edgeboost.internal.runtime.TopKHeap;
import org.edgeboost.predict.CandidateScan;
import org.edgeboost.predict.LinkScan;
import org.edgeboost.predict.PathScan;
import org.jspecify.annotations.Nullable;

/**
 * Finds the candidates of one node after another, and describes each by a few numbers, which are
 * the same from either end. Belongs to one thread, and takes each node once.
 *
 * <p>A candidate has a common neighbour, or is among the most similar nodes. A path of three is
 * enough only between two kinds of nodes, or in a graph with few triangles. Elsewhere such pairs
 * would be nine in ten, and next to never the best. On a large graph, a node keeps only a shortlist
 * of the candidates that have the highest sums.
 */
final class PairScan {
  /** How many numbers describe a pair, besides one for each feature property. */
  private static final int NUMBERS = 22;

  /** The steps along paths of three, for all nodes together. */
  private static final long PATH_BUDGET = 1L << 26;

  /** The shortlists of all nodes together may always be so long. */
  private static final int CANDIDATE_BUDGET = 1 << 22;

  /** A shortlist also has room for so many times the node's edges, and the links asked for. */
  private static final int SHORTLIST_FACTOR = 3;

  /** The paths that end at a candidate with more edges are estimated from so many. */
  private static final int EDGES_OF_END = 4 * LinkScan.HUB_REACH;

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
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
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
  private final int topK;
  private final Pulse pulse;

  /** Null where a path of three makes no candidate. */
  private final @Nullable PathScan paths;

  /** The nodes that are two steps away, and by node, the sums over those steps. */
  private final int[] reached;

  private final double[] sums;

  /** By node, what it hands on to the end of a path of three. */
  private final double[] handedOn;

  /** By node, one more than the last source that it was offered to, or is adjacent to. */
  private final int[] offeredTo;

  private final TopKHeap shortlist;

  /** The candidates, and their sums over paths of three. */
  private final int[] found;

  private final double[] pathSums;
  private final double[] numbers;
  private int node;
  private int reachedCount;
  private int count;
  private boolean capped;

  private PairScan(LinkEvidence evidence, Nodes nodes, int reach, int topK, Monitor monitor) {
    this.topK = topK;
    this.evidence = evidence;
    this.nodes = nodes;
    this.reach = reach;
    graph = evidence.graph();
    labels = evidence.ends().labels();
    judge = evidence.ends().new Judge();
    similarities = evidence.similarities();
    properties = similarities.names().size();
    paths =
        evidence.fewTriangles() || labels.hasEdgesAcross()
            ? new PathScan(graph, nodes.strengths, PATH_BUDGET, LinkScan.HUB_REACH, reach, monitor)
            : null;
    pulse = new Pulse(monitor);
    int nodeCount = graph.nodeCount();
    reached = new int[nodeCount];
    sums = new double[Math.multiplyExact(SUMS, nodeCount)];
    handedOn = new double[nodeCount];
    offeredTo = new int[nodeCount];
    found = new int[nodeCount];
    pathSums = new double[nodeCount];
    shortlist = new TopKHeap(nodeCount);
    numbers = new double[width(properties)];
  }

  /**
   * Makes the scans of a graph. The caller announces {@link #bytes}.
   *
   * @param topK the links that are asked for, for each node
   */
  static Supplier<PairScan> factory(LinkEvidence evidence, int topK, Monitor monitor) {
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
    return () -> new PairScan(evidence, nodes, reach, topK, monitor);
  }

  /** The most heap of that many scans. */
  static long bytes(long nodeCount, int scans) {
    long own =
        ((SUMS + 3L) * Double.BYTES + 4L * Integer.BYTES) * nodeCount + PathScan.bytes(nodeCount);
    return 4L * Double.BYTES * nodeCount + scans * own;
  }

  /** How many numbers describe a pair. */
  static int width(int properties) {
    return NUMBERS + properties;
  }

  /** Finds a node's candidates, and returns their number. */
  int find(int source) {
    clear();
    node = source;
    offeredTo[node] = node + 1;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      offeredTo[graph.neighbor(entry)] = node + 1;
      followWedges(graph.neighbor(entry), graph.weight(entry));
    }
    for (int i = 0; i < reachedCount; i++) {
      handedOn[reached[i]] =
          sums[SUMS * reached[i] + WEIGHTED_ALLOCATION] / nodes.strengths[reached[i]];
      offer(reached[i]);
    }
    if (paths != null) {
      offerEndsOf(paths);
    }
    Graph similar = similarities.nearest();
    for (int entry = similar.start(node); entry < similar.end(node); entry++) {
      offer(similar.neighbor(entry));
    }
    keepShortlist();
    for (int i = 0; i < count; i++) {
      pathSums[i] = paths == null ? pathsTo(found[i]) : paths.scoreOf(found[i]);
    }
    return count;
  }

  private void clear() {
    while (reachedCount > 0) {
      int other = reached[--reachedCount];
      handedOn[other] = 0;
      for (int sum = 0; sum < SUMS; sum++) {
        sums[SUMS * other + sum] = 0;
      }
    }
    count = 0;
    capped = false;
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
      if (sums[SUMS * other + COMMON]++ == 0) {
        reached[reachedCount++] = other;
      }
      sums[SUMS * other + ALLOCATION] += share;
      sums[SUMS * other + WEIGHTED_ALLOCATION] += weightedShare * graph.weight(entry);
      sums[SUMS * other + ADAMIC_ADAR] += rarity * graph.weight(entry);
    }
  }

  private void offerEndsOf(PathScan scan) {
    int before = count;
    for (int i = scan.find(node) - 1; i >= 0; i--) {
      if (evidence.fewTriangles() || labels.kindOf(scan.other(i)) != labels.kindOf(node)) {
        offer(scan.other(i));
      }
    }
    capped |= count > before && scan.isCapped();
  }

  private void offer(int other) {
    if (offeredTo[other] != node + 1 && judge.offers(node, other)) {
      found[count++] = other;
    }
    offeredTo[other] = node + 1;
  }

  private void keepShortlist() {
    long room =
        Math.max(
            CANDIDATE_BUDGET / graph.nodeCount(),
            (long) SHORTLIST_FACTOR * Math.max(topK, graph.degree(node)));
    if (count > room) {
      shortlist.begin(0, (int) room);
      for (int i = 0; i < count; i++) {
        shortlist.offer(found[i], formula(found[i], paths == null ? 0 : paths.scoreOf(found[i])));
      }
      count = shortlist.size();
      for (int i = 0; i < count; i++) {
        found[i] = shortlist.item(i);
      }
    }
  }

  /** For a few ends, this is far quicker than following all paths from the source. */
  private double pathsTo(int end) {
    int followed = Math.min(EDGES_OF_END, graph.degree(end));
    int start = CandidateScan.stretchStart(graph, end, node, followed);
    pulse.beat(followed);
    double sum = 0;
    for (int entry = start; entry < start + followed; entry++) {
      sum += handedOn[graph.neighbor(entry)] * graph.weight(entry);
    }
    return sum * graph.degree(end) / Math.max(1, followed);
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
    return formula(found[index], pathSums[index]);
  }

  private double formula(int other, double pathSum) {
    double sum = sums[SUMS * other + WEIGHTED_ALLOCATION] + pathSum;
    for (int property = 0; property < properties; property++) {
      sum += SIMILARITY_IN_FORMULA * Math.max(0, similarities.of(property, node, other));
    }
    return sum;
  }

  /** The numbers of a candidate, in an array that the next call overwrites. */
  double[] describe(int index) {
    int other = found[index];
    double common = sums[SUMS * other + COMMON];
    double logAllocation = log(sums[SUMS * other + ALLOCATION]);
    double logWeighted = graph.isWeighted() ? log(sums[SUMS * other + WEIGHTED_ALLOCATION]) : 0;
    double logAdamicAdar = log(sums[SUMS * other + ADAMIC_ADAR]);
    double logPaths = log(pathSums[index]);
    int lower = Math.min(graph.degree(node), graph.degree(other));
    int at = 0;
    numbers[at++] = 1;
    numbers[at++] = Math.signum(common);
    numbers[at++] = log(common);
    numbers[at++] = log(common / (graph.degree(node) + graph.degree(other) - common));
    numbers[at++] = common / Math.max(1, lower);
    // The squares let the many faint pairs have another slope than the few strong ones.
    numbers[at++] = logAllocation;
    numbers[at++] = logAllocation * logAllocation;
    numbers[at++] = logWeighted;
    numbers[at++] = logWeighted * logWeighted;
    numbers[at++] = logAdamicAdar;
    numbers[at++] = logAdamicAdar * logAdamicAdar;
    numbers[at++] = logPaths;
    numbers[at++] = logPaths * logPaths;
    numbers[at++] = Math.signum(pathSums[index]);
    // Paths say one thing beside a common neighbour, and another in its place.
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
