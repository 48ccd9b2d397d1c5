package org.edgeboost.neo4j.internal.write;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;
import org.edgeboost.internal.problem.NodeSubset;

/**
 * The relationships that are stored, by the node that they start at: co-community pairs, or links.
 * A write replaces those of its <em>sources</em>, and leaves those of other nodes alone.
 */
public final class PairPlan {
  static final String WEIGHT = "weight";
  static final String PROBABILITY = "probability";

  private final String property;
  private final ScoredPairs pairs;
  private final Groups pairsByStart;
  private final NodeSubset sources;
  private final Partition communities;

  private PairPlan(
      String property,
      ScoredPairs pairs,
      IntPredicate stored,
      NodeSubset sources,
      Partition communities) {
    this.property = property;
    this.pairs = pairs;
    this.sources = sources;
    this.communities = communities;
    int[] starts = new int[pairs.size()];
    // One that is not stored goes to a last group, which nobody reads.
    Arrays.setAll(starts, pair -> stored.test(pair) ? pairs.first(pair) : nodeCount());
    pairsByStart = Groups.of(starts, nodeCount() + 1);
  }

  /** Co-community pairs, of which the lower node is first. */
  static PairPlan ofPairs(ScoredPairs pairs, IntPredicate stored, Partition communities) {
    return new PairPlan(
        WEIGHT, pairs, stored, NodeSubset.all(communities.nodeCount()), communities);
  }

  /**
   * Links from some sources.
   *
   * @param communities any of all nodes, which only set the order of writing
   */
  public static PairPlan ofLinks(ScoredPairs links, NodeSubset sources, Partition communities) {
    return new PairPlan(PROBABILITY, links, link -> true, sources, communities);
  }

  /** The heap that a plan adds to its pairs. */
  public static long ownBytes(long nodeCount, long pairCount) {
    long starts = Integer.BYTES * pairCount;
    long pairsByStart = Integer.BYTES * (nodeCount + pairCount);
    return starts + pairsByStart;
  }

  /** The property that holds a relationship's value. */
  String property() {
    return property;
  }

  /** The pairs that are held, those of communities that are too small included. */
  public int heldCount() {
    return pairs.size();
  }

  /** The pairs that are stored. */
  public int count() {
    return start(nodeCount());
  }

  public int nodeCount() {
    return sources.nodeCount();
  }

  public NodeSubset sources() {
    return sources;
  }

  /** The indexes of the sources, community by community. */
  Groups order() {
    return sources.restrict(communities).members();
  }

  /** The pairs that start at a node are numbered from here up to {@link #end}. */
  public int start(int node) {
    return pairsByStart.start(node);
  }

  public int end(int node) {
    return pairsByStart.end(node);
  }

  public int otherEnd(int pair) {
    return pairs.second(pairsByStart.item(pair));
  }

  /** NaN for none. */
  public double value(int pair) {
    return pairs.value(pairsByStart.item(pair));
  }
}
