package org.edgeboost.neo4j.internal.write;

import java.util.Arrays;
import org.edgeboost.Result;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.ids.Communities;
import org.jspecify.annotations.Nullable;

/** What is written or mutated. It does not hold the ensemble, which writing no longer needs. */
public final class WritePlan {
  private final Communities communities;
  private final double[] confidences;

  /** That of each community. */
  private final @Nullable Object[] knownGroups;

  private final Partition partition;
  private final PairPlan pairs;

  public WritePlan(Result result, Communities communities, ScoredPairs pairs, Monitor monitor) {
    this.communities = communities;
    int nodeCount = communities.nodeCount();
    monitor.allocate(ownBytes(nodeCount, pairs.size()));
    confidences = new double[nodeCount];
    Arrays.setAll(confidences, result::confidence);
    partition = result.communities();
    knownGroups = new Object[partition.communityCount()];
    for (int node = 0; node < nodeCount; node++) {
      knownGroups[partition.community(node)] = result.knownGroup(node);
    }
    this.pairs = PairPlan.ofPairs(pairs, pair -> communities.showsPair(pairs, pair), partition);
  }

  /** The heap that a plan adds to the result and the pairs. */
  public static long ownBytes(long nodeCount, long pairCount) {
    long confidences = Double.BYTES * nodeCount;
    long knownGroups = Long.BYTES * nodeCount;
    return confidences + knownGroups + PairPlan.ownBytes(nodeCount, pairCount);
  }

  /** The heap that stays in use while a plan is written. */
  public static long heldBytes(long nodeCount, long pairCount) {
    long communities = Partition.bytes(nodeCount, nodeCount) + Long.BYTES * nodeCount;
    long members = Long.BYTES * nodeCount;
    long pairs = ScoredPairs.BYTES_EACH * pairCount;
    return ownBytes(nodeCount, pairCount) + communities + members + pairs;
  }

  public PairPlan pairs() {
    return pairs;
  }

  public int nodeCount() {
    return confidences.length;
  }

  public Communities communities() {
    return communities;
  }

  public double confidence(int node) {
    return confidences[node];
  }

  /** Null where the node's community has none, or is left out. */
  public @Nullable Object knownGroup(int node) {
    return communities.showsNode(node) ? knownGroups[partition.community(node)] : null;
  }
}
