package org.edgeboost.graph;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;

/**
 * Sums the weights of one node's parallel edges. Rounding makes a sum depend on the order of its
 * terms, and a graph must not depend on the order of its edges, so each sum runs from the lightest.
 */
final class ParallelEdgeSums {
  /** Three lists of 8 bytes each, which grow by half. */
  private static final int BYTES_EACH = 36;

  private static final int ANNOUNCED_AT_ONCE = 1 << 12;

  private final LongArrayList entryAndIndex = new LongArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final DoubleArrayList terms = new DoubleArrayList();
  private final Monitor monitor;
  private long announced;

  ParallelEdgeSums(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Notes a further weight for an entry that has its first already. */
  void add(int entry, double weight) {
    if (weights.size() == announced) {
      monitor.allocate((long) BYTES_EACH * ANNOUNCED_AT_ONCE);
      announced += ANNOUNCED_AT_ONCE;
    }
    entryAndIndex.add((long) entry << 32 | weights.size());
    weights.add(weight);
  }

  /** Adds the noted weights to their entries, and forgets them. */
  void addTo(double[] sums) {
    long[] noted = entryAndIndex.buffer;
    int count = entryAndIndex.size();
    Arrays.sort(noted, 0, count);
    int i = 0;
    while (i < count) {
      int entry = (int) (noted[i] >>> 32);
      terms.elementsCount = 0;
      terms.add(sums[entry]);
      for (; i < count && noted[i] >>> 32 == entry; i++) {
        terms.add(weights.get((int) noted[i]));
      }
      sums[entry] = sumOfTerms();
    }
    entryAndIndex.elementsCount = 0;
    weights.elementsCount = 0;
  }

  /** Gives back what was announced. */
  void release() {
    monitor.release(BYTES_EACH * announced);
  }

  private double sumOfTerms() {
    Arrays.sort(terms.buffer, 0, terms.size());
    double sum = 0;
    for (int i = 0; i < terms.size(); i++) {
      sum += terms.get(i);
    }
    if (Double.isInfinite(sum)) {
      throw new IllegalArgumentException(
          "The weights of parallel relationships add up to more than 1.8e308, the largest number."
              + " Divide all weights by a constant, which does not change the result.");
    }
    return sum;
  }
}
