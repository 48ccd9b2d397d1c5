package org.edgeboost.internal.ids;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.CommunityLevel;
import org.edgeboost.graph.Partition;

/**
 * The levels of a result, with the communities of all of them numbered through from the finest. It
 * holds nothing of the graph or the ensemble, so those are garbage while it is written.
 */
public final class Levels {
  private final Partition[] partitions;
  private final int[] firstOfLevel;
  private final int chosenLevel;
  private final int[] parents;
  private final double[] stabilities;
  private final BitSet repeats = new BitSet();

  Levels(List<CommunityLevel> levels) {
    partitions = levels.stream().map(CommunityLevel::communities).toArray(Partition[]::new);
    chosenLevel =
        IntStream.range(0, levels.size())
            .filter(level -> levels.get(level).chosen())
            .findFirst()
            .orElseThrow();
    firstOfLevel = new int[levels.size() + 1];
    for (int level = 0; level < levels.size(); level++) {
      firstOfLevel[level + 1] =
          Math.addExact(firstOfLevel[level], partitions[level].communityCount());
    }
    parents = new int[communityCount()];
    stabilities = new double[communityCount()];
    for (int community = 0; community < parents.length; community++) {
      int level = level(community);
      int parent = levels.get(level).parent(withinLevel(community));
      parents[community] = parent < 0 ? -1 : index(level + 1, parent);
      stabilities[community] = levels.get(level).stability(withinLevel(community));
      repeats.set(community, levels.get(level).repeatsChild(withinLevel(community)));
    }
  }

  static long bytes(long nodeCount, int levelCount, long communityCount) {
    long partitions = Partition.bytes(levelCount * nodeCount, communityCount);
    long parents = Integer.BYTES * communityCount;
    long stabilities = Double.BYTES * communityCount;
    return partitions + parents + stabilities;
  }

  int nodeCount() {
    return partitions[0].nodeCount();
  }

  int levelCount() {
    return partitions.length;
  }

  Partition partition(int level) {
    return partitions[level];
  }

  /** The number among all of a community of one level. */
  int index(int level, int community) {
    return firstOfLevel[level] + community;
  }

  /** The level that is the result. */
  public int chosenLevel() {
    return chosenLevel;
  }

  /** Of all levels together. */
  public int communityCount() {
    return firstOfLevel[partitions.length];
  }

  public int communityOf(int node, int level) {
    return index(level, partitions[level].community(node));
  }

  public int level(int community) {
    int level = 0;
    while (community >= firstOfLevel[level + 1]) {
      level++;
    }
    return level;
  }

  /** The number by which the library's level knows a community. */
  public int withinLevel(int community) {
    return community - firstOfLevel[level(community)];
  }

  public boolean isChosen(int community) {
    return level(community) == chosenLevel;
  }

  /** -1 at the top. */
  public int parent(int community) {
    return parents[community];
  }

  public int size(int community) {
    return partitions[level(community)].size(withinLevel(community));
  }

  public boolean repeatsChild(int community) {
    return repeats.get(community);
  }

  public double stability(int community) {
    return stabilities[community];
  }
}
