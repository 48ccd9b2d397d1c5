package org.edgeboost.internal.chance;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;

/**
 * A random simple graph with the degrees of another, whose weights are dealt out at random.
 *
 * <p>The modularity of such a graph depends on its degrees and hardly on its size. So of a large
 * graph only an even sample of the degrees is taken.
 */
public final class EdgeShuffle {
  /** A sample has at least this many nodes, and a graph of fewer than twice that is taken whole. */
  static final int SAMPLED_NODES = 1 << 14;

  /** A graph with a larger share of its edge ends at hubs is taken whole. */
  private static final double MOST_AT_HUBS = 0.1;

  /** Each round tries to swap every edge with another. A dense graph refuses many swaps. */
  private static final int ROUNDS = 4;

  private final LongArrayList edges = new LongArrayList();
  private final LongHashSet present = new LongHashSet();
  private final RandomGenerator random;
  private final Pulse pulse;

  private EdgeShuffle(RandomGenerator random, Monitor monitor) {
    this.random = random;
    this.pulse = new Pulse(monitor);
  }

  /** The most heap that shuffling takes, its result included. */
  static long bytes(long nodeCount, long edgeCount, boolean weighted) {
    long list = 2L * Long.BYTES * edgeCount;
    long hashSet = 4L * Long.BYTES * edgeCount;
    return list + hashSet + GraphBuilder.peakBytes(nodeCount, edgeCount, weighted);
  }

  public static Graph of(Graph graph, RandomGenerator random, Monitor monitor) {
    EdgeShuffle shuffle = new EdgeShuffle(random, monitor);
    int stride = stride(graph);
    if (stride == 1) {
      shuffle.swapEnds(graph);
    } else {
      shuffle.matchEnds(graph, stride);
    }
    GraphBuilder shuffled =
        new GraphBuilder(graph.nodeCount() / stride, graph.isWeighted(), monitor);
    shuffled.reserve(shuffle.edges.size());
    for (int i = 0; i < shuffle.edges.size(); i++) {
      long edge = shuffle.edges.get(i);
      shuffle.pulse.beat(1);
      double weight = graph.weight(random.nextInt(2 * graph.edgeCount()));
      shuffled.addEdge(Pair.low(edge), Pair.high(edge), weight);
    }
    return shuffled.build();
  }

  /** A sample takes one node in so many. It has too few nodes for a hub to keep its degree. */
  private static int stride(Graph graph) {
    int stride = Math.max(1, graph.nodeCount() / SAMPLED_NODES);
    double ends = 2.0 * graph.edgeCount();
    double hubDegree = Math.sqrt(ends / stride);
    long atHubs =
        IntStream.range(0, graph.nodeCount())
            .mapToLong(graph::degree)
            .filter(degree -> degree > hubDegree)
            .sum();
    return atHubs > MOST_AT_HUBS * ends ? 1 : stride;
  }

  /** Turns a - b and c - d into a - d and c - b, wherever that makes no loop or parallel edge. */
  private void swapEnds(Graph graph) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        add(node, graph.neighbor(entry));
      }
    }
    for (long step = 0; step < (long) ROUNDS * edges.size(); step++) {
      pulse.beat(16);
      swap((int) (step % edges.size()), random.nextInt(edges.size()));
    }
  }

  private void swap(int first, int second) {
    int a = Pair.low(edges.get(first));
    int b = Pair.high(edges.get(first));
    boolean reversed = random.nextBoolean();
    int c = reversed ? Pair.high(edges.get(second)) : Pair.low(edges.get(second));
    int d = reversed ? Pair.low(edges.get(second)) : Pair.high(edges.get(second));
    if (a != d && c != b && !present.contains(Pair.of(a, d)) && !present.contains(Pair.of(c, b))) {
      present.remove(edges.set(first, Pair.of(a, d)));
      present.remove(edges.set(second, Pair.of(c, b)));
      present.add(Pair.of(a, d));
      present.add(Pair.of(c, b));
    }
  }

  /** Pairs the edge ends of every so many nodes, by degree, and drops the few that collide. */
  private void matchEnds(Graph graph, int stride) {
    int[] degrees = new int[graph.nodeCount()];
    Arrays.setAll(degrees, graph::degree);
    Groups byDegree = Groups.of(degrees, degrees.length);
    int[] sampled = new int[degrees.length / stride];
    Arrays.setAll(sampled, node -> degrees[byDegree.item(node * stride + stride / 2)]);
    int[] ends = new int[Arrays.stream(sampled).sum()];
    for (int node = 0, at = 0; node < sampled.length; at += sampled[node++]) {
      Arrays.fill(ends, at, at + sampled[node], node);
    }
    ArraySampler.shuffle(random::nextLong, ends);
    for (int i = 0; i + 1 < ends.length; i += 2) {
      pulse.beat(4);
      add(ends[i], ends[i + 1]);
    }
  }

  private void add(int u, int v) {
    if (u != v && present.add(Pair.of(u, v))) {
      edges.add(Pair.of(u, v));
    }
  }
}
