package org.edgeboost.internal.sizes;

import com.carrotsearch.hppc.BitMixer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Pair;

/** Shakes the weights of a graph, to see which cuts depend on their exact values. */
public final class Jitter {
  private Jitter() {}

  /**
   * Each weight times a seeded number from 0.5 to 1.5. An odd draw mirrors the even one before it,
   * so that a tie falls as often one way as the other.
   */
  public static Graph of(Graph graph, long seed, int draw) {
    long salt = BitMixer.mix64(BitMixer.mix64(seed) + draw / 2 + 1);
    double[] weights = new double[2 * graph.edgeCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        double shift = BitMixer.mix64(salt ^ Pair.of(node, graph.neighbor(entry))) * 0x1p-64;
        weights[entry] = graph.weight(entry) * (draw % 2 == 0 ? 1 + shift : 1 - shift);
      }
    }
    return graph.withWeights(weights);
  }
}
