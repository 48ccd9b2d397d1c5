package org.edgeboost.predict;

import java.util.random.RandomGenerator;
import org.apache.commons.numbers.arrays.Selection;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * Draws k of a stream of scored pairs, in memory for little more than k. Each pair arrives after an
 * exponential time whose rate is its score, and the first k to arrive are distributed as k draws
 * without replacement (Efraimidis and Spirakis, "Weighted random sampling with a reservoir",
 * Information Processing Letters 97(5), 181, 2006). Takes time linear in the stream.
 */
final class WeightedReservoir implements WedgeProposals.Listener {
  private final int k;
  private final int capacity;
  private final ContinuousSampler exponential;
  private final long[] pairs;
  private final double[] times;
  private final double[] sorted;
  private int size;
  private double deadline = Double.POSITIVE_INFINITY;

  /** More room beyond k costs memory, and saves time where many more than k enter. */
  WeightedReservoir(int k, int room, RandomGenerator random, Workspace workspace, Monitor monitor) {
    this.k = k;
    this.exponential = ZigguratSampler.Exponential.of(random::nextLong);
    this.capacity = k + room + 1;
    this.pairs = workspace.longs(Slot.DRAWN_PAIRS, capacity);
    // The draw is over before a detector merges its first level, so the two share these arrays.
    this.times = workspace.doubles(Slot.ODD_LEVEL_WEIGHTS, capacity);
    this.sorted = workspace.doubles(Slot.EVEN_LEVEL_WEIGHTS, capacity);
  }

  static long bytes(long k) {
    long capacity = k + k / 2 + 1;
    long pairs = Long.BYTES * capacity;
    long timesAndSorted = 2L * Double.BYTES * capacity;
    return pairs + timesAndSorted;
  }

  /** Enters a pair whose score is above 0. */
  void enter(long pair, double score) {
    arrive(pair, exponential.sample() / score);
  }

  @Override
  public void arrive(long pair, double time) {
    if (time <= deadline) {
      pairs[size] = pair;
      times[size++] = time;
      if (size == capacity) {
        keepFirst();
      }
    }
  }

  boolean hasWinners() {
    return size >= k;
  }

  /** An array that starts with the k winners. */
  long[] winners() {
    keepFirst();
    return pairs;
  }

  private void keepFirst() {
    System.arraycopy(times, 0, sorted, 0, size);
    Selection.select(sorted, 0, size, k - 1);
    deadline = sorted[k - 1];
    int ties = 0;
    for (int i = 0; i < k; i++) {
      ties += sorted[i] == deadline ? 1 : 0;
    }
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (times[i] < deadline || (times[i] == deadline && ties-- > 0)) {
        pairs[kept] = pairs[i];
        times[kept++] = times[i];
      }
    }
    size = k;
  }
}
