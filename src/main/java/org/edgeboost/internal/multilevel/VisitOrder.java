package org.edgeboost.internal.multilevel;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * A random order of nodes that stays in the processor's cache: blocks of consecutive nodes come in
 * random order, each shuffled within. A graph of one block gets a plain shuffle.
 */
final class VisitOrder {
  private static final int BLOCK = 512;

  /** Up to this many nodes fit into the cache together. */
  private static final int ONE_BLOCK = 4096;

  private VisitOrder() {}

  /** Blocks start at the multiples of this number. */
  static int blockSize(int nodeCount) {
    return nodeCount <= ONE_BLOCK ? ONE_BLOCK : BLOCK;
  }

  static int[] of(Level level, RandomGenerator random) {
    int nodeCount = level.nodeCount();
    int size = blockSize(nodeCount);
    int[] blocks = new int[(nodeCount + size - 1) / size];
    Arrays.setAll(blocks, block -> block);
    shuffle(blocks, 0, blocks.length, random);
    int[] order = level.workspace.ints(Slot.VISIT_ORDER, nodeCount);
    int at = 0;
    for (int block : blocks) {
      int from = at;
      for (int node = block * size; node < Math.min(nodeCount, (block + 1) * size); node++) {
        order[at++] = node;
      }
      shuffle(order, from, at, random);
    }
    return order;
  }

  private static void shuffle(int[] items, int from, int to, RandomGenerator random) {
    for (int i = to - 1; i > from; i--) {
      int j = from + random.nextInt(i - from + 1);
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }
}
