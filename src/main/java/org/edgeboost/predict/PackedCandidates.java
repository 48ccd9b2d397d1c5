package org.edgeboost.predict;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.edgeboost.graph.Pair;

/**
 * Candidates of a few consecutive nodes, in runs of equal score. Each takes one int: the higher
 * node in the low bits, and above them the lower node, counted from the first of the pack.
 *
 * @param starts where each run starts, and then where the last one ends
 */
@SuppressWarnings("ArrayRecordComponent") // Packs are never compared.
record PackedCandidates(int firstNode, int nodeBits, int[] codes, int[] starts, double[] scores) {

  long bytes() {
    return 4L * codes.length + 12L * scores.length + 128;
  }

  int runCount() {
    return scores.length;
  }

  int size(int run) {
    return starts[run + 1] - starts[run];
  }

  double score(int run) {
    return scores[run];
  }

  /**
   * Tells a race of the candidates that arrive before a finite deadline, and reads no others.
   *
   * <p>Lay the candidates end to end, each as long as its score times the deadline. The next to
   * arrive lies an exponential distance on, and how far into it that reaches gives its time.
   */
  void race(double deadline, ContinuousSampler exponential, WeightedReservoir race) {
    int mask = (1 << nodeBits) - 1;
    double distance = exponential.sample();
    for (int run = 0; run < scores.length; run++) {
      double length = scores[run] * deadline;
      double perLength = 1 / length;
      int at = starts[run];
      int end = starts[run + 1];
      for (double skip = distance * perLength; skip < end - at; skip = distance * perLength) {
        int whole = (int) skip;
        int code = codes[at + whole];
        race.arrive(
            Pair.of(firstNode + (code >>> nodeBits), code & mask), (skip - whole) * deadline);
        at += whole + 1;
        distance = exponential.sample();
      }
      distance = Math.max(0, distance - (end - at) * length);
    }
  }
}
