package org.edgeboost.internal.method;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.SizeLimits;
import org.edgeboost.internal.runtime.TopKHeap;

/**
 * Links the nodes that point to the same nodes, or are pointed to by the same: the
 * degree-discounted symmetrisation of Satuluri and Parthasarathy (2011). A shared neighbour counts
 * one over its degree on that side, and the sum is divided by the roots of the two ends' degrees.
 */
final class CoCitation {
  private static final int LINKS_EACH = 15;

  /** A node meets at most so many others at a hub, which counts for little anyway. */
  private static final int HUB_REACH = 128;

  /** The arcs at each node, and the node at the other end of each arc. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Side(Groups arcs, int[] farEnds) {
    int neighbor(int position) {
      return farEnds[arcs.item(position)];
    }
  }

  private final double[] scores;
  private final int[] met;
  private final TopKHeap best;
  private final Pulse pulse;
  private int count;

  private CoCitation(int nodeCount, TopKHeap best, Monitor monitor) {
    this.scores = new double[nodeCount];
    this.met = new int[nodeCount];
    this.best = best;
    this.pulse = new Pulse(monitor);
  }

  static long mostLinks(long nodeCount) {
    return Math.min(LINKS_EACH * nodeCount, nodeCount * (nodeCount - 1) / 2);
  }

  static long workingBytes(long nodeCount, long arcCount, int threads) {
    long sides = (Long.BYTES + 4L * Integer.BYTES) * arcCount + 2L * Integer.BYTES * nodeCount;
    long chosenAndScratch =
        (long) (LINKS_EACH + threads) * (Integer.BYTES + Double.BYTES) * nodeCount;
    return sides
        + chosenAndScratch
        + GraphBuilder.peakBytes(nodeCount, LINKS_EACH * nodeCount, true);
  }

  /** Each node's best few, from distinct arcs in ascending order. */
  static Graph links(int nodeCount, long[] arcs, Workers workers) {
    SizeLimits.checkImputed((long) LINKS_EACH * nodeCount);
    int[] sources = Arrays.stream(arcs).mapToInt(Pair::low).toArray();
    int[] targets = Arrays.stream(arcs).mapToInt(Pair::high).toArray();
    Side out = new Side(Groups.of(sources, nodeCount), targets);
    Side in = new Side(Groups.of(targets, nodeCount), sources);
    int[] others = new int[LINKS_EACH * nodeCount];
    double[] weights = new double[others.length];
    workers.forEach(
        nodeCount,
        () -> new CoCitation(nodeCount, new TopKHeap(others, weights), workers),
        (own, node) -> {
          own.meet(node, out, in);
          own.meet(node, in, out);
          own.keepBest(node);
        });
    GraphBuilder links =
        new GraphBuilder(nodeCount, true, Workers.uncharged(workers)).reserve(others.length);
    for (int i = 0; i < others.length; i++) {
      // The root keeps two nodes with one rare neighbour from outweighing all else.
      links.addEdge(i / LINKS_EACH, others[i], Math.sqrt(weights[i]));
    }
    return links.build();
  }

  private void meet(int node, Side forth, Side back) {
    for (int i = forth.arcs.start(node); i < forth.arcs.end(node); i++) {
      int shared = forth.neighbor(i);
      int degree = back.arcs.size(shared);
      // Each node takes its own stretch of a hub's arcs.
      int first = degree <= HUB_REACH ? 0 : Math.floorMod(BitMixer.mix32(node), degree);
      pulse.beat(Math.min(degree, HUB_REACH));
      for (int step = 0; step < Math.min(degree, HUB_REACH); step++) {
        int other = back.neighbor(back.arcs.start(shared) + (first + step) % degree);
        if (other != node) {
          if (scores[other] == 0) {
            met[count++] = other;
          }
          scores[other] +=
              1 / (degree * Math.sqrt((double) forth.arcs.size(node) * forth.arcs.size(other)));
        }
      }
    }
  }

  private void keepBest(int node) {
    best.begin(node * LINKS_EACH, LINKS_EACH);
    for (; count > 0; count--) {
      best.offer(met[count - 1], scores[met[count - 1]]);
      scores[met[count - 1]] = 0;
    }
  }
}
