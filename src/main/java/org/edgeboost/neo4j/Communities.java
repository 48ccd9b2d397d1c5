package org.edgeboost.neo4j;

import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.ScoredPairs;

/** The communities as the user sees them: under their ids, and without those that are too small. */
final class Communities {
  private final Partition partition;
  private final long[] ids;
  private final int leastSize;

  Communities(Partition partition, long[] ids, int leastSize) {
    this.partition = partition;
    this.ids = ids;
    this.leastSize = leastSize;
  }

  int nodeCount() {
    return partition.nodeCount();
  }

  long id(int community) {
    return ids[community];
  }

  long idOfNode(int node) {
    return id(partition.community(node));
  }

  boolean shows(int community) {
    return partition.size(community) >= leastSize;
  }

  /** The ids of the communities that are shown, ascending. */
  long[] shownIds() {
    return IntStream.range(0, ids.length)
        .filter(this::shows)
        .mapToLong(this::id)
        .sorted()
        .toArray();
  }

  boolean showsNode(int node) {
    return shows(partition.community(node));
  }

  boolean showsPair(ScoredPairs pairs, int index) {
    return showsNode(pairs.first(index)) && showsNode(pairs.second(index));
  }
}
