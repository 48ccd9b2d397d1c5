package org.edgeboost.internal.iteration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.edgeboost.graph.Partition;

/**
 * One imputed graph and its clusterings. Their outcomes are a pure function of this, the graph and
 * the {@link IterationSettings}, so it can be worked out anywhere and in any order.
 *
 * @param index decides the seed and the number of imputed edges
 * @param gammas the resolution of each clustering, which is empty for a detector that has none.
 *     There are several only where {@link ImputeAndDetect#shares}, and they do not rise.
 * @param constrained whether the detector obeys the decisions
 */
public record Iteration(int index, List<OptionalDouble> gammas, boolean constrained) {
  /** SplitMix64's step between the states of two successive numbers. */
  private static final long SEED_STRIDE = 0x9E3779B97F4A7C15L;

  /** Multiples of the golden section fill the unit interval evenly, however few are taken. */
  private static final double SHARE_STRIDE = 0.6180339887498949;

  /**
   * What a clustering found.
   *
   * @param converged false where a bound of the user's cut the detector short
   */
  public record Outcome(Partition partition, boolean converged) {}

  /** The generator whose seed is the number at this index in the sequence of the run's seed. */
  SplittableRandom random(long randomSeed) {
    return new SplittableRandom(new SplittableRandom(randomSeed + index * SEED_STRIDE).nextLong());
  }

  /** From 0 to below 1, and evenly spread over the indexes. */
  double evenShare() {
    return (0.5 + index * SHARE_STRIDE) % 1;
  }
}
