package org.edgeboost.internal.problem;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;

/** Some of a graph's nodes, its <em>members</em>, which are indexed from 0 in rising order. */
public final class NodeSubset {
  private final int nodeCount;
  private final int size;

  /** Each member's node, and each node's index or -1. Both are empty where all are members. */
  private final int[] nodes;

  private final int[] indexes;

  private NodeSubset(int nodeCount, int size, int[] nodes) {
    this.nodeCount = nodeCount;
    this.size = size;
    this.nodes = nodes;
    indexes = new int[isAll() ? 0 : nodeCount];
    Arrays.fill(indexes, -1);
    for (int index = 0; index < nodes.length; index++) {
      indexes[nodes[index]] = index;
    }
  }

  /** All of so many nodes. It takes no heap to speak of. */
  public static NodeSubset all(int nodeCount) {
    return new NodeSubset(nodeCount, nodeCount, new int[0]);
  }

  /** Those of so many nodes that pass a test. */
  public static NodeSubset of(int nodeCount, IntPredicate isMember) {
    int[] nodes = IntStream.range(0, nodeCount).filter(isMember).toArray();
    return nodes.length == nodeCount
        ? all(nodeCount)
        : new NodeSubset(nodeCount, nodes.length, nodes);
  }

  /** The most heap that a subset of so many nodes holds. */
  public static long bytes(long nodeCount) {
    return 2L * Integer.BYTES * nodeCount;
  }

  /** Whether every node is a member, and so is its own index. */
  public boolean isAll() {
    return size == nodeCount;
  }

  /** The number of all nodes. */
  public int nodeCount() {
    return nodeCount;
  }

  /** The number of members. */
  public int size() {
    return size;
  }

  /** The member at an index. */
  public int node(int index) {
    return isAll() ? index : nodes[index];
  }

  /** A node's index, which is -1 where it is no member. */
  public int indexOf(int node) {
    return isAll() ? node : indexes[node];
  }

  /** Whether a node is a member. */
  public boolean contains(int node) {
    return indexOf(node) >= 0;
  }

  /** The same members, under the new numbers of a graph. */
  public NodeSubset renumbered(Renumbering renumbering) {
    return isAll() ? this : of(nodeCount, node -> contains(renumbering.original(node)));
  }

  /** The number of members in each community of a partition of all nodes. */
  public int[] sizes(Partition partition) {
    int[] sizes = new int[partition.communityCount()];
    for (int index = 0; index < size; index++) {
      sizes[partition.community(node(index))]++;
    }
    return sizes;
  }

  /** A partition of all nodes, and perhaps of further ones, as one of the members. */
  public Partition restrict(Partition partition) {
    return partition.nodeCount() == size
        ? partition
        : Partition.of(IntStream.range(0, size).map(i -> partition.community(node(i))).toArray());
  }

  /** The edges among the members. */
  public Graph induce(Graph graph, Monitor monitor) {
    return isAll()
        ? graph
        : RowFilter.apply(graph, nodes, (node, entry) -> indexes[graph.neighbor(entry)], monitor);
  }
}
