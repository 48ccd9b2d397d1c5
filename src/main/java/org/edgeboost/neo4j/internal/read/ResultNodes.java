package org.edgeboost.neo4j.internal.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** The nodes that a call streams or writes: those with {@code resultLabels}, or else all. */
public final class ResultNodes implements GraphNodes {
  private final GraphSource source;
  private final NodeSubset subset;
  private final long[] nodeIds;

  public ResultNodes(Configuration given, GraphSource source, Monitor monitor) {
    this.source = source;
    long[] all = source.nodeIds();
    if (!given.limitsResult()) {
      subset = NodeSubset.all(all.length);
      nodeIds = all;
      return;
    }
    monitor.allocate(bytes(all.length));
    subset = labelled(source, given.get(Keys.RESULT_LABELS), monitor);
    nodeIds = new long[subset.size()];
    Arrays.setAll(nodeIds, index -> all[subset.node(index)]);
  }

  /** The nodes that have one of some labels. */
  static NodeSubset labelled(GraphSource graph, List<String> labels, Monitor monitor) {
    return NodeSubset.of(
        graph.nodeIds().length,
        node -> {
          monitor.checkCancelled();
          return labels.contains(Keys.ALL) || !Collections.disjoint(labels, graph.labels(node));
        });
  }

  /** The most heap that it holds, where it is not all nodes. */
  public static long bytes(long nodeCount) {
    return NodeSubset.bytes(nodeCount) + Long.BYTES * nodeCount;
  }

  /** The whole graph. */
  public GraphSource source() {
    return source;
  }

  /** These nodes, in the numbers of the whole graph. */
  public NodeSubset subset() {
    return subset;
  }

  @Override
  public long[] nodeIds() {
    return nodeIds;
  }

  @Override
  public @Nullable Node find(Transaction transaction, int node) {
    return source.find(transaction, subset.node(node));
  }
}
