package org.edgeboost.consensus;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * The distinct rows of an ensemble. A node's row is its label in each partition, so nodes with one
 * row have w = 1 and the same w to everyone else. Rows are numbered by their lowest node.
 *
 * <p>The labels of a row are packed into the lanes of a few longs, which are compared at once.
 */
final class Rows {
  private static final int NODES_PER_TASK = 2048;

  private final int iterations;
  private final int laneBits;
  private final int lanes;
  private final int words;
  private final long highBits;
  private final long lowBits;
  private final long[] packed;
  private final int[] rowOf;
  private final Groups members;

  /** Announces what it holds. */
  Rows(Partition[] partitions, Workers workers) {
    int nodeCount = partitions[0].nodeCount();
    int mostLabels = Arrays.stream(partitions).mapToInt(Partition::communityCount).max().orElse(0);
    iterations = partitions.length;
    laneBits = laneBits(mostLabels);
    lanes = Long.SIZE / laneBits;
    words = (iterations + lanes - 1) / lanes;
    long ones = 0;
    for (int lane = 0; lane < lanes; lane++) {
      ones |= 1L << (lane * laneBits);
    }
    highBits = ones << (laneBits - 1);
    lowBits = highBits - ones;
    workers.allocate(bytes(nodeCount, iterations, mostLabels) + hashingBytes(nodeCount));
    packed = new long[nodeCount * words];
    rowOf = new int[nodeCount];
    workers.forEach(
        (nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK,
        task -> pack(partitions, task * NODES_PER_TASK));
    members = Groups.of(rowOf, mergeEqualRows(new Pulse(workers)));
    workers.release(hashingBytes(nodeCount));
  }

  private static int laneBits(long labelCount) {
    return Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, labelCount - 1)));
  }

  static long bytes(long nodeCount, int iterations, long mostLabels) {
    int lanes = Long.SIZE / laneBits(mostLabels);
    return (12 + 8L * ((iterations + lanes - 1) / lanes)) * nodeCount;
  }

  private static long hashingBytes(long nodeCount) {
    return 32 * nodeCount;
  }

  private void pack(Partition[] partitions, int first) {
    int end = Math.min(rowOf.length, first + NODES_PER_TASK);
    for (int iteration = 0; iteration < iterations; iteration++) {
      int word = iteration / lanes;
      int shift = iteration % lanes * laneBits;
      for (int node = first; node < end; node++) {
        packed[node * words + word] |= (long) partitions[iteration].community(node) << shift;
      }
    }
  }

  /** Moves each distinct row to the front, and returns their number. */
  private int mergeEqualRows(Pulse pulse) {
    LongIntHashMap rowByHash = new LongIntHashMap(rowOf.length);
    int count = 0;
    for (int node = 0; node < rowOf.length; node++) {
      pulse.beat(words);
      System.arraycopy(packed, node * words, packed, count * words, words);
      long hash = 0;
      for (int word = 0; word < words; word++) {
        hash = (Long.rotateLeft(hash, 29) ^ packed[count * words + word]) * 0x9E3779B97F4A7C15L;
      }
      int row = rowByHash.getOrDefault(hash, count);
      while (row < count && agreement(row, count) < iterations) {
        row = rowByHash.getOrDefault(++hash, count);
      }
      if (row == count) {
        rowByHash.put(hash, count++);
      }
      rowOf[node] = row;
    }
    return count;
  }

  /** The number of distinct rows. */
  int count() {
    return members.count();
  }

  int rowOf(int node) {
    return rowOf[node];
  }

  /** The nodes of each row. */
  Groups members() {
    return members;
  }

  /** The lowest node that has a row. */
  int firstNode(int row) {
    return members.item(members.start(row));
  }

  int label(int row, int iteration) {
    long word = packed[row * words + iteration / lanes];
    return (int) ((word >>> (iteration % lanes * laneBits)) & ((1L << laneBits) - 1));
  }

  /** The number of partitions in which two rows have one label: T times their w. */
  int agreement(int a, int b) {
    int differing = 0;
    for (int word = 0; word < words; word++) {
      long bits = packed[a * words + word] ^ packed[b * words + word];
      // The sum carries into a lane's high bit where any of its low bits is set.
      differing += Long.bitCount((((bits & lowBits) + lowBits) | bits) & highBits);
    }
    return iterations - differing;
  }
}
