package org.edgeboost.internal.features;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty.Value;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * Embeds numbers on a {@link Scale}. Long lists are cut down to the main directions of a sample as
 * they are read, so their length hardly changes the heap that they take.
 */
final class NumberEmbedder implements Embedder {
  private static final int SAMPLED_NUMBERS = 1 << 22;

  /** The caller's thread reads so many numbers, and then the workers project them. */
  private static final int NUMBERS_AT_ONCE = 1 << 21;

  private final FeatureProperty property;
  private final Value first;
  private final int length;

  NumberEmbedder(FeatureProperty property, Value first) {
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
    long reducing = length == dimension() ? 0 : sample + reducingBytes();
    return Integer.BYTES * nodeCount + Math.max(reducing, MetricChoice.bytes(nodeCount, length));
  }

  /** Beside the sample, which announces itself. */
  private long reducingBytes() {
    long unprojected = Math.min(property.nodeCount(), NUMBERS_AT_ONCE / length + 1);
    return Embedding.bytes(unprojected, length) + Subspace.bytes(length, dimension());
  }

  @Override
  public Embedded embed(Graph observed, long seed, Workers workers) {
    int nodeCount = property.nodeCount();
    long orderBytes = (long) Integer.BYTES * nodeCount;
    workers.allocate(Embedding.bytes(nodeCount, dimension()) + orderBytes);
    int[] order = IntStream.range(0, nodeCount).toArray();
    ArraySampler.shuffle(new SplittableRandom(seed)::nextLong, order);
    Scale scale =
        Reservation.during(
            workers,
            MetricChoice.bytes(nodeCount, length),
            () -> new MetricChoice(property, first, order, workers).choose(observed, seed));
    float[] @Nullable [] rows = new float[nodeCount][];
    if (length == dimension()) {
      read(scale, rows, 0, nodeCount, workers);
    } else {
      workers.allocate(reducingBytes());
      readReduced(scale, fit(scale, order, seed, workers), rows, workers);
      workers.release(reducingBytes());
    }
    workers.release(orderBytes);
    return new Embedded(scale.embedding(rows, dimension(), workers), scale.metric);
  }

  private void readReduced(
      Scale scale, Subspace subspace, float[] @Nullable [] rows, Workers workers) {
    int step = NUMBERS_AT_ONCE / length + 1;
    for (int start = 0; start < rows.length; start += step) {
      int from = start;
      int count = Math.min(step, rows.length - from);
      read(scale, rows, from, from + count, workers);
      workers.forEach(count, i -> rows[from + i] = projected(rows[from + i], subspace));
    }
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

  private Subspace fit(Scale scale, int[] order, long seed, Workers workers) {
    try (SparseRows sample = new SparseRows(workers)) {
      for (int i = 0; i < order.length && sample.columns.size() < SAMPLED_NUMBERS; i++) {
        workers.checkCancelled();
        float[] row = rowOf(order[i], scale);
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

  private void read(Scale scale, float[] @Nullable [] rows, int from, int to, Workers workers) {
    for (int node = from; node < to; node++) {
      workers.checkCancelled();
      workers.progress(FeatureLinks.READING, (double) (node / 1024 * 1024) / rows.length);
      rows[node] = rowOf(node, scale);
    }
  }

  private float @Nullable [] rowOf(int node, Scale scale) {
    Value value = property.valueOf(node, first);
    return value == null ? null : scale.row(value.numbers());
  }
}
