package org.edgeboost.internal.links;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;

/**
 * An even sample of the nodes that a model learns from or is tested on. So the work of both is
 * bounded, however large the graph.
 *
 * @param offeredEdges for each, how many of its edges could be found again as links
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record NodeSample(int[] nodes, int[] offeredEdges) {
  /**
   * Draws nodes whose costs add up to about the budget, or takes all.
   *
   * @param cost that of a node, by its offered edges
   */
  static NodeSample of(
      LinkEvidence evidence,
      IntUnaryOperator cost,
      long budget,
      SplittableRandom random,
      Monitor monitor) {
    int[] all =
        IntStream.range(0, evidence.graph().nodeCount())
            .filter(evidence.ends().teachers().and(evidence::knows))
            .toArray();
    LinkEnds.Judge judge = evidence.ends().new Judge();
    int[] edges = new int[all.length];
    for (int i = 0; i < all.length; i++) {
      monitor.checkCancelled();
      edges[i] = judge.offeredEdges(evidence.graph(), all[i]);
    }
    long total = Arrays.stream(edges).mapToLong(cost::applyAsInt).sum();
    int[] drawn =
        IntStream.range(0, all.length).filter(i -> random.nextDouble() * total < budget).toArray();
    return new NodeSample(
        Arrays.stream(drawn).map(i -> all[i]).toArray(),
        Arrays.stream(drawn).map(i -> edges[i]).toArray());
  }

  /** The most heap of drawing one. */
  static long bytes(long nodeCount) {
    return 5L * Integer.BYTES * nodeCount;
  }
}
