package org.edgeboost;

import org.edgeboost.graph.Graph;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * All that a run is told of its nodes.
 *
 * @param resultNodes those that the result is about, and that it numbers from 0. The others are
 *     clustered too, but no size counts them.
 * @param earlier for a warm start, a label for each of the result's nodes, and otherwise null
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record RunInput(
    Graph graph, NodeFeatures features, NodeSubset resultNodes, int @Nullable [] earlier) {
  /** Refuses parts that are not about the same nodes. */
  public RunInput {
    requireCount(graph.nodeCount(), features.nodeCount(), "features");
    if (earlier != null) {
      requireCount(resultNodes.size(), earlier.length, "earlier communities");
    }
  }

  /** With a result for all nodes. */
  public RunInput(Graph graph, NodeFeatures features, int @Nullable [] earlier) {
    this(graph, features, NodeSubset.all(graph.nodeCount()), earlier);
  }

  private static void requireCount(int nodeCount, int count, String what) {
    if (count != nodeCount) {
      throw new IllegalArgumentException(
          "The graph has %d nodes, but there are %s for %d.".formatted(nodeCount, what, count));
    }
  }
}
