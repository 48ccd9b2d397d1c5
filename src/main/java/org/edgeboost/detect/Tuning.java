package org.edgeboost.detect;

import java.util.OptionalDouble;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.Bounds;

/**
 * What a user can set for each run of a detector.
 *
 * @param gamma the resolution; empty for the detector's own default
 * @param maxLevels the most levels, each of which moves nodes and then merges communities
 * @param maxIterations the most sweeps over the nodes of one level
 * @param tolerance a level ends once a sweep gains less than this share of the total weight
 */
public record Tuning(OptionalDouble gamma, int maxLevels, int maxIterations, double tolerance) {
  /** The detector's own resolution, and no bounds. */
  public static final Tuning DEFAULT =
      new Tuning(OptionalDouble.empty(), Integer.MAX_VALUE, Integer.MAX_VALUE, 0);

  /** The parts of a tuning. */
  public enum Key {
    GAMMA,
    MAX_LEVELS,
    MAX_ITERATIONS,
    TOLERANCE
  }

  /** Refuses a value that is out of range. */
  public Tuning {
    if (gamma.isPresent() && !(Double.isFinite(gamma.getAsDouble()) && gamma.getAsDouble() > 0)) {
      throw new IllegalArgumentException(
          "`gamma` must be a finite number above 0, not " + gamma.getAsDouble() + ".");
    }
    if (maxLevels < 1 || maxIterations < 1) {
      throw new IllegalArgumentException("`maxLevels` and `maxIterations` must be 1 or more.");
    }
    if (!(Double.isFinite(tolerance) && tolerance >= 0)) {
      throw new IllegalArgumentException(
          "`tolerance` must be a finite number of 0 or more, not " + tolerance + ".");
    }
  }

  /** The bounds alone. */
  @Internal
  public Bounds bounds() {
    return new Bounds(maxLevels, maxIterations, tolerance);
  }

  /** This tuning at another resolution. */
  public Tuning withGamma(double resolution) {
    return new Tuning(OptionalDouble.of(resolution), maxLevels, maxIterations, tolerance);
  }
}
