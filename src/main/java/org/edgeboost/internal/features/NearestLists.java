package org.edgeboost.internal.features;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import org.edgeboost.graph.Pair;

/**
 * Each point's k nearest so far, nearest first. A list does not depend on the order of the offers.
 * Threads may work on different points at once.
 */
final class NearestLists {
  static final int NONE = -1;

  final int k;
  private final int[] others;
  private final float[] distances;

  NearestLists(int pointCount, int k) {
    this.k = k;
    others = new int[Math.multiplyExact(pointCount, k)];
    distances = new float[others.length];
    Arrays.fill(others, NONE);
    Arrays.fill(distances, Float.POSITIVE_INFINITY);
  }

  static long bytes(long pointCount, int k) {
    return (Integer.BYTES + Float.BYTES) * pointCount * k;
  }

  /** {@link #NONE} where so many are not known. */
  int other(int point, int rank) {
    return others[point * k + rank];
  }

  float distance(int point, int rank) {
    return distances[point * k + rank];
  }

  /** All lists, one after another. */
  int[] snapshot() {
    return others.clone();
  }

  void offer(int point, int other, float distance) {
    int from = point * k;
    int at = from + k;
    while (at > from && precedes(point, other, distance, at - 1)) {
      at--;
    }
    // A point that is listed already has its place just before this one.
    if (at < from + k && (at == from || others[at - 1] != other)) {
      System.arraycopy(others, at, others, at + 1, from + k - at - 1);
      System.arraycopy(distances, at, distances, at + 1, from + k - at - 1);
      others[at] = other;
      distances[at] = distance;
    }
  }

  /** Ties go by a hash of the pair, or all nodes of a category would choose the same few. */
  private boolean precedes(int point, int other, float distance, int slot) {
    return distance < distances[slot]
        || (distance == distances[slot]
            && BitMixer.mix64(Pair.of(point, other))
                < BitMixer.mix64(Pair.of(point, others[slot])));
  }
}
