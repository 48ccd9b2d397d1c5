package org.edgeboost.internal.sizes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.RowFilter;

/**
 * Some nodes of a weighted graph, numbered from 0, and the edges among them. Each node has a size.
 */
final class Subgraph {
  private final Graph graph;
  private final int[] originals;
  private final double[] nodeSizes;

  private Subgraph(Graph graph, int[] originals, double[] nodeSizes) {
    this.nodeSizes = nodeSizes;
    this.graph = graph;
    this.originals = originals;
  }

  static Subgraph whole(Graph graph, double[] nodeSizes) {
    return new Subgraph(graph, IntStream.range(0, graph.nodeCount()).toArray(), nodeSizes);
  }

  /** The same nodes, as a whole graph of their own. */
  Subgraph asWhole() {
    return whole(graph, nodeSizes);
  }

  /** The heap of a graph's parts, of their parts, and of dividing one. */
  static long bytes(long nodeCount, long edgeCount) {
    long copies =
        2
            * (Graph.bytes(nodeCount, edgeCount, true)
                + Integer.BYTES * nodeCount
                + NodeSubset.bytes(nodeCount));
    return copies + new Leiden().workingBytes(nodeCount, edgeCount);
  }

  Graph graph() {
    return graph;
  }

  int nodeCount() {
    return originals.length;
  }

  double size(int node) {
    return nodeSizes[node];
  }

  /** The summed sizes of each community's nodes. */
  double[] sizes(Partition communities) {
    double[] sizes = new double[communities.communityCount()];
    for (int node = 0; node < nodeSizes.length; node++) {
      sizes[communities.community(node)] += nodeSizes[node];
    }
    return sizes;
  }

  /** A node's number in the whole graph. */
  int original(int node) {
    return originals[node];
  }

  /** Gives its parts the labels from {@code first} on, among the labels of the whole graph. */
  void name(Partition parts, int first, int[] labels) {
    for (int node = 0; node < originals.length; node++) {
      labels[originals[node]] = first + parts.community(node);
    }
  }

  /** Gives its parts labels of their own, which are negative, among those of the whole graph. */
  void split(Partition parts, int[] labels) {
    for (int node = 0; node < originals.length; node++) {
      // There are no more parts than nodes, so each can be named after one.
      labels[originals[node]] = ~originals[parts.community(node)];
    }
  }

  /** The subgraph of each community that is wanted. */
  List<Subgraph> parts(Partition communities, IntPredicate wanted, Monitor monitor) {
    Groups members = communities.members();
    int[] local = new int[nodeCount()];
    List<Subgraph> parts = new ArrayList<>();
    for (int community = 0; community < members.count(); community++) {
      if (wanted.test(community)) {
        int[] nodes =
            IntStream.range(members.start(community), members.end(community))
                .map(members::item)
                .toArray();
        for (int i = 0; i < nodes.length; i++) {
          local[nodes[i]] = i;
        }
        parts.add(induced(nodes, communities, local, monitor));
      }
    }
    return parts;
  }

  private Subgraph induced(int[] nodes, Partition communities, int[] local, Monitor monitor) {
    IntBinaryOperator inside =
        (node, entry) ->
            communities.community(graph.neighbor(entry)) == communities.community(node)
                ? local[graph.neighbor(entry)]
                : -1;
    return new Subgraph(
        RowFilter.apply(graph, nodes, inside, monitor),
        Arrays.stream(nodes).map(this::original).toArray(),
        Arrays.stream(nodes).mapToDouble(this::size).toArray());
  }

  /** Two or more connected parts, of two or more nodes in all: those of Leiden, or else halves. */
  Partition divide(long seed, Monitor monitor) {
    Partition found =
        new Leiden().detect(graph, Tuning.DEFAULT, new SplittableRandom(seed), monitor);
    return found.communityCount() > 1 ? found : halves(monitor).connectedParts(graph, monitor);
  }

  /**
   * A clique or a star has no weakest cut. This grows one half from the strongest node, along the
   * heaviest edges, so that other weights give another cut.
   */
  private Partition halves(Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    int[] labels = new int[nodeCount()];
    PriorityQueue<Integer> border =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(entry -> -graph.weight(entry))
                .thenComparing(entry -> entry));
    int node =
        IntStream.range(0, labels.length)
            .boxed()
            .max(Comparator.comparingDouble(graph::strength))
            .orElseThrow();
    for (int taken = 0; taken < labels.length / 2; taken++) {
      while (labels[node] == 1) {
        node = graph.neighbor(border.remove());
      }
      labels[node] = 1;
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (labels[graph.neighbor(entry)] == 0) {
          border.add(entry);
        }
      }
    }
    return Partition.of(labels);
  }
}
