package org.edgeboost.neo4j.internal.ids;

import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;

/** The communities as the user sees them: under their ids, and without those that are too small. */
public final class Communities {
  private final Partition partition;
  private final long[] ids;
  private final int leastSize;

  public Communities(Partition partition, long[] ids, int leastSize) {
    this.partition = partition;
    this.ids = ids;
    this.leastSize = leastSize;
  }

  public int nodeCount() {
    return partition.nodeCount();
  }

  public long id(int community) {
    return ids[community];
  }

  public long idOfNode(int node) {
    return id(partition.community(node));
  }

  public boolean shows(int community) {
    return partition.size(community) >= leastSize;
  }

  /** The ids of the communities that are shown, ascending. */
  public long[] shownIds() {
    return IntStream.range(0, ids.length)
        .filter(this::shows)
        .mapToLong(this::id)
        .sorted()
        .toArray();
  }

  public boolean showsNode(int node) {
    return shows(partition.community(node));
  }

  public boolean showsPair(ScoredPairs pairs, int index) {
    return showsNode(pairs.first(index)) && showsNode(pairs.second(index));
  }
}
