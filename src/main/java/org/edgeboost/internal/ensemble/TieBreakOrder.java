package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.ArraySampler;
import org.edgeboost.graph.Groups;

/**
 * The nodes in a seeded cyclic order. Among equal partners each node prefers those that follow it,
 * so that no node is everyone's choice.
 */
public final class TieBreakOrder {
  private final int[] nodeAt;
  private final int[] positionOf;

  public TieBreakOrder(int nodeCount, long seed) {
    nodeAt = new int[nodeCount];
    positionOf = new int[nodeCount];
    Arrays.setAll(nodeAt, node -> node);
    ArraySampler.shuffle(new SplittableRandom(seed)::nextLong, nodeAt);
    for (int position = 0; position < nodeCount; position++) {
      positionOf[nodeAt[position]] = position;
    }
  }

  public int position(int node) {
    return positionOf[node];
  }

  /** The steps from a node forward to a position. */
  public int distance(int node, int position) {
    int steps = position - positionOf[node];
    return steps < 0 ? steps + nodeAt.length : steps;
  }

  /** The node that many steps after another. */
  public int after(int node, int distance) {
    return nodeAt[(positionOf[node] + distance) % nodeAt.length];
  }

  /** The positions of the nodes of each signature, ascending. */
  public Groups positionsBySignature(LabelSignatures signatures) {
    int[] signatureAt = new int[nodeAt.length];
    Arrays.setAll(signatureAt, position -> signatures.signatureOf(nodeAt[position]));
    return Groups.of(signatureAt, signatures.count());
  }
}
