package org.edgeboost.bench.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.jspecify.annotations.Nullable;

/** A benchmark graph on the nodes 0 to N - 1: its edges in random order, and its known groups. */
public final class Network {
  private final String name;
  private final int nodeCount;
  private final long[] edges;
  private final double @Nullable [] weights;
  private final List<int[]> groups;

  Network(
      String name, int nodeCount, long[] edges, double @Nullable [] weights, List<int[]> groups) {
    this.name = name;
    this.nodeCount = nodeCount;
    this.edges = edges;
    this.weights = weights;
    this.groups = List.copyOf(groups);
  }

  /** A generated graph. Its edges are distinct {@link Pair}s, and its arrays are not copied. */
  public static Network of(
      String name, int nodeCount, long[] edges, double @Nullable [] weights, List<int[]> groups) {
    return new Network(name, nodeCount, edges, weights, groups);
  }

  /** Such as {@code real/karate}. */
  public String name() {
    return name;
  }

  /** N, with the nodes that have no edge. */
  public int nodeCount() {
    return nodeCount;
  }

  /** m. */
  public int edgeCount() {
    return edges.length;
  }

  /** The lower end of an edge. */
  public int source(int edge) {
    return Pair.low(edges[edge]);
  }

  /** The higher end of an edge. */
  public int target(int edge) {
    return Pair.high(edges[edge]);
  }

  /** The weight of an edge; 1 where the data has none. */
  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** Whether the data has weights. */
  public boolean hasWeights() {
    return weights != null;
  }

  /** The members of each known group. Groups may overlap, leave nodes out, or be absent. */
  public List<int[]> groups() {
    return groups;
  }

  /** Whether every node is in exactly one known group. */
  public boolean hasTruth() {
    return Arrays.stream(labels()).allMatch(label -> label >= 0);
  }

  /** The known groups, where they are a partition. */
  public Partition truth() {
    if (!hasTruth()) {
      throw new IllegalStateException("The known groups of " + name + " are not a partition.");
    }
    return Partition.of(labels());
  }

  /** The known groups, on those nodes alone that are in exactly one. */
  public Partition labelledTruth() {
    return Partition.of(Arrays.stream(labels()).filter(label -> label >= 0).toArray());
  }

  /** A partition of all nodes, cut down to those of {@link #labelledTruth}. */
  public Partition labelledPart(Partition partition) {
    int[] labels = labels();
    return Partition.of(
        IntStream.range(0, nodeCount)
            .filter(node -> labels[node] >= 0)
            .map(partition::community)
            .toArray());
  }

  /** Each node's known group, or a negative number where it has none or several. */
  public int[] labels() {
    int[] labels = new int[nodeCount];
    Arrays.fill(labels, -1);
    for (int group = 0; group < groups.size(); group++) {
      for (int node : groups.get(group)) {
        labels[node] = labels[node] == -1 ? group : -2;
      }
    }
    return labels;
  }

  /** The same nodes and groups, without the last {@code share} of the edges. */
  public Network withMissing(double share) {
    int kept = (int) Math.rint((1 - share) * edges.length);
    return new Network(name, nodeCount, Arrays.copyOf(edges, kept), weights, groups);
  }

  /** The same nodes and groups, with only the given edges, in the given order. */
  public Network withEdges(int[] kept) {
    double[] all = weights;
    return new Network(
        name,
        nodeCount,
        Arrays.stream(kept).mapToLong(edge -> edges[edge]).toArray(),
        all == null ? null : Arrays.stream(kept).mapToDouble(edge -> all[edge]).toArray(),
        groups);
  }

  /** The same graph, with every edge of weight 1. */
  public Network withoutWeights() {
    return new Network(name, nodeCount, edges, null, groups);
  }

  /** The same graph and groups, in which each node has become {@code numbers[node]}. */
  public Network renumbered(int[] numbers) {
    long[] moved = new long[edges.length];
    Arrays.setAll(moved, edge -> Pair.of(numbers[source(edge)], numbers[target(edge)]));
    List<int[]> movedGroups =
        groups.stream().map(group -> Arrays.stream(group).map(n -> numbers[n]).toArray()).toList();
    return new Network(name, nodeCount, moved, weights, movedGroups);
  }

  /** Builds the graph without weights. */
  public Graph graph() {
    return build(false);
  }

  /** Builds the graph with weights. */
  public Graph weightedGraph() {
    return build(true);
  }

  private Graph build(boolean weighted) {
    GraphBuilder builder = new GraphBuilder(nodeCount, weighted, Monitor.NONE);
    for (int edge = 0; edge < edges.length; edge++) {
      builder.addEdge(source(edge), target(edge), weighted ? weight(edge) : 1);
    }
    return builder.build();
  }
}
