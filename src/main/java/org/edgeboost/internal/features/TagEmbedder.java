package org.edgeboost.internal.features;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty.Value;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * Embeds tags by latent semantic analysis: weighs each by its rarity (tf-idf), and keeps the main
 * directions. A category is a single tag. Categories have no directions in common, so they are only
 * projected at random.
 */
final class TagEmbedder implements Embedder {
  /** Beyond this many, and beyond one for each node, tags share columns. That bounds the heap. */
  private static final int LEAST_COLUMNS = 1 << 14;

  /** A distinct tag: its slots in a hash table that has just doubled, its count and its column. */
  private static final int TAG_BYTES = 64;

  /** An estimate counts the tags of about so many nodes. */
  private static final int SAMPLED_NODES = 1024;

  /** An estimate is not charged for, so it takes any tag beyond these for a new one. */
  private static final int REMEMBERED_TAGS = 1 << 17;

  private static final double SAMPLING_MARGIN = 1.25;

  private final FeatureProperty property;
  private final Value first;

  TagEmbedder(FeatureProperty property, Value first) {
    this.property = property;
    this.first = first;
  }

  @Override
  public int dimension() {
    if (first.isList()) {
      return Subspace.dimensionFor(property.nodeCount());
    }
    // Among fewer random directions, some categories would be alike by chance.
    return first.kind() == Kind.BOOLEAN ? 2 : Subspace.MOST_DIMENSION;
  }

  @Override
  public long workingBytes() {
    int nodeCount = property.nodeCount();
    int sampled = Math.min(nodeCount, SAMPLED_NODES);
    SplittableRandom random = new SplittableRandom(0);
    LongHashSet seen = new LongHashSet();
    long seenEntries = 0;
    long seenTags = 0;
    for (long stretch = 0; stretch < sampled; stretch++) {
      // A fixed step could fall on one label alone, where labels take turns.
      long node =
          random.nextLong(stretch * nodeCount / sampled, (stretch + 1) * nodeCount / sampled);
      long[] hashes = hashesOf((int) node);
      seenEntries += hashes.length;
      for (long hash : hashes) {
        boolean isNew = seen.size() < REMEMBERED_TAGS ? seen.add(hash) : !seen.contains(hash);
        seenTags += isNew ? 1 : 0;
      }
    }
    // More nodes bring ever fewer new tags, so this counts too many of those, if anything.
    double factor = sampled == nodeCount ? 1 : SAMPLING_MARGIN * nodeCount / sampled;
    long distinct = (long) (factor * seenTags);
    return SparseRows.bytes(nodeCount, (long) (factor * seenEntries))
        + TAG_BYTES * distinct
        + Subspace.bytes(Math.min(distinct + 1, Math.max(LEAST_COLUMNS, nodeCount)), dimension());
  }

  @Override
  public Embedded embed(Graph observed, long seed, Workers workers) {
    try (SparseRows matrix = new SparseRows(workers)) {
      int[] counts = read(matrix, workers);
      int columnCount = weigh(matrix, counts, workers);
      Embedding embedding =
          Reservation.during(
              workers,
              Subspace.bytes(columnCount, Math.min(columnCount, dimension())),
              () -> project(matrix, columnCount, seed, workers));
      workers.release((long) TAG_BYTES * counts.length);
      return new Embedded(embedding, first.isList() ? Metric.TAGS : Metric.CATEGORY);
    }
  }

  /** Numbers the tags as they come, and returns how many nodes have each. Announces the tags. */
  private int[] read(SparseRows matrix, Workers workers) {
    LongIntHashMap numbers = new LongIntHashMap();
    IntArrayList counts = new IntArrayList();
    for (int node = 0; node < property.nodeCount(); node++) {
      workers.checkCancelled();
      long[] hashes = hashesOf(node);
      for (int i = 0; i < hashes.length; i++) {
        if (i > 0 && hashes[i] == hashes[i - 1]) {
          continue;
        }
        if (!numbers.containsKey(hashes[i])) {
          workers.allocate(TAG_BYTES);
          numbers.put(hashes[i], counts.size());
          counts.add(0);
        }
        int tag = numbers.get(hashes[i]);
        counts.set(tag, counts.get(tag) + 1);
        matrix.add(tag, 1);
      }
      matrix.endRow();
    }
    return counts.toArray();
  }

  /** Ascending. */
  private long[] hashesOf(int node) {
    Value value = property.valueOf(node, first);
    return value == null
        ? new long[0]
        : Arrays.stream(value.tags()).mapToLong(TagEmbedder::hash).sorted().toArray();
  }

  /** FNV-1a. In 64 bits two tags all but never collide, so no text need be kept. */
  private static long hash(String tag) {
    long hash = 0xCBF29CE484222325L;
    for (int i = 0; i < tag.length(); i++) {
      hash = (hash ^ tag.charAt(i)) * 0x100000001B3L;
    }
    return hash;
  }

  /**
   * Turns the tags into columns, and each row into tf-idf of length 1. A tag of one node, or of
   * all, makes no two more alike than others, and weighs nothing.
   */
  private int weigh(SparseRows matrix, int[] counts, Workers workers) {
    int tagged = 0;
    for (int row = 0; row < matrix.rowCount(); row++) {
      tagged += matrix.end(row) > matrix.start(row) ? 1 : 0;
    }
    int mostColumns = Math.max(LEAST_COLUMNS, matrix.rowCount());
    int[] columns = new int[counts.length];
    float[] rarities = new float[counts.length];
    int shared = 0;
    for (int tag = 0; tag < counts.length; tag++) {
      if (counts[tag] > 1) {
        columns[tag] = shared++ % mostColumns;
        rarities[tag] =
            (float) StrictMath.log((double) Math.min(tagged + 1, matrix.rowCount()) / counts[tag]);
      }
    }
    for (int row = 0; row < matrix.rowCount(); row++) {
      workers.checkCancelled();
      double squares = Double.MIN_NORMAL;
      for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
        squares += rarities[matrix.columns.get(entry)] * rarities[matrix.columns.get(entry)];
      }
      for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
        int tag = matrix.columns.set(entry, columns[matrix.columns.get(entry)]);
        matrix.values.set(entry, (float) (rarities[tag] / Math.sqrt(squares)));
      }
    }
    return Math.max(1, Math.min(shared, mostColumns));
  }

  private Embedding project(SparseRows matrix, int columnCount, long seed, Workers workers) {
    int rounds = first.isList() ? Subspace.ROUNDS : 0;
    int dimension = Math.min(columnCount, dimension());
    Subspace subspace = Subspace.of(matrix, columnCount, dimension, rounds, seed, workers);
    workers.allocate(Embedding.bytes(matrix.rowCount(), dimension));
    float[] @Nullable [] rows = new float[matrix.rowCount()][];
    workers.forEach(
        rows.length,
        node -> {
          float[] row = new float[dimension];
          subspace.project(matrix, node, row);
          rows[node] = row;
        });
    return Embedding.ofDirections(rows, dimension, workers);
  }
}
