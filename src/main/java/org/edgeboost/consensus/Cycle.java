package org.edgeboost.consensus;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Groups;

/**
 * The nodes in a seeded cyclic order. Among equal partners each node prefers those that follow it,
 * so that no node is everyone's choice.
 */
final class Cycle {
  private final int[] nodeAt;
  private final int[] positionOf;

  Cycle(int nodeCount, long seed) {
    nodeAt = new int[nodeCount];
    positionOf = new int[nodeCount];
    Arrays.setAll(nodeAt, node -> node);
    ArraySampler.shuffle(new SplittableRandom(seed)::nextLong, nodeAt);
    for (int position = 0; position < nodeCount; position++) {
      positionOf[nodeAt[position]] = position;
    }
  }

  int position(int node) {
    return positionOf[node];
  }

  /** The steps from a node forward to a position. */
  int distance(int node, int position) {
    int steps = position - positionOf[node];
    return steps < 0 ? steps + nodeAt.length : steps;
  }

  /** The node that many steps after another. */
  int after(int node, int distance) {
    return nodeAt[(positionOf[node] + distance) % nodeAt.length];
  }

  /** The positions of the nodes of each row, ascending. */
  Groups positionsByRow(Rows rows) {
    int[] rowAt = new int[nodeAt.length];
    Arrays.setAll(rowAt, position -> rows.rowOf(nodeAt[position]));
    return Groups.of(rowAt, rows.count());
  }
}
