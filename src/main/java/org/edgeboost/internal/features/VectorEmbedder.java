package org.edgeboost.internal.features;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty.Value;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * Takes embeddings by their direction. Long ones are cut down to the main directions of a sample as
 * they are read, so their length hardly changes the heap that they take.
 */
final class VectorEmbedder implements Embedder {
  private static final int SAMPLED_NUMBERS = 1 << 22;

  /** The caller's thread reads so many numbers, and then the workers project them. */
  private static final int NUMBERS_AT_ONCE = 1 << 21;

  private final FeatureProperty property;
  private final Value first;
  private final int length;

  VectorEmbedder(FeatureProperty property, Value first) {
    this.property = property;
    this.first = first;
    this.length = first.numbers().length;
  }

  @Override
  public int dimension() {
    return Math.min(length, Subspace.dimensionFor(property.nodeCount()));
  }

  @Override
  public long workingBytes() {
    long nodeCount = property.nodeCount();
    long sample =
        SparseRows.bytes(
            Math.min(nodeCount, SAMPLED_NUMBERS),
            Math.min(nodeCount * length, SAMPLED_NUMBERS + length));
    return length == dimension() ? 0 : sample + bytesBesideSample();
  }

  private long bytesBesideSample() {
    long nodeCount = property.nodeCount();
    long order = Integer.BYTES * nodeCount;
    long unprojected = Embedding.bytes(Math.min(nodeCount, NUMBERS_AT_ONCE / length + 1), length);
    return order + unprojected + Subspace.bytes(length, dimension());
  }

  @Override
  public Embedding embed(long seed, Workers workers) {
    float[] @Nullable [] rows = newRows(workers);
    if (length == dimension()) {
      read(rows, 0, rows.length, workers);
      return Embedding.ofDirections(rows, length, workers);
    }
    return Reservation.during(workers, bytesBesideSample(), () -> reduce(rows, seed, workers));
  }

  private float[] @Nullable [] newRows(Workers workers) {
    workers.allocate(Embedding.bytes(property.nodeCount(), dimension()));
    return new float[property.nodeCount()][];
  }

  private Embedding reduce(float[] @Nullable [] rows, long seed, Workers workers) {
    Subspace subspace = fit(seed, workers);
    int step = NUMBERS_AT_ONCE / length + 1;
    for (int start = 0; start < rows.length; start += step) {
      int from = start;
      int count = Math.min(step, rows.length - from);
      read(rows, from, from + count, workers);
      workers.forEach(count, i -> rows[from + i] = projected(rows[from + i], subspace));
    }
    return Embedding.ofDirections(rows, dimension(), workers);
  }

  private float @Nullable [] projected(float @Nullable [] row, Subspace subspace) {
    if (row == null) {
      return null;
    }
    float[] projection = new float[dimension()];
    for (int i = 0; i < length; i++) {
      if (row[i] != 0) {
        subspace.add(i, row[i], projection);
      }
    }
    return projection;
  }

  private Subspace fit(long seed, Workers workers) {
    int[] order = IntStream.range(0, property.nodeCount()).toArray();
    ArraySampler.shuffle(new SplittableRandom(seed)::nextLong, order);
    try (SparseRows sample = new SparseRows(workers)) {
      for (int i = 0; i < order.length && sample.columns.size() < SAMPLED_NUMBERS; i++) {
        workers.checkCancelled();
        float[] row = direction(order[i]);
        if (row != null) {
          for (int column = 0; column < length; column++) {
            if (row[column] != 0) {
              sample.add(column, row[column]);
            }
          }
          sample.endRow();
        }
      }
      return Subspace.of(sample, length, dimension(), Subspace.ROUNDS, seed, workers);
    }
  }

  private void read(float[] @Nullable [] rows, int from, int to, Workers workers) {
    for (int node = from; node < to; node++) {
      workers.checkCancelled();
      workers.progress(FeatureLinks.READING, (double) (node / 1024 * 1024) / rows.length);
      rows[node] = direction(node);
    }
  }

  /** Of length 1. Null too for a vector of zeros, which often stands in for a missing one. */
  private float @Nullable [] direction(int node) {
    Value value = property.valueOf(node, first);
    if (value == null) {
      return null;
    }
    double[] numbers = value.numbers();
    double largest = 0;
    for (double number : numbers) {
      largest = Math.abs(number) > largest ? Math.abs(number) : largest;
    }
    float[] row = new float[length];
    for (int i = 0; largest > 0 && i < length; i++) {
      row[i] = (float) (numbers[i] / largest);
    }
    return Embedding.normalize(row) ? row : null;
  }
}
