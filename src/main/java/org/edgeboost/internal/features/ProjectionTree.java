package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * A random projection tree: halves the points again and again, each time by which of two random
 * ones they are nearer to. Near points tend to share a leaf. The halves are equal even where all
 * points are, so it takes N log N distances on any input.
 */
final class ProjectionTree {
  private final int[] order;
  private final int depth;

  ProjectionTree(FeatureSpace space, int leafSize, SplittableRandom random, Monitor monitor) {
    order = IntStream.range(0, space.pointCount()).toArray();
    ArraySampler.shuffle(random::nextLong, order);
    int levels = 0;
    while ((long) leafSize << levels < order.length) {
      levels++;
    }
    depth = levels;
    long[] keys = new long[order.length];
    Pulse pulse = new Pulse(monitor);
    for (int level = 0; level < depth; level++) {
      for (int part = 0; part < 1 << level; part++) {
        int from = bound(part, level);
        int to = bound(part + 1, level);
        int a = order[random.nextInt(from, to)];
        int b = order[random.nextInt(from, to)];
        for (int i = from; i < to; i++) {
          pulse.beat(Subspace.MOST_DIMENSION);
          float side = space.distance(order[i], a) - space.distance(order[i], b);
          keys[i] = ((long) sortable(side) << Integer.SIZE) | i;
        }
        sort(keys, from, to);
      }
    }
  }

  /** The heap of a finished tree. Building takes twice as much besides. */
  static long bytes(long pointCount) {
    return Integer.BYTES * pointCount;
  }

  private static int sortable(float value) {
    int bits = Float.floatToIntBits(value);
    return bits < 0 ? bits ^ Integer.MAX_VALUE : bits;
  }

  /** Equal keys keep their order, which began as a shuffle. */
  private void sort(long[] keys, int from, int to) {
    Arrays.sort(keys, from, to);
    for (int i = from; i < to; i++) {
      keys[i] = order[(int) keys[i]];
    }
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i];
    }
  }

  private int bound(int part, int level) {
    return (int) (((long) part * order.length) >> level);
  }

  int leafCount() {
    return 1 << depth;
  }

  /** The position of a leaf's first point, and so the end of the leaf before. */
  int start(int leaf) {
    return bound(leaf, depth);
  }

  int point(int position) {
    return order[position];
  }
}
