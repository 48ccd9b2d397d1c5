package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.edgeboost.Settings;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureLinks;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Problem;

/**
 * Makes the graph that is clustered: the edges with a median weight of 1, and the layers beside
 * them. The nodes that have an edge come first, and keep their order.
 */
record Preparing(Settings settings) implements Step<Problem, Problem> {
  @Override
  public Cost cost(Size size) {
    long graph = Graph.bytes(size.nodes(), size.edges(), size.weighted());
    long offsetsAndRenumbering = 3L * Integer.BYTES * size.nodes();
    long combining =
        size.links() == 0 ? 0 : GraphBuilder.peakBytes(size.nodes(), size.edges(), true);
    return new Cost(graph + offsetsAndRenumbering, Math.max(graph, combining));
  }

  @Override
  public Problem apply(Problem problem, Workers workers) {
    // Only the edges are scaled. An outlier would otherwise lend its weight to all links, and an
    // imputed edge would be as light as the median link.
    Graph edges = WeightScaling.apply(problem.evidence().observed(), settings, workers);
    for (Evidence.Layer layer : problem.evidence().layers()) {
      edges =
          FeatureLinks.combine(edges, layer.links(), layer.weight(), Workers.uncharged(workers));
    }
    Graph graph = edges;
    int nodeCount = graph.nodeCount();
    int[] linked = IntStream.range(0, nodeCount).filter(node -> graph.degree(node) > 0).toArray();
    if (linked.length == nodeCount) {
      return problem.withLinked(graph);
    }
    IntStream isolated = IntStream.range(0, nodeCount).filter(node -> graph.degree(node) == 0);
    Renumbering linkedFirst =
        new Renumbering(IntStream.concat(Arrays.stream(linked), isolated).toArray());
    Problem ordered = problem.withLinked(graph).renumbered(linkedFirst, workers);
    return ordered.withLinked(ordered.graph().withNodeCount(linked.length));
  }
}
