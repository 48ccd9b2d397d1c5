package org.edgeboost.internal.features;

import com.carrotsearch.hppc.BitMixer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.jspecify.annotations.Nullable;

/** One property as a short vector for each node that has it. */
final class Embedding {
  private static final int ROW_OVERHEAD = 28;

  /** See {@link #areFew}. */
  private static final double FEW_DIRECTIONS = 0.5;

  private static final int SAMPLED_DIRECTIONS = 128;

  private final float[] @Nullable [] rows;
  final int dimension;

  /** Whether only directions count, as they do in many dimensions. */
  private final boolean directional;

  /** One over the mean squared distance of two nodes, and 0 where all are alike. */
  private final float scale;

  /** How many nodes have a value. */
  private final int holders;

  private Embedding(
      float[] @Nullable [] rows, int dimension, boolean directional, Monitor monitor) {
    this.rows = rows;
    this.dimension = dimension;
    this.directional = directional;
    double[] mean = mean(rows, dimension, monitor);
    double variance = 0;
    int count = 0;
    Pulse pulse = new Pulse(monitor);
    for (float[] row : rows) {
      pulse.beat(dimension);
      count += row == null ? 0 : 1;
      for (int i = 0; row != null && i < dimension; i++) {
        variance += (row[i] - mean[i]) * (row[i] - mean[i]);
      }
    }
    holders = count;
    scale = variance <= 1e-9 * count ? 0 : (float) (count / (2 * variance));
  }

  /** Rows whose Euclidean distance counts. */
  static Embedding ofPositions(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    return new Embedding(rows, dimension, false, monitor);
  }

  /**
   * As {@link #ofDirections}, unless the rows differ in only a few dimensions. There, how far a row
   * is from the mean says as much as which way, as for the angles of a fan. Changes the rows.
   */
  static Embedding ofAngles(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    normalizeAll(rows, dimension, monitor);
    double[] mean = mean(rows, dimension, monitor);
    List<float[]> offsets =
        spaced(Arrays.stream(rows).filter(Objects::nonNull).toList()).stream()
            .map(float[]::clone)
            .filter(row -> pointFrom(mean, row))
            .toList();
    return areFew(offsets, dimension)
        ? ofPositions(rows, dimension, monitor)
        : ofDirections(rows, dimension, monitor);
  }

  /**
   * Whether rows of length 1 point in too few directions for those alone to tell them apart. The
   * mean squared cosine of two is one over the dimensions that they fill in effect. Any rows of up
   * to four numbers are few, and longer ones where they fill about two dimensions.
   */
  static boolean areFew(List<float[]> directions, int dimension) {
    List<float[]> some = spaced(directions);
    double squares = 0;
    for (float[] one : some) {
      for (float[] other : some) {
        double cosine = 1 - squaredDistance(one, other) / 2.0;
        squares += cosine * cosine / some.size() / some.size();
      }
    }
    return squares + 1.0 / dimension >= FEW_DIRECTIONS;
  }

  private static List<float[]> spaced(List<float[]> rows) {
    int count = Math.min(rows.size(), SAMPLED_DIRECTIONS);
    return IntStream.range(0, count)
        .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
        .toList();
  }

  /** Rows whose cosine counts, once what all have in common is taken off. Changes the rows. */
  static Embedding ofDirections(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    normalizeAll(rows, dimension, monitor);
    Pulse pulse = new Pulse(monitor);
    double[] mean = mean(rows, dimension, monitor);
    for (float[] row : rows) {
      pulse.beat(dimension);
      if (row != null) {
        pointFrom(mean, row);
      }
    }
    return new Embedding(rows, dimension, true, monitor);
  }

