package org.edgeboost.internal.survey;

import java.util.Arrays;

/** The resolutions of an ensemble, each with its share of the iterations. */
public final class Scale {
  /** Multiples of the square root of 2 fill the unit interval evenly, however few are taken. */
  private static final double STRIDE = 0.41421356237309515;

  private final double[] resolutions;
  private final double[] weights;
  private final double totalWeight;

  /** The resolutions rise, and some weight is above 0. */
  Scale(double[] resolutions, double[] weights) {
    this.resolutions = resolutions;
    this.weights = weights;
    this.totalWeight = Arrays.stream(weights).sum();
  }

  /** One resolution for all iterations. */
  public static Scale fixed(double resolution) {
    return new Scale(new double[] {resolution}, new double[] {1});
  }

  /**
   * The resolution of an iteration. The first has the middle one, and any number of iterations from
   * there have about the right shares, so an ensemble can stop early.
   */
  public double resolution(int iteration) {
    double left = (0.5 + iteration * STRIDE) % 1 * totalWeight;
    int chosen = 0;
    for (int i = 0; i < weights.length && left >= 0; i++) {
      chosen = weights[i] > 0 ? i : chosen;
      left -= weights[i];
    }
    return resolutions[chosen];
  }

  /** The geometric mean over the first iterations. */
  public double mean(int iterations) {
    double first = resolution(0);
    double sum = 0;
    for (int iteration = 0; iteration < iterations; iteration++) {
      sum += StrictMath.log(resolution(iteration) / first);
    }
    return first * StrictMath.exp(sum / iterations);
  }
}
