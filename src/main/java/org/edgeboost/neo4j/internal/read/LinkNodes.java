package org.edgeboost.neo4j.internal.read;

import java.util.Arrays;
import java.util.BitSet;
import org.edgeboost.LinkSettings;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;

/**
 * The ends that a call asks for links between, in the numbers of the whole graph.
 *
 * @param sources those that both {@code resultLabels} and {@code sourceNodes} allow
 * @param targets those of {@code targetLabels}, or null without that key
 */
public record LinkNodes(GraphSource graph, NodeSubset sources, @Nullable NodeSubset targets) {
  /** Refuses a source that is not in the graph. */
  public static LinkNodes read(
      Transaction transaction, Configuration given, ResultNodes nodes, Monitor monitor) {
    GraphSource graph = nodes.source();
    int nodeCount = graph.nodeIds().length;
    monitor.allocate(bytes(nodeCount));
    NodeSubset sources = nodes.subset();
    if (given.has(Keys.SOURCE_NODES)) {
      BitSet chosen = new BitSet();
      for (long id : SourceNodes.ids(transaction, given, monitor)) {
        int node = Arrays.binarySearch(graph.nodeIds(), id);
        if (node < 0) {
          throw SourceNodes.outsideGraph(id);
        }
        chosen.set(node, nodes.subset().contains(node));
      }
      sources = NodeSubset.of(nodeCount, chosen::get);
    }
    NodeSubset targets =
        given
            .find(Keys.TARGET_LABELS)
            .map(labels -> ResultNodes.labelled(graph, labels, monitor))
            .orElse(null);
    return new LinkNodes(graph, sources, targets);
  }

  /** The most heap that it holds. */
  public static long bytes(long nodeCount) {
    return 2 * NodeSubset.bytes(nodeCount);
  }

  /** Whether a link may lead from one node to another, as far as the keys say. */
  public boolean allow(int source, int target) {
    return sources.contains(source) && (targets == null || targets.contains(target));
  }

  /** All that the keys ask of the library. */
  public LinkSettings settings(Configuration given) {
    LinkSettings.Builder asked = given.links().labels(graph::labels).sources(sources::contains);
    return (targets == null ? asked : asked.targets(targets::contains)).build();
  }
}
