package org.edgeboost;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.detect.Locality;
import org.edgeboost.detect.Louvain;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.internal.runtime.Reservation;

/**
 * The observed graph as the steps want it: with a median edge of weight 1, and numbered for
 * locality.
 *
 * @param linked the nodes that have an edge. They come first and are clustered alone, so that a
 *     node without edges changes nothing for the others.
 * @param all those and the rest
 * @param renumbering from the caller's numbers to these
 */
record PreparedGraph(Graph linked, Graph all, Renumbering renumbering) {
  /** A graph of fewer nodes fits into the processor's cache in any order. */
  private static final int LOCAL_NODES = 4096;

  /** Fewer iterations do not repay a renumbering. */
  private static final int REPAYING_ITERATIONS = 4;

  private PreparedGraph(Graph linked, int nodeCount, Renumbering renumbering) {
    this(linked, linked.withNodeCount(nodeCount), renumbering);
  }

  /** Keeps the order of the nodes with edges. Announces {@link #bytes}. */
  static PreparedGraph of(Graph graph, Settings settings, Monitor monitor) {
    return of(graph, rows -> WeightScaling.apply(rows, settings, monitor), monitor);
  }

  /** The same, for a graph whose weights have their unit already. */
  static PreparedGraph ofScaled(Graph graph, Monitor monitor) {
    return of(graph, UnaryOperator.identity(), monitor);
  }

  private static PreparedGraph of(Graph graph, UnaryOperator<Graph> scaling, Monitor monitor) {
    int nodeCount = graph.nodeCount();
    monitor.allocate(bytes(nodeCount, graph.edgeCount(), graph.isWeighted()));
    int[] linked = IntStream.range(0, nodeCount).filter(node -> graph.degree(node) > 0).toArray();
    IntStream isolated = IntStream.range(0, nodeCount).filter(node -> graph.degree(node) == 0);
    Renumbering linkedFirst =
        new Renumbering(IntStream.concat(Arrays.stream(linked), isolated).toArray());
    Graph rows =
        linked.length == nodeCount
            ? graph
            : Reservation.during(
                monitor,
                Graph.bytes(nodeCount, graph.edgeCount(), graph.isWeighted()),
                () -> linkedFirst.apply(graph, monitor).withNodeCount(linked.length));
    return new PreparedGraph(scaling.apply(rows), nodeCount, linkedFirst);
  }

  /** Drops weights that are all equal, so that they give exactly the result of none. */
  PreparedGraph withoutIdleWeights() {
    boolean idle =
        linked.isWeighted()
            && IntStream.range(0, 2 * linked.edgeCount())
                .allMatch(entry -> linked.weight(entry) == 1);
    return idle
        ? new PreparedGraph(linked.withoutWeights(), all.withoutWeights(), renumbering)
        : this;
  }

  /** The same graph, renumbered where that pays. */
  PreparedGraph localised(Settings settings, Monitor monitor) {
    if (linked.nodeCount() < LOCAL_NODES
        || (settings.iterations() < REPAYING_ITERATIONS && !EnsembleBuilder.maySurvey(settings))) {
      return this;
    }
    return Reservation.during(
        monitor,
        preparingBytes(linked.nodeCount(), linked.edgeCount()),
        () -> {
          Renumbering local =
              Locality.of(linked, new SplittableRandom(settings.randomSeed()), monitor);
          int[] order = new int[all.nodeCount()];
          Arrays.setAll(
              order,
              node ->
                  renumbering.original(node < linked.nodeCount() ? local.original(node) : node));
          return new PreparedGraph(
              local.apply(linked, monitor), order.length, new Renumbering(order));
        });
  }

  /** A partition of the linked nodes, as one of all nodes. */
  Partition withIsolatedNodes(Partition ofLinked) {
    if (linked.nodeCount() == all.nodeCount()) {
      return ofLinked;
    }
    int[] labels = new int[all.nodeCount()];
    Arrays.setAll(labels, node -> node < linked.nodeCount() ? ofLinked.community(node) : node);
    return Partition.of(labels);
  }

  /** The labels of some nodes as a partition. A node with none, or a negative one, is alone. */
  Partition partitionOf(int[] labels, NodeSubset labelled) {
    int[] renumbered = new int[all.nodeCount()];
    Arrays.setAll(
        renumbered,
        node -> {
          int index = labelled.indexOf(renumbering.original(node));
          int label = index < 0 ? -1 : labels[index];
          return label < 0 ? ~node : label;
        });
    return Partition.of(renumbered);
  }

  /** What a prepared graph holds. */
  static long bytes(long nodeCount, long edgeCount, boolean weighted) {
    long renumbering = 2L * Integer.BYTES * nodeCount;
    long offsetsOfAll = Integer.BYTES * nodeCount;
    return Graph.bytes(nodeCount, edgeCount, weighted) + offsetsOfAll + renumbering;
  }

  /** One Louvain, which is also room for the copies from which renumbered rows are sorted. */
  static long preparingBytes(long nodeCount, long edgeCount) {
    return new Louvain().workingBytes(nodeCount, edgeCount);
  }
}
