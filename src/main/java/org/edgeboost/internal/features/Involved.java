package org.edgeboost.internal.features;

import java.util.BitSet;
import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * The nodes that have an edge or a value, numbered in their order. Features are read on these
 * alone, so that other nodes change no count and no sample.
 */
final class Involved implements AutoCloseable {
  final Graph graph;
  private final int[] nodes;
  private final Monitor monitor;
  private final long bytes;

  Involved(Graph observed, List<FeatureProperty> properties, Monitor monitor) {
    int nodeCount = observed.nodeCount();
    BitSet involved = new BitSet(nodeCount);
    for (int node = 0; node < nodeCount; node++) {
      monitor.checkCancelled();
      int at = node;
      involved.set(
          node,
          observed.degree(node) > 0 || properties.stream().anyMatch(p -> p.valueOf(at) != null));
    }
    boolean all = involved.cardinality() == nodeCount;
    this.monitor = monitor;
    bytes = bytes(nodeCount, all ? 0 : observed.edgeCount());
    monitor.allocate(bytes);
    nodes = involved.stream().toArray();
    graph = NodeSubset.of(nodeCount, involved::get).induce(observed, monitor);
  }

  static long bytes(long nodeCount, long edgeCount) {
    return 4L * Integer.BYTES * nodeCount + Graph.bytes(nodeCount, edgeCount, true);
  }

  FeatureProperty restrict(FeatureProperty property) {
    return property.of(nodes.length, node -> nodes[node]);
  }

  FeatureSpace space(List<Embedding> embeddings) {
    return new FeatureSpace(embeddings, nodes.length, node -> nodes[node]);
  }

  @Override
  public void close() {
    monitor.release(bytes);
  }
}
