package org.edgeboost.predict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** How long k listed candidates take to arrive, from how many there are of each score. */
final class PackedDeadlines {
  /** Fewer than k arrive by a deadline with a chance of about e to the minus this, at most. */
  private static final double CERTAINTY = 50;

  /** A score's grade is its bits without these, which rounds it down by less than 1%. */
  private static final int DROPPED_BITS = 45;

  /** The heap of counting all grades. */
  static final long BYTES = 8L << (Long.SIZE - 1 - DROPPED_BITS);

  /** A deadline is at most this factor later than it need be. */
  private static final double SLACK = 1.002;

  /** The rounded scores that occur, rising. */
  private final double[] scores;

  private final long[] counts;
  private final long total;

  PackedDeadlines(List<PackedCandidates> packs, Monitor monitor) {
    long[] byGrade = new long[(int) (BYTES / Long.BYTES)];
    Pulse pulse = new Pulse(monitor);
    for (PackedCandidates pack : packs) {
      pulse.beat(CandidatePacker.CAPACITY);
      for (int run = 0; run < pack.runCount(); run++) {
        int grade = (int) (Double.doubleToRawLongBits(pack.score(run)) >>> DROPPED_BITS);
        byGrade[grade] += pack.size(run);
      }
    }
    int[] grades = IntStream.range(0, byGrade.length).filter(grade -> byGrade[grade] > 0).toArray();
    scores =
        Arrays.stream(grades)
            .mapToDouble(grade -> Double.longBitsToDouble((long) grade << DROPPED_BITS))
            .toArray();
    counts = Arrays.stream(grades).mapToLong(grade -> byGrade[grade]).toArray();
    total = Arrays.stream(counts).sum();
  }

  /** The number of candidates. */
  long total() {
    return total;
  }

  /** A finite time by which k have all but surely arrived. There must be that many. */
  double deadline(int k) {
    // By Chernoff's bound, a mean of x falls short of k with a chance below exp(-(x - k)^2 / 2x).
    double enough = k + CERTAINTY + Math.sqrt(CERTAINTY * (CERTAINTY + 2.0 * k));
    double early = 1 / (total * scores[scores.length - 1]);
    // By then every candidate is there.
    double late = (CERTAINTY + StrictMath.log((double) total)) / scores[0];
    while (late > early * SLACK) {
      double middle = Math.sqrt(early * late);
      if (expectedBy(middle) >= enough) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return late;
  }

  private double expectedBy(double time) {
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      sum -= counts[i] * StrictMath.expm1(-scores[i] * time);
    }
    return sum;
  }
}
