package org.edgeboost.bench.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Embeddings as a user would make them from tags: tf-idf, cut down to 64 numbers by a truncated
 * singular value decomposition. It shares no code with the plugin, whose input it makes.
 */
public final class TagVectors {
  private static final int LENGTH = 64;
  private static final int ROUNDS = 10;

  private final int[][] columns;
  private final double[][] values;
  private final int columnCount;

  private TagVectors(List<List<String>> tags) {
    Map<String, Integer> numbers = new HashMap<>();
    columns =
        tags.stream()
            .map(
                own ->
                    own.stream()
                        .mapToInt(tag -> numbers.computeIfAbsent(tag, none -> numbers.size()))
                        .toArray())
            .toArray(int[][]::new);
    columnCount = numbers.size();
    int[] counts = new int[columnCount];
    Arrays.stream(columns).flatMapToInt(Arrays::stream).forEach(column -> counts[column]++);
    values =
        Arrays.stream(columns)
            .map(
                row ->
                    Arrays.stream(row)
                        .mapToDouble(c -> 1 + Math.log((1.0 + tags.size()) / (1 + counts[c])))
                        .toArray())
            .map(TagVectors::normalized)
            .toArray(double[][]::new);
  }

  /** A vector for each node, of zeros where it has no tag. */
  public static List<double[]> of(List<List<String>> tags) {
    TagVectors matrix = new TagVectors(tags);
    SplittableRandom random = new SplittableRandom(1);
    double[][] basis = new double[LENGTH][];
    Arrays.setAll(basis, i -> random.doubles(matrix.columnCount, -1, 1).toArray());
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < LENGTH; i++) {
        double[] next = matrix.transposedTimes(matrix.times(basis[i]));
        for (int j = 0; j < i; j++) {
          double[] earlier = basis[j];
          double along = dot(next, earlier);
          Arrays.setAll(next, c -> next[c] - along * earlier[c]);
        }
        basis[i] = normalized(next);
      }
    }
    List<double[]> coordinates = Arrays.stream(basis).map(matrix::times).toList();
    return IntStream.range(0, tags.size())
        .mapToObj(node -> coordinates.stream().mapToDouble(all -> all[node]).toArray())
        .toList();
  }

  private double[] times(double[] vector) {
    double[] product = new double[columns.length];
    for (int row = 0; row < columns.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        product[row] += values[row][i] * vector[columns[row][i]];
      }
    }
    return product;
  }

  private double[] transposedTimes(double[] vector) {
    double[] product = new double[columnCount];
    for (int row = 0; row < columns.length; row++) {
      for (int i = 0; i < columns[row].length; i++) {
        product[columns[row][i]] += values[row][i] * vector[row];
      }
    }
    return product;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static double[] normalized(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    return Arrays.stream(vector).map(value -> length == 0 ? 0 : value / length).toArray();
  }
}
