package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Turns a node's numbers into a row whose plain distance to others is that of a {@link Metric}. It
 * is fitted to a sample. Under a distance, far values are drawn in, so that an outlier does not
 * make the others look alike.
 */
final class Scale {
  /**
   * Amounts have a long tail where their upper decile is so many times their lower quartile. An
   * exponential distribution just reaches that.
   */
  private static final double LONG_TAIL = 8;

  private static final double FARTHEST = 1e100;

  final Metric metric;

  /** For each position, the amount above which only ratios count, or 0 without a long tail. */
  private final double[] knees;

  private final double[] medians;
  private final double[] spreads;

  /**
   * Fits the scale to some rows.
   *
   * @param amounts whether a long tail is to be looked for
   */
  Scale(Metric metric, List<double[]> sample, boolean amounts) {
    this.metric = metric;
    int length = metric == Metric.COSINE ? 0 : sample.get(0).length;
    knees = new double[length];
    medians = new double[length];
    spreads = new double[length];
    Arrays.setAll(knees, i -> amounts ? knee(column(sample, i)) : 0);
    if (metric == Metric.EUCLIDEAN) {
      Arrays.fill(knees, quantile(knees.clone(), 0.5));
    }
    for (int i = 0; i < length; i++) {
      int position = i;
      double[] values = column(sample, i);
      Arrays.setAll(values, row -> bent(values[row], position));
      medians[i] = quantile(values, 0.5);
      spreads[i] = spread(values);
    }
    if (metric == Metric.EUCLIDEAN) {
      double diagonal = Arrays.stream(spreads).reduce(0, StrictMath::hypot);
      Arrays.fill(spreads, Math.min(Double.MAX_VALUE, diagonal));
    }
    Arrays.setAll(spreads, i -> spreads[i] == 0 ? 1 : spreads[i]);
  }

  /** Null for zeros under the cosine, since they often stand in for a missing embedding. */
  float @Nullable [] row(double[] numbers) {
    if (metric == Metric.COSINE) {
      return direction(numbers);
    }
    double[] offsets = new double[numbers.length];
    double squares = 0;
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = ratio(bent(numbers[i], i) - medians[i], spreads[i]);
      squares += offsets[i] * offsets[i];
    }
    double radius = Math.sqrt(squares);
    double drawnIn = radius == 0 ? 1 : asinh(radius) / radius;
    float[] row = new float[numbers.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = (float) (metric == Metric.SCALED ? asinh(offsets[i]) : offsets[i] * drawnIn);
    }
    return row;
  }

  /** Changes the rows. */
  Embedding embedding(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    return metric == Metric.COSINE
        ? Embedding.ofAngles(rows, dimension, monitor)
        : Embedding.ofPositions(rows, dimension, monitor);
  }

  /** Of length 1, or null for zeros. */
  static float @Nullable [] direction(double[] numbers) {
    double largest = 0;
    for (double number : numbers) {
      largest = Math.abs(number) > largest ? Math.abs(number) : largest;
    }
    float[] row = new float[numbers.length];
    for (int i = 0; largest > 0 && i < row.length; i++) {
      row[i] = (float) (numbers[i] / largest);
    }
    return Embedding.normalize(row) ? row : null;
  }

  /** A quarter where it is not bent, so that no difference overflows. */
  private double bent(double value, int position) {
    return knees[position] == 0 ? value / 4 : asinh(ratio(value, knees[position]));
  }

  private static double knee(double[] values) {
    double[] sizes = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
    double low = quantile(sizes, 0.25);
    return quantile(sizes, 0.9) > LONG_TAIL * low ? low : 0;
  }

  /** The upper quartile of those that deviate from the median at all, since most may have it. */
  static double spread(double[] values) {
    double median = quantile(values, 0.5);
    return quantile(
        Arrays.stream(values).map(value -> Math.abs(value - median)).filter(d -> d > 0).toArray(),
        0.75);
  }

  /** 0 of no values. Sorts them. */
  static double quantile(double[] values, double share) {
    Arrays.sort(values);
    return values.length == 0 ? 0 : values[(int) (share * (values.length - 1))];
  }

  static double[] column(List<double[]> rows, int position) {
    return IntStream.range(0, rows.size()).mapToDouble(row -> rows.get(row)[position]).toArray();
  }

  private static double ratio(double value, double unit) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, value / unit));
  }

  /** Like the value near 0, and like its logarithm far from it. */
  private static double asinh(double value) {
    double size = Math.abs(value);
    return Math.copySign(StrictMath.log(size + Math.sqrt(size * size + 1)), value);
  }
}
