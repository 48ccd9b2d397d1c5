package org.edgeboost.internal.features;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * A few directions that keep most of what the rows of a matrix hold: those of its truncated
 * singular value decomposition, found by subspace iteration from a random start. With no rounds it
 * is a random projection. A round takes time linear in the matrix's entries and in its columns.
 */
final class Subspace {
  static final int LEAST_DIMENSION = 32;
  static final int MOST_DIMENSION = 128;

  /** More rounds would gain little, and wipe out what only a few rows share. */
  static final int ROUNDS = 2;

  /** A direction is dropped where the others explain all but this share of it. */
  private static final double DEPENDENT = 1e-10;

  /** Where each column of the matrix goes. */
  private final float[][] basis;

  private final int dimension;

  private Subspace(float[][] basis, int dimension) {
    this.basis = basis;
    this.dimension = dimension;
  }

  /** Fewer directions drop more noise, but more nodes hold more topics. */
  static int dimensionFor(long nodeCount) {
    return (int)
        Math.max(LEAST_DIMENSION, Math.min(MOST_DIMENSION, Math.sqrt((double) nodeCount) / 2));
  }

  /** Where the dimension is the number of columns, they stay as they are. */
  static Subspace of(
      SparseRows matrix, int columnCount, int dimension, int rounds, long seed, Monitor monitor) {
    float[][] basis = new float[columnCount][dimension];
    boolean reduces = dimension < columnCount;
    SplittableRandom random = new SplittableRandom(seed);
    Pulse pulse = new Pulse(monitor);
    for (int column = 0; column < columnCount; column++) {
      pulse.beat(dimension);
      for (int i = 0; i < dimension; i++) {
        basis[column][i] = reduces ? (random.nextBoolean() ? 1 : -1) : (i == column ? 1 : 0);
      }
    }
    Subspace subspace = new Subspace(basis, dimension);
    for (int round = 0; reduces && round < rounds; round++) {
      subspace = subspace.iterated(matrix, pulse);
    }
    return subspace;
  }

  /** The basis of one round, and that of the next. */
  static long bytes(long columnCount, int dimension) {
    long gramAndFactor = 2L * Double.BYTES * dimension * dimension;
    return 2 * Embedding.bytes(columnCount, dimension) + gramAndFactor;
  }

  /** Adds what one entry of a row contributes to its projection. */
  void add(int column, float value, float[] projection) {
    addScaled(projection, value, basis[column]);
  }

  void project(SparseRows matrix, int row, float[] projection) {
    Arrays.fill(projection, 0);
    for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
      add(matrix.columns.get(entry), matrix.values.get(entry), projection);
    }
  }

  static void addScaled(float[] sums, float factor, float[] values) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private Subspace iterated(SparseRows matrix, Pulse pulse) {
    float[][] next = new float[basis.length][dimension];
    float[] projection = new float[dimension];
    for (int row = 0; row < matrix.rowCount(); row++) {
      pulse.beat(dimension * (matrix.end(row) - matrix.start(row)));
      project(matrix, row, projection);
      for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
        addScaled(next[matrix.columns.get(entry)], matrix.values.get(entry), projection);
      }
    }
    double[][] factor = cholesky(gram(next, pulse));
    double[] solved = new double[dimension];
    for (float[] row : next) {
      pulse.beat(dimension * dimension);
      // Dividing by the Cholesky factor of their Gram matrix makes the directions orthonormal.
      for (int i = 0; i < dimension; i++) {
        solved[i] = factor[i][i] == 0 ? 0 : (row[i] - dot(factor[i], solved, i)) / factor[i][i];
        row[i] = (float) solved[i];
      }
    }
    return new Subspace(next, dimension);
  }

  private double[][] gram(float[][] rows, Pulse pulse) {
    double[][] gram = new double[dimension][dimension];
    for (float[] row : rows) {
      pulse.beat(dimension * dimension);
      for (int i = 0; i < dimension; i++) {
        for (int j = 0; j <= i; j++) {
          gram[i][j] += (double) row[i] * row[j];
        }
      }
    }
    return gram;
  }

  private double[][] cholesky(double[][] gram) {
    double[][] lower = new double[dimension][dimension];
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < i; j++) {
        lower[i][j] =
            lower[j][j] == 0 ? 0 : (gram[i][j] - dot(lower[i], lower[j], j)) / lower[j][j];
      }
      double rest = gram[i][i] - dot(lower[i], lower[i], i);
      lower[i][i] = rest > DEPENDENT * gram[i][i] ? Math.sqrt(rest) : 0;
    }
    return lower;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
