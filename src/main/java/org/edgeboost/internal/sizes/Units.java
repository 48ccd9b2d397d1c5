package org.edgeboost.internal.sizes;

import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * A graph with one node for each unit of the {@link Decisions}, so that no cut can part one.
 *
 * @param nodes those of each unit
 * @param sizes what each unit adds to the size of its community
 * @param counted the units with a node that counts
 * @param tokens what keeps units apart
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Units(
    Graph graph, Partition nodes, double[] sizes, NodeSubset counted, Decisions tokens) {
  public static Units of(Graph graph, Constraints constraints, Monitor monitor) {
    Partition nodes = constraints.decisions().units(graph.nodeCount());
    double[] sizes = new double[nodes.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      sizes[nodes.community(node)] += constraints.size(node);
    }
    int[] counts = constraints.counted().sizes(nodes);
    Graph edges = graph;
    if (constraints.decisions().joins()) {
      GraphBuilder merged =
          new GraphBuilder(sizes.length, true, Workers.uncharged(monitor))
              .reserve(graph.edgeCount());
      Edges.forEach(
          graph,
          (u, v, weight) -> merged.addEdge(nodes.community(u), nodes.community(v), weight),
          monitor);
      edges = merged.build();
    }
    return new Units(
        edges,
        nodes,
        sizes,
        NodeSubset.of(sizes.length, unit -> counts[unit] > 0),
        constraints.decisions().ofGroups(nodes));
  }

  /** The same, with the number of its counted nodes as each one's size. */
  public Units countingNodes(Constraints constraints) {
    double[] counts = IntStream.of(constraints.counted().sizes(nodes)).asDoubleStream().toArray();
    return new Units(graph, nodes, counts, counted, tokens);
  }

  /** The most heap that making them takes. */
  public static long bytes(long nodeCount, long edgeCount) {
    return GraphBuilder.peakBytes(nodeCount, edgeCount, true)
        + 4 * Partition.bytes(nodeCount, nodeCount);
  }

  /** A partition of the nodes as one of the units, each in the community that has most of it. */
  public static Partition whereMostIs(Partition nodes, Partition communities) {
    BestMatches matches = new BestMatches(nodes, communities);
    return Partition.of(
        IntStream.range(0, nodes.communityCount()).map(matches::largestOverlap).toArray());
  }
}
