package org.edgeboost.internal.features;

import java.util.Arrays;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty.Value;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * Embeds a number, or a short list such as a place. Each position is scaled by itself, so its unit
 * changes nothing, and far values are drawn in, so an outlier does not make the others look alike.
 */
final class NumberEmbedder implements Embedder {
  /** A longer list is taken for an embedding, of which only the direction counts. */
  static final int LONGEST = 15;

  private final FeatureProperty property;
  private final Value first;

  NumberEmbedder(FeatureProperty property, Value first) {
    this.property = property;
    this.first = first;
  }

  @Override
  public int dimension() {
    return first.numbers().length;
  }

  @Override
  public long workingBytes() {
    long columnsAndTwoCopies = Double.BYTES * (dimension() + 2L);
    return columnsAndTwoCopies * property.nodeCount();
  }

  @Override
  public Embedding embed(long seed, Workers workers) {
    workers.allocate(Embedding.bytes(property.nodeCount(), dimension()));
    return Reservation.during(workers, workingBytes(), () -> read(workers));
  }

  private Embedding read(Workers workers) {
    float[] @Nullable [] rows = new float[property.nodeCount()][];
    double[][] columns = new double[dimension()][rows.length];
    int count = 0;
    for (int node = 0; node < rows.length; node++) {
      workers.checkCancelled();
      Value value = property.valueOf(node, first);
      if (value != null) {
        rows[node] = new float[dimension()];
        for (int i = 0; i < columns.length; i++) {
          // Halved, so that no difference overflows.
          columns[i][count] = value.numbers()[i] / 2;
        }
        count++;
      }
    }
    for (int i = 0; i < columns.length && count > 0; i++) {
      workers.checkCancelled();
      double[] scaled = standardized(Arrays.copyOf(columns[i], count));
      int next = 0;
      for (float[] row : rows) {
        if (row != null) {
          row[i] = (float) scaled[next++];
        }
      }
    }
    return Embedding.ofPositions(rows, dimension(), workers);
  }

  /** The inverse hyperbolic sine of the distance from the median, in its usual size. In place. */
  private static double[] standardized(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double median = sorted[sorted.length / 2];
    Arrays.setAll(sorted, i -> Math.abs(sorted[i] - median));
    Arrays.sort(sorted);
    int atMedian = (int) Arrays.stream(sorted).filter(deviation -> deviation == 0).count();
    // The upper quartile of those that deviate at all, since most nodes may have one value.
    double spread =
        atMedian == sorted.length
            ? 1
            : sorted[atMedian + (int) (0.75 * (sorted.length - atMedian))];
    Arrays.setAll(
        values,
        i -> {
          double size = Math.min(1e100, Math.abs(values[i] - median) / spread);
          return Math.copySign(
              StrictMath.log(size + Math.sqrt(size * size + 1)), values[i] - median);
        });
    return values;
  }
}
