package org.edgeboost.internal.links;

import java.util.List;
import org.edgeboost.graph.Monitor;

/** Fits log-odds that are linear in some numbers, by Newton's method. */
final class LogisticRegression {
  /** A faint pull towards 0, which settles numbers that repeat each other or never vary. */
  private static final double RIDGE = 1;

  private static final int MOST_STEPS = 50;

  /** It stops where a step gains less log-likelihood than this. */
  private static final double TOLERANCE = 0.1;

  /**
   * One observation.
   *
   * @param numbers of which the first is always 1
   * @param weight how many like it the example stands for
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Example(double[] numbers, boolean positive, double weight) {}

  private LogisticRegression() {}

  /** The coefficients. There must be examples of both outcomes. */
  static double[] fit(List<Example> examples, Monitor monitor) {
    double[] best = new double[examples.get(0).numbers.length];
    best[0] = Math.log(weight(examples, true) / weight(examples, false));
    double loss = loss(examples, best);
    double gain = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS && gain > TOLERANCE; step++) {
      double[] direction = direction(examples, best);
      gain = 0;
      // Far from the optimum a whole step can overshoot.
      for (double length = 1; gain == 0 && length > 1e-6; length /= 2) {
        monitor.checkCancelled();
        double[] next = best.clone();
        for (int i = 0; i < next.length; i++) {
          next[i] += length * direction[i];
        }
        double reached = loss(examples, next);
        if (reached < loss) {
          gain = loss - reached;
          loss = reached;
          best = next;
        }
      }
    }
    return best;
  }

  /** How many observations the examples of one outcome stand for. */
  static double weight(List<Example> examples, boolean positive) {
    return examples.stream().filter(e -> e.positive == positive).mapToDouble(e -> e.weight).sum();
  }

  static double logOdds(double[] coefficients, double[] numbers) {
    double sum = 0;
    for (int i = 0; i < numbers.length; i++) {
      sum += coefficients[i] * numbers[i];
    }
    return sum;
  }

  private static double loss(List<Example> examples, double[] coefficients) {
    double sum = 0;
    for (int i = 1; i < coefficients.length; i++) {
      sum += RIDGE * coefficients[i] * coefficients[i] / 2;
    }
    for (Example example : examples) {
      double wrong = logOdds(coefficients, example.numbers) * (example.positive ? -1 : 1);
      sum += example.weight * (Math.max(0, wrong) + Math.log(1 + Math.exp(-Math.abs(wrong))));
    }
    return sum;
  }

  private static double[] direction(List<Example> examples, double[] coefficients) {
    int width = coefficients.length;
    double[] gradient = new double[width];
    double[][] hessian = new double[width][width];
    for (int i = 1; i < width; i++) {
      gradient[i] = -RIDGE * coefficients[i];
      hessian[i][i] = RIDGE;
    }
    for (Example example : examples) {
      double[] numbers = example.numbers;
      double chance = 1 / (1 + Math.exp(-logOdds(coefficients, numbers)));
      double error = example.weight * ((example.positive ? 1 : 0) - chance);
      double variance = example.weight * chance * (1 - chance);
      for (int i = 0; i < width; i++) {
        gradient[i] += error * numbers[i];
        double[] row = hessian[i];
        double factor = variance * numbers[i];
        for (int j = i; j < width; j++) {
          row[j] += factor * numbers[j];
        }
      }
    }
    return solve(hessian, gradient);
  }

  /** Eliminates in place. The matrix is positive definite, and is given by its upper half. */
  private static double[] solve(double[][] matrix, double[] right) {
    for (int pivot = 0; pivot < right.length; pivot++) {
      for (int row = pivot + 1; row < right.length; row++) {
        double factor = matrix[pivot][row] / matrix[pivot][pivot];
        right[row] -= factor * right[pivot];
        for (int column = row; column < right.length; column++) {
          matrix[row][column] -= factor * matrix[pivot][column];
        }
      }
    }
    for (int row = right.length - 1; row >= 0; row--) {
      for (int column = row + 1; column < right.length; column++) {
        right[row] -= matrix[row][column] * right[column];
      }
      right[row] /= matrix[row][row];
    }
    return right;
  }
}
