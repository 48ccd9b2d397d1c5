package org.edgeboost.internal.sizes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
 * Some nodes of a weighted graph, numbered from 0, and the edges among them. A size counts only
 * some of the nodes.
 */
final class Subgraph {
  private final Graph graph;
  private final int[] originals;
  private final NodeSubset counted;

  private Subgraph(Graph graph, int[] originals, NodeSubset counted) {
    this.counted = counted;
    this.graph = graph;
    this.originals = originals;
  }

  static Subgraph whole(Graph graph, NodeSubset counted) {
    return new Subgraph(graph, IntStream.range(0, graph.nodeCount()).toArray(), counted);
  }

  /** The same nodes, as a whole graph of their own. */
  Subgraph asWhole() {
    return whole(graph, counted);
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

  /** The nodes of each community that count. */
  int[] sizes(Partition communities) {
    return counted.sizes(communities);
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
        NodeSubset.of(nodes.length, i -> counted.contains(nodes[i])));
  }

  /** Two or more connected parts, of two or more nodes in all: those of Leiden, or else halves. */
  Partition divide(long seed, Monitor monitor) {
    Partition found =
        new Leiden().detect(graph, Tuning.DEFAULT, new SplittableRandom(seed), monitor);
    return found.communityCount() > 1 ? found : halves(monitor).connectedParts(graph, monitor);
  }

  /** A clique or a star has no weakest cut. This takes the half that is nearest to one node. */
  private Partition halves(Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    int[] labels = new int[nodeCount()];
    int[] queue = new int[nodeCount() / 2];
    labels[0] = 1;
    for (int next = 0, length = 1; length < queue.length; next++) {
      int node = queue[next];
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (length < queue.length && labels[graph.neighbor(entry)] == 0) {
          labels[graph.neighbor(entry)] = 1;
          queue[length++] = graph.neighbor(entry);
        }
      }
    }
    return Partition.of(labels);
  }
}
