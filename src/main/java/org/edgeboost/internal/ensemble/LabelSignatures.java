package org.edgeboost.internal.ensemble;

import com.carrotsearch.hppc.LongIntHashMap;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Partitions;

/**
 * The distinct signatures of an ensemble. A node's signature is its label in each partition, so
 * nodes with one signature have w = 1 and the same w to everyone else. Signatures are numbered by
 * their lowest node.
 *
 * <p>The labels of a signature are packed into the lanes of a few longs, which are compared at
 * once.
 */
public final class LabelSignatures {
  private static final int NODES_PER_TASK = 2048;

  private final Partitions partitions;
  private final int iterations;
  private final int mostLabels;
  private final int laneBits;
  private final int lanes;
  private final int words;
  private final long highBits;
  private final long lowBits;
  private final long[] packed;
  private final int[] signatureOf;
  private final Groups members;

  public LabelSignatures(Partitions partitions, Workers workers) {
    int nodeCount = partitions.get(0).nodeCount();
    mostLabels = partitions.mostCommunities();
    this.partitions = partitions;
    iterations = partitions.size();
    laneBits = laneBits(mostLabels);
    lanes = Long.SIZE / laneBits;
    words = (iterations + lanes - 1) / lanes;
    long ones = 0;
    for (int lane = 0; lane < lanes; lane++) {
      ones |= 1L << (lane * laneBits);
    }
    highBits = ones << (laneBits - 1);
    lowBits = highBits - ones;

    packed = new long[nodeCount * words];
    signatureOf = new int[nodeCount];
    workers.forEach(
        (nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK, task -> pack(task * NODES_PER_TASK));
    members = Groups.of(signatureOf, mergeEqualSignatures(new Pulse(workers)));
  }

  private static int laneBits(long labelCount) {
    return Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, labelCount - 1)));
  }

  public static long bytes(long nodeCount, int iterations, long mostLabels) {
    int lanes = Long.SIZE / laneBits(mostLabels);
    long packed = (long) Long.BYTES * ((iterations + lanes - 1) / lanes) * nodeCount;
    long signatureOf = Integer.BYTES * nodeCount;
    long members = 2L * Integer.BYTES * nodeCount;
    return packed + signatureOf + members;
  }

  private void pack(int first) {
    int end = Math.min(signatureOf.length, first + NODES_PER_TASK);
    for (int iteration = 0; iteration < iterations; iteration++) {
      int word = iteration / lanes;
      int shift = iteration % lanes * laneBits;
      for (int node = first; node < end; node++) {
        packed[node * words + word] |= (long) partitions.get(iteration).community(node) << shift;
      }
    }
  }

  /** Moves each distinct signature to the front, and returns their number. */
  private int mergeEqualSignatures(Pulse pulse) {
    LongIntHashMap signatureByHash = new LongIntHashMap(signatureOf.length);
    int count = 0;
    for (int node = 0; node < signatureOf.length; node++) {
      pulse.beat(words);
      System.arraycopy(packed, node * words, packed, count * words, words);
      long hash = 0;
      for (int word = 0; word < words; word++) {
        hash = (Long.rotateLeft(hash, 29) ^ packed[count * words + word]) * 0x9E3779B97F4A7C15L;
      }
      int signature = signatureByHash.getOrDefault(hash, count);
      while (signature < count && agreement(signature, count) < iterations) {
        signature = signatureByHash.getOrDefault(++hash, count);
      }
      if (signature == count) {
        signatureByHash.put(hash, count++);
      }
      signatureOf[node] = signature;
    }
    return count;
  }

  /** N. */
  public int nodeCount() {
    return signatureOf.length;
  }

  /** T. */
  public int iterations() {
    return iterations;
  }

  public Partition partition(int iteration) {
    return partitions.get(iteration);
  }

  /** The most communities in any one partition. */
  public int mostLabels() {
    return mostLabels;
  }

  /** The number of partitions that put two nodes together. */
  public int agreementOfNodes(int u, int v) {
    return agreement(signatureOf[u], signatureOf[v]);
  }

  /** The number of distinct signatures. */
  public int count() {
    return members.count();
  }

  public int signatureOf(int node) {
    return signatureOf[node];
  }

  /** The nodes of each signature. */
  public Groups members() {
    return members;
  }

  /** The lowest node that has a signature. */
  int firstNode(int signature) {
    return members.item(members.start(signature));
  }

  int label(int signature, int iteration) {
    long word = packed[signature * words + iteration / lanes];
    return (int) ((word >>> (iteration % lanes * laneBits)) & ((1L << laneBits) - 1));
  }

  /** The number of partitions in which two signatures have one label: T times their w. */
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