  private static void normalizeAll(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < rows.length; node++) {
      pulse.beat(dimension);
      rows[node] = rows[node] != null && normalize(rows[node]) ? rows[node] : null;
    }
  }

  /** Makes a row its direction from the mean. False where it has none. */
  private static boolean pointFrom(double[] mean, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] -= (float) mean[i];
    }
    return normalize(row);
  }

  static long bytes(long nodeCount, long dimension) {
    return (ROW_OVERHEAD + Float.BYTES * dimension) * nodeCount;
  }

  long bytes() {
    return bytes(rows.length, dimension);
  }

  private static double[] mean(float[] @Nullable [] rows, int dimension, Monitor monitor) {
    Pulse pulse = new Pulse(monitor);
    double[] sums = new double[dimension];
    for (float[] row : rows) {
      pulse.beat(dimension);
      for (int i = 0; row != null && i < dimension; i++) {
        sums[i] += row[i];
      }
    }
    long count = Math.max(1, Arrays.stream(rows).filter(Objects::nonNull).count());
    return Arrays.stream(sums).map(sum -> sum / count).toArray();
  }

  /** False where the row has no direction. */
  static boolean normalize(float[] row) {
    double squares = 0;
    for (float value : row) {
      squares += (double) value * value;
    }
    double length = Math.sqrt(squares);
    for (int i = 0; length > 0 && i < row.length; i++) {
      row[i] = (float) (row[i] / length);
    }
    return length > 0;
  }

  /** Whether all that have a value have the same, so that only having it can say anything. */
  boolean isFlag() {
    return scale == 0;
  }

  /** False for all nodes where the property makes no two more alike than others. */
  boolean has(int node) {
    return rows[node] != null && (!isFlag() || (holders > 1 && holders < rows.length));
  }

  /** Equal for equal values, and else all but never. */
  long hash(int node) {
    float[] row = rows[node];
    long hash = row == null ? 0 : 1;
    for (int i = 0; row != null && i < dimension; i++) {
      hash = BitMixer.mix64(hash + Float.floatToIntBits(row[i] + 0f));
    }
    return hash;
  }

  /** Copies of the rows of some nodes, all of which have one. */
  float[][] rowsOf(int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(node -> Objects.requireNonNull(rows[node]).clone())
        .toArray(float[][]::new);
  }

  /** The squared distance, of which 1 is the mean. That is assumed where a node has no value. */
  float distance(int u, int v) {
    float[] a = rows[u];
    float[] b = rows[v];
    return a == null || b == null ? 1 : scale * squaredDistance(a, b);
  }

  /** Four sums, since each addition to a single one would wait for the last. */
  static float squaredDistance(float[] a, float[] b) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      first += (a[i] - b[i]) * (a[i] - b[i]);
      second += (a[i + 1] - b[i + 1]) * (a[i + 1] - b[i + 1]);
      third += (a[i + 2] - b[i + 2]) * (a[i + 2] - b[i + 2]);
      fourth += (a[i + 3] - b[i + 3]) * (a[i + 3] - b[i + 3]);
    }
    for (; i < a.length; i++) {
      first += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return first + second + third + fourth;
  }

  /**
   * Each node halfway to the mean of its neighbours, which evens out the noise in its own value.
   */
  Embedding smoothed(Graph graph, Workers workers) {
    float[] @Nullable [] moved = new float[rows.length][];
    workers.forEach(rows.length, node -> moved[node] = smoothedRow(graph, node));
    return new Embedding(moved, dimension, directional, workers);
  }

  private float @Nullable [] smoothedRow(Graph graph, int node) {
    float[] own = rows[node];
    if (own == null) {
      return null;
    }
    float[] row = new float[dimension];
    int count = 0;
    for (int entry = graph.start(node); entry < graph.end(node); entry++) {
      float[] other = rows[graph.neighbor(entry)];
      if (other != null) {
        count++;
        Subspace.addScaled(row, 1, other);
      }
    }
    // A mean of many directions is short, and would hardly move a node that has many neighbours.
    int divisor = directional && normalize(row) ? 1 : count;
    for (int i = 0; i < dimension; i++) {
      row[i] = count == 0 ? own[i] : (own[i] + row[i] / divisor) / 2;
    }
    if (directional) {
      normalize(row);
    }
    return row;
  }
}
