package org.edgeboost.graph;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.UnionFind;

/** An immutable division of the nodes 0 to N - 1 into communities 0 to B - 1, none empty. */
public final class Partition {
  /** The object and the headers of its two arrays. */
  private static final int HEADER_BYTES = 64;

  private final int[] communities;
  private final int[] sizes;

  private Partition(int[] communities, int communityCount) {
    this.communities = communities;
    this.sizes = new int[communityCount];
    for (int community : communities) {
      sizes[community]++;
    }
  }

  /** Groups the nodes that have equal labels, and numbers the groups by their lowest node. */
  public static Partition of(int... labels) {
    int[] communities = new int[labels.length];
    // Labels are nearly always node numbers, which an array maps faster than a hash table.
    int[] small = new int[labels.length];
    IntIntHashMap other = new IntIntHashMap();
    int count = 0;
    for (int node = 0; node < labels.length; node++) {
      int label = labels[node];
      if (label >= 0 && label < small.length) {
        if (small[label] == 0) {
          small[label] = ++count;
        }
        communities[node] = small[label] - 1;
      } else {
        if (!other.containsKey(label)) {
          other.put(label, count++);
        }
        communities[node] = other.get(label);
      }
    }
    return new Partition(communities, count);
  }

  /** The heap that a partition holds. */
  public static long bytes(long nodeCount, long communityCount) {
    long communities = Integer.BYTES * nodeCount;
    long sizes = Integer.BYTES * communityCount;
    return communities + sizes + HEADER_BYTES;
  }

  /** The connected components of a graph. */
  public static Partition components(Graph graph, Monitor monitor) {
    return of(new int[graph.nodeCount()]).connectedParts(graph, monitor);
  }

  /** Splits each community into the parts that its own edges connect. */
  public Partition connectedParts(Graph graph, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    // Joining sets takes the rows in the order of memory, where a walk would jump between them.
    int[] parent = new int[graph.nodeCount()];
    for (int node = 0; node < parent.length; node++) {
      pulse.beat(graph.degree(node));
      int root = node;
      parent[node] = node;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int neighbor = graph.neighbor(entry);
        if (neighbor < node && communities[neighbor] == communities[node]) {
          int other = UnionFind.root(parent, neighbor);
          parent[Math.max(root, other)] = Math.min(root, other);
          root = Math.min(root, other);
        }
      }
    }
    // A parent is below its child, and so has its label by then.
    int count = 0;
    for (int node = 0; node < parent.length; node++) {
      parent[node] = parent[node] == node ? count++ : parent[parent[node]];
    }
    return new Partition(parent, count);
  }

  /** N. */
  public int nodeCount() {
    return communities.length;
  }

  /** B. */
  public int communityCount() {
    return sizes.length;
  }

  /** The community of a node. */
  public int community(int node) {
    return communities[node];
  }

  /** The number of nodes in a community. */
  public int size(int community) {
    return sizes[community];
  }

  /** A copy of every node's community. */
  public int[] toArray() {
    return communities.clone();
  }

  /** The nodes of each community, ascending. */
  public Groups members() {
    return Groups.of(communities, sizes.length);
  }

  /** The same groups, numbered by falling size, and in their present order among equal sizes. */
  public Partition byFallingSize() {
    long[] order = new long[sizes.length];
    Arrays.setAll(order, community -> (long) -sizes[community] << 32 | community);
    Arrays.sort(order);
    int[] rank = new int[sizes.length];
    for (int i = 0; i < order.length; i++) {
      rank[(int) order[i]] = i;
    }
    int[] ranked = new int[communities.length];
    Arrays.setAll(ranked, node -> rank[communities[node]]);
    return new Partition(ranked, sizes.length);
  }

  /** The nodes, grouped as a partition of these communities groups those. */
  @Internal
  public Partition merged(Partition ofCommunities) {
    return of(Arrays.stream(communities).map(ofCommunities::community).toArray());
  }

  /** The same communities under the same numbers, with the nodes taken in the given order. */
  Partition permuted(int[] order) {
    int[] moved = new int[order.length];
    Arrays.setAll(moved, node -> communities[order[node]]);
    return new Partition(moved, sizes.length);
  }

  /** Equal where every node has the same community number. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Partition that && Arrays.equals(communities, that.communities);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(communities);
  }

  @Override
  public String toString() {
    return Arrays.toString(communities);
  }
}
