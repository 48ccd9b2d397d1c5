package org.edgeboost.internal.problem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.UnionFind;

/**
 * How alike the features of components are. Nodes are linked only to those most like them, so
 * groups that are well apart become components, though the user's graph does not say that they
 * could not belong together.
 *
 * @param pairs a node of each of two components, in the caller's numbers, and their components'
 *     mean similarity, which is 0 between strangers and 1 between equals
 */
public record ComponentLikeness(ScoredPairs pairs) {
  /** A bridge is so much less close than any edge. */
  private static final double FAINT = 1e-9;

  /** Components of one family are this share of the way from the mean similarity to 1. */
  private static final double CLEARLY_ALIKE = 0.25;

  /**
   * The graph, with a faint edge between each two of those components. Merging by closeness joins
   * them last, and by their mean similarity.
   */
  public Graph bridged(Graph graph, Renumbering renumbering, Monitor monitor) {
    Partition components = Partition.components(graph, monitor);
    double[] volumes = new double[components.communityCount()];
    GraphBuilder both = new GraphBuilder(graph.nodeCount(), true, monitor);
    for (int node = 0; node < graph.nodeCount(); node++) {
      volumes[components.community(node)] += graph.strength(node);
    }
    Edges.forEach(graph, both::addEdge, monitor);
    double total = Arrays.stream(volumes).sum();
    for (int i = 0; i < pairs.size(); i++) {
      int u = renumbering.renumbered(pairs.first(i));
      int v = renumbering.renumbered(pairs.second(i));
      double expected = volumes[components.community(u)] / total * volumes[components.community(v)];
      both.addEdge(u, v, FAINT * expected * StrictMath.exp(pairs.value(i)));
    }
    return both.build();
  }

  /** The components of a graph, with those that are clearly alike joined. */
  public Partition families(Graph graph, Renumbering renumbering, Monitor monitor) {
    Partition components = Partition.components(graph, monitor);
    double mean = IntStream.range(0, pairs.size()).mapToDouble(pairs::value).average().orElse(0);
    int[] parents = IntStream.range(0, components.communityCount()).toArray();
    IntUnaryOperator family = node -> UnionFind.root(parents, components.community(node));
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.value(i) > mean + CLEARLY_ALIKE * (1 - mean)) {
        parents[family.applyAsInt(renumbering.renumbered(pairs.first(i)))] =
            family.applyAsInt(renumbering.renumbered(pairs.second(i)));
      }
    }
    return Partition.of(IntStream.range(0, graph.nodeCount()).map(family).toArray());
  }
}
