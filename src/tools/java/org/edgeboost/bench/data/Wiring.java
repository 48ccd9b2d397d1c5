package org.edgeboost.bench.data;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Pair;

/** The configuration model: random distinct edges that give nodes their degrees, or nearly. */
final class Wiring {
  private static final int TRIES = 60;

  private final IntUnaryOperator side;
  private final LongArrayList edges;
  private final LongHashSet present;

  private Wiring(int edgeCount, IntUnaryOperator side) {
    this.side = side;
    this.edges = new LongArrayList(edgeCount);
    this.present = new LongHashSet(edgeCount);
  }

  /** Edges among {@code nodes}, none of which has both ends on the same {@code side}. */
  static long[] of(
      int[] nodes, int[] degrees, IntUnaryOperator side, UniformRandomProvider random) {
    IntArrayList list = new IntArrayList();
    for (int node : nodes) {
      for (int i = 0; i < degrees[node]; i++) {
        list.add(node);
      }
    }
    int[] stubs = ArraySampler.shuffle(random, list.toArray());
    Wiring wiring = new Wiring(stubs.length / 2, side);
    IntArrayList refused = new IntArrayList();
    for (int i = 0; i + 1 < stubs.length; i += 2) {
      if (wiring.allows(stubs[i], stubs[i + 1])) {
        wiring.add(stubs[i], stubs[i + 1]);
      } else {
        refused.add(stubs[i], stubs[i + 1]);
      }
    }
    for (int i = 0; i < refused.size() && !wiring.edges.isEmpty(); i += 2) {
      wiring.swapIn(refused.get(i), refused.get(i + 1), random);
    }
    return wiring.edges.toArray();
  }

  /** Replaces a random edge (x, y) with (u, x) and (v, y). */
  private void swapIn(int u, int v, UniformRandomProvider random) {
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int index = random.nextInt(edges.size());
      long edge = edges.get(index);
      boolean flip = random.nextBoolean();
      int x = flip ? Pair.low(edge) : Pair.high(edge);
      int y = flip ? Pair.high(edge) : Pair.low(edge);
      if (allows(u, x) && allows(v, y)) {
        present.remove(edge);
        present.add(Pair.of(u, x));
        edges.set(index, Pair.of(u, x));
        add(v, y);
        return;
      }
    }
  }

  private boolean allows(int u, int v) {
    return side.applyAsInt(u) != side.applyAsInt(v) && !present.contains(Pair.of(u, v));
  }

  private void add(int u, int v) {
    present.add(Pair.of(u, v));
    edges.add(Pair.of(u, v));
  }
}
