package org.edgeboost.neo4j.internal.write;

import java.util.Arrays;
import org.edgeboost.Result;
import org.edgeboost.graph.Groups;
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
  private final ScoredPairs pairs;
  private final Groups pairsByLowerEnd;

  public WritePlan(Result result, Communities communities, ScoredPairs pairs, Monitor monitor) {
    this.communities = communities;
    this.pairs = pairs;
    int nodeCount = communities.nodeCount();
    monitor.allocate(ownBytes(nodeCount, pairs.size()));
    confidences = new double[nodeCount];
    Arrays.setAll(confidences, result::confidence);
    partition = result.communities();
    knownGroups = new Object[partition.communityCount()];
    for (int node = 0; node < nodeCount; node++) {
      knownGroups[partition.community(node)] = result.knownGroup(node);
    }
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

  /** The heap that a plan adds to the result and the pairs. */
  public static long ownBytes(long nodeCount, long pairCount) {
    long confidences = Double.BYTES * nodeCount;
    long knownGroups = Long.BYTES * nodeCount;
    long lowerEnds = Integer.BYTES * pairCount;
    long pairsByLowerEnd = Integer.BYTES * (nodeCount + pairCount);
    return confidences + knownGroups + lowerEnds + pairsByLowerEnd;
  }

  /** The heap that stays in use while a plan is written. */
  public static long heldBytes(long nodeCount, long pairCount) {
    long communities = Partition.bytes(nodeCount, nodeCount) + Long.BYTES * nodeCount;
    long members = Long.BYTES * nodeCount;
    long pairs = ScoredPairs.BYTES_EACH * pairCount;
    return ownBytes(nodeCount, pairCount) + communities + members + pairs;
  }

  /** The pairs that are held, those of communities that are too small included. */
  public int heldPairCount() {
    return pairs.size();
  }

  /** The pairs that are stored. */
  public int pairCount() {
    return start(nodeCount());
  }

  public int nodeCount() {
    return confidences.length;
  }

  public Communities communities() {
    return communities;
  }

  /** The nodes, community by community. */
  Groups members() {
    return partition.members();
  }

  public double confidence(int node) {
    return confidences[node];
  }

  /** Null where the node's community has none, or is left out. */
  public @Nullable Object knownGroup(int node) {
    return communities.showsNode(node) ? knownGroups[partition.community(node)] : null;
  }

  /** The pairs of which a node is the lower end are numbered from here up to {@link #end}. */
  public int start(int node) {
    return pairsByLowerEnd.start(node);
  }

  public int end(int node) {
    return pairsByLowerEnd.end(node);
  }

  public int higherEnd(int pair) {
    int index = pairsByLowerEnd.item(pair);
    return Math.max(pairs.first(index), pairs.second(index));
  }

  public double weight(int pair) {
    return pairs.value(pairsByLowerEnd.item(pair));
  }
}
