package org.edgeboost.bench.accuracy;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Groups;

/** Ways to lose edges that are not random. Each keeps as many as random loss of that share. */
final class Loss {
  private Loss() {}

  /**
   * A breadth-first crawl, which sees every edge of a node that it visits, until it has enough. It
   * starts at an end of the first edge, and where it runs dry, of the first that it has not seen.
   * Edges are in random order, so those are random starts.
   */
  static Network byCrawl(Network network, double share) {
    int wanted = network.withMissing(share).edgeCount();
    int[] ends = new int[2 * network.edgeCount()];
    Arrays.setAll(ends, end -> end % 2 == 0 ? network.source(end / 2) : network.target(end / 2));
    Groups endsAt = Groups.of(ends, network.nodeCount());
    IntArrayList kept = new IntArrayList();
    BitSet seen = new BitSet();
    BitSet visited = new BitSet();
    IntArrayDeque queue = new IntArrayDeque();
    while (kept.size() < wanted) {
      int node = queue.isEmpty() ? network.source(seen.nextClearBit(0)) : queue.removeFirst();
      if (visited.get(node)) {
        continue;
      }
      visited.set(node);
      for (int at = endsAt.start(node); at < endsAt.end(node) && kept.size() < wanted; at++) {
        int end = endsAt.item(at);
        if (!seen.get(end / 2)) {
          seen.set(end / 2);
          kept.add(end / 2);
          queue.addLast(ends[end ^ 1]);
        }
      }
    }
    return network.withEdges(kept.toArray());
  }

  /**
   * A cap on each node's edges, so that hubs lose most. An edge is kept if both ends are under the
   * cap, which rises from 1 until enough are.
   */
  static Network byCap(Network network, double share) {
    int wanted = network.withMissing(share).edgeCount();
    IntArrayList kept = new IntArrayList();
    BitSet taken = new BitSet();
    int[] degrees = new int[network.nodeCount()];
    for (int cap = 1; kept.size() < wanted; cap++) {
      for (int edge = 0; edge < network.edgeCount() && kept.size() < wanted; edge++) {
        int u = network.source(edge);
        int v = network.target(edge);
        if (!taken.get(edge) && degrees[u] < cap && degrees[v] < cap) {
          taken.set(edge);
          kept.add(edge);
          degrees[u]++;
          degrees[v]++;
        }
      }
    }
    return network.withEdges(kept.toArray());
  }
}
