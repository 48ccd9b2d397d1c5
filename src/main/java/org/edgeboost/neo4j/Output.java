package org.edgeboost.neo4j;

import java.util.Arrays;
import org.edgeboost.Result;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.ScoredPairs;

/** What is written or mutated. It does not hold the ensemble, which writing no longer needs. */
final class Output {
  private final Communities communities;
  private final double[] confidences;
  private final ScoredPairs pairs;
  private final Groups pairsByLowerEnd;

  Output(Result result, Communities communities, ScoredPairs pairs, Monitor monitor) {
    this.communities = communities;
    this.pairs = pairs;
    int nodeCount = communities.nodeCount();
    monitor.allocate(ownBytes(nodeCount, pairs.size()));
    confidences = new double[nodeCount];
    Arrays.setAll(confidences, result::confidence);
    int[] lowerEnds = new int[pairs.size()];
    // A pair with an end in a community that is too small goes to a last group, which nobody reads.
    Arrays.setAll(
        lowerEnds,
        pair ->
            communities.showsPair(pairs, pair)
                ? Math.min(pairs.first(pair), pairs.second(pair))
                : nodeCount);
    pairsByLowerEnd = Groups.of(lowerEnds, nodeCount + 1);
  }

  /** The heap that an output adds to the result and the pairs. */
  static long ownBytes(long nodeCount, long pairCount) {
    return 12 * nodeCount + 8 * pairCount;
  }

  /** The heap that stays in use while an output is written, the node ids included. */
  static long heldBytes(long nodeCount, long pairCount) {
    return ownBytes(nodeCount, pairCount)
        + (NodeIndex.BYTES_EACH + 24) * nodeCount
        + ScoredPairs.BYTES_EACH * pairCount;
  }

  long heldBytes() {
    return heldBytes(nodeCount(), pairs.size());
  }

  int nodeCount() {
    return confidences.length;
  }

  Communities communities() {
    return communities;
  }

  double confidence(int node) {
    return confidences[node];
  }

  /** The pairs of which a node is the lower end are numbered from here up to {@link #end}. */
  int start(int node) {
    return pairsByLowerEnd.start(node);
  }

  int end(int node) {
    return pairsByLowerEnd.end(node);
  }

  int higherEnd(int pair) {
    int index = pairsByLowerEnd.item(pair);
    return Math.max(pairs.first(index), pairs.second(index));
  }

  double weight(int pair) {
    return pairs.value(pairsByLowerEnd.item(pair));
  }
}
