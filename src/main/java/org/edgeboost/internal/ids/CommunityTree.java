package org.edgeboost.internal.ids;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.edgeboost.CommunityLevel;
import org.edgeboost.Result;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.Succession.Match;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The levels as the user sees them. No two communities share an id, even on different levels. Those
 * of the chosen level are given first, so they are the same whether or not levels are asked for.
 */
public final class CommunityTree {
  /** An entry of a hash set of longs, just after that has doubled. */
  private static final int TAKEN_BYTES = 32;

  /** An array of one id for each level. */
  private static final int LIST_BYTES = 16 + Long.BYTES * EarlierCommunity.MOST_LEVELS;

  private final Levels levels;
  private final BitSet shown = new BitSet();
  private final long[] ids;
  private final long[] keptNodes;
  private final BitSet unchanged = new BitSet();
  private final EarlierResult.Stored stored;

  CommunityTree(
      Result result,
      long[] chosenIds,
      EarlierResult earlier,
      NewIds newIds,
      StaleIds stale,
      Configuration given,
      Monitor monitor) {
    List<CommunityLevel> found = result.levels();
    long count = found.stream().mapToLong(level -> level.communities().communityCount()).sum();
    monitor.allocate(bytes(found.get(0).communities().nodeCount(), found.size(), count));
    levels = new Levels(found);
    for (int level = 0; level < found.size(); level++) {
      int first = levels.index(level, 0);
      result.shown(levels.partition(level), given.get(Keys.MIN_COMMUNITY_SIZE)).stream()
          .forEach(community -> shown.set(first + community));
    }
    @Nullable Match[] predecessors = Succession.of(levels, chosenIds, earlier, monitor);
    keptNodes =
        Arrays.stream(predecessors)
            .mapToLong(one -> one == null ? EarlierCommunity.NOT_STORED : one.earlier().storedNode)
            .toArray();
    for (int community = 0; community < predecessors.length; community++) {
      Match match = predecessors[community];
      unchanged.set(community, match != null && match.jaccard() == 1);
    }
    stored = earlier.stored;

    ids = new long[levels.communityCount()];
    Arrays.fill(ids, SeededIds.NONE);
    System.arraycopy(chosenIds, 0, ids, levels.index(levels.chosenLevel(), 0), chosenIds.length);
    if (given.has(Keys.SEED_PROPERTY)) {
      inheritIds(predecessors, LongHashSet.from(chosenIds));
    }
    for (int community = 0; community < ids.length; community++) {
      if (ids[community] == SeededIds.NONE) {
        ids[community] = newIds.next(stale::holds);
      }
    }
  }

  private void inheritIds(@Nullable Match[] predecessors, LongHashSet taken) {
    for (int community = 0; community < ids.length; community++) {
      Match match = predecessors[community];
      if (match != null && !levels.isChosen(community) && taken.add(match.earlier().id)) {
        ids[community] = match.earlier().id;
      }
    }
  }

  /** The most heap that a tree takes while it is made and stored. */
  public static long bytes(long nodeCount, int levelCount, long communityCount) {
    long idsKeptNodesAndPredecessors = 3L * Long.BYTES * communityCount;
    long takenIds = TAKEN_BYTES * communityCount;
    long lists = LIST_BYTES * Math.min(nodeCount, communityCount);
    return Levels.bytes(nodeCount, levelCount, communityCount)
        + idsKeptNodesAndPredecessors
        + takenIds
        + lists;
  }

  /** The same, of this one. */
  public long bytes() {
    long earlier =
        (long) (Long.BYTES + TAKEN_BYTES) * stored.nodes().length + stored.journal().length;
    return bytes(levels.nodeCount(), levels.levelCount(), ids.length) + earlier;
  }

  /** The further heap for finding the communities that an earlier tree has in common with this. */
  public static long matchingBytes(long nodeCount, long communityCount) {
    return EarlierResult.treeBytes(nodeCount, communityCount)
        + Succession.bytes(nodeCount, communityCount);
  }

  /** The shape of the tree, by whose numbers the other methods go. */
  public Levels levels() {
    return levels;
  }

  public long id(int community) {
    return ids[community];
  }

  /** False under {@code minCommunitySize}. The parent of one that is shown is shown too. */
  public boolean shows(int community) {
    return shown.get(community);
  }

  /** A node's finest community that is shown, or -1. */
  public int finestShown(int node) {
    int community = levels.communityOf(node, 0);
    while (community >= 0 && !shows(community)) {
      community = levels.parent(community);
    }
    return community;
  }

  /** A node's ids from the finest level to the chosen one. */
  public long[] idsUpToChosen(int node) {
    long[] list = new long[levels.chosenLevel() + 1];
    Arrays.setAll(list, level -> ids[levels.communityOf(node, level)]);
    return list;
  }

  /** The stored node of the community that this one continues, or a negative number. */
  public long keptNode(int community) {
    return keptNodes[community];
  }

  /** Whether the community continues one that had just the same members. */
  public boolean isUnchanged(int community) {
    return unchanged.get(community);
  }

  public EarlierResult.Stored stored() {
    return stored;
  }
}
