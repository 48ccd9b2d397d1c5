package org.edgeboost.predict;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;

/**
 * Draws from a list of all candidates with any scores: scarce ones, or a plugged-in predictor's.
 */
final class ListSampler implements Sampler {
  private final long[] pairs;
  private final double[] scores;
  private final int drawable;

  /** Lists and scores the candidates. Announces what the list holds, which is {@link #bytes}. */
  ListSampler(Candidates candidates, Workers workers) {
    int[] starts = starts(candidates, workers);
    int nodeCount = starts.length - 1;
    workers.allocate(bytes(starts[nodeCount]));
    long[] listed = new long[starts[nodeCount]];
    double[] scored = new double[listed.length];
    workers.forEach(
        nodeCount,
        () -> candidates.newScan(workers),
        (scan, node) -> {
          for (int i = scan.findAbove(node) - 1; i >= 0; i--) {
            listed[starts[node] + i] = Pair.of(node, scan.other(i));
            scored[starts[node] + i] = scan.score(i);
          }
        });
    double highest = Arrays.stream(scored).max().orElse(0);
    int kept = 0;
    for (int i = 0; i < scored.length; i++) {
      if (scored[i] > 0) {
        listed[kept] = listed[i];
        // In units of the highest, so that no time in the race overflows.
        scored[kept++] = Math.max(scored[i] / highest, 1e-300);
      }
    }
    this.pairs = listed;
    this.scores = scored;
    this.drawable = kept;
  }

  static long bytes(long candidateCount) {
    return 16 * candidateCount;
  }

  private static int[] starts(Candidates candidates, Workers workers) {
    int[] starts = new int[candidates.graph.nodeCount() + 1];
    CandidateScan scan = candidates.newScan(workers);
    long count = 0;
    long checked = 1 << 20;
    for (int node = 0; node + 1 < starts.length; node++) {
      count += scan.findAbove(node);
      if (count > Graph.MAX_SIZE) {
        throw new IllegalArgumentException(
            "The link predictor '%s' must list its candidates, and this graph has more than %d."
                    .formatted(candidates.predictor.name(), Graph.MAX_SIZE)
                + " Use a built-in `linkPredictor`, which needs no list.");
      }
      if (count > checked) {
        // A list that cannot fit is refused now, not after billions of steps of counting.
        workers.allocate(bytes(count));
        workers.release(bytes(count));
        checked = 2 * count;
      }
      starts[node + 1] = (int) count;
    }
    return starts;
  }

  /** The number of candidates, whatever they score. */
  int listed() {
    return pairs.length;
  }

  /** The number of candidates that score above 0. */
  int drawable() {
    return drawable;
  }

  @Override
  public long[] draw(int k, RandomGenerator random, Workspace workspace, Monitor monitor) {
    WeightedReservoir race = new WeightedReservoir(k, k / 2, random, workspace, monitor);
    Pulse pulse = new Pulse(monitor);
    for (int i = 0; i < drawable; i++) {
      pulse.beat(1);
      race.enter(pairs[i], scores[i]);
    }
    return race.winners();
  }
}
