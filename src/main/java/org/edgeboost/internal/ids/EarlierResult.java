package org.edgeboost.internal.ids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.jspecify.annotations.Nullable;

/** What an earlier run has left on the nodes of a graph: their seeds, and their place in a tree. */
public final class EarlierResult {
  /**
   * What a write needs of the tree that it replaces.
   *
   * @param nodes those of the communities that are the call's own, to keep or to remove
   * @param journal this result, for batches to store until they are done
   * @param highestId of all that were met in the tree, those without members too
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Stored(long[] nodes, byte[] journal, long highestId) {
    public static final Stored NONE = new Stored(new long[0], new byte[0], SeededIds.NONE);
  }

  final Stored stored;
  private final long[] seeds;
  private final @Nullable EarlierCommunity[] finest;
  private final List<EarlierCommunity> communities = new ArrayList<>();

  /** Seeds alone. */
  public EarlierResult(long[] seeds, Monitor monitor) {
    this(seeds, new EarlierCommunity[0], Stored.NONE, monitor);
  }

  /**
   * Either array is empty where the call has nothing of that kind.
   *
   * @param seeds each node's earlier id, or {@link SeededIds#NONE}
   * @param finest each node's finest earlier community, or null
   */
  public EarlierResult(
      long[] seeds, @Nullable EarlierCommunity[] finest, Stored stored, Monitor monitor) {
    this.stored = stored;
    this.seeds = seeds;
    this.finest = finest;
    Pulse pulse = new Pulse(monitor);
    for (EarlierCommunity ofNode : finest) {
      pulse.beat(EarlierCommunity.MOST_LEVELS);
      for (EarlierCommunity above = ofNode; above != null; above = above.parent) {
        if (above.addMember()) {
          communities.add(above);
        }
      }
    }
  }

  /** The heap for the places of so many nodes in so many communities. */
  public static long treeBytes(long nodeCount, long communityCount) {
    long finest = Long.BYTES * nodeCount;
    return finest + EarlierCommunity.BYTES * communityCount;
  }

  /** The heap that {@link #labels} takes. */
  public static long labelBytes(long nodeCount) {
    long labels = Integer.BYTES * nodeCount;
    long sortedSeeds = Long.BYTES * nodeCount;
    return labels + sortedSeeds;
  }

  /** Whether any node has a seed, which none has in the first run of a job. */
  public boolean hasSeeds() {
    return Arrays.stream(seeds).anyMatch(seed -> seed != SeededIds.NONE);
  }

  /** The seeds as the labels of a warm start: equal for equal seeds, and -1 for none. */
  public int[] labels(Monitor monitor) {
    monitor.allocate(labelBytes(seeds.length));
    long[] sorted = seeds.clone();
    Arrays.sort(sorted);
    int[] labels = new int[seeds.length];
    for (int node = 0; node < seeds.length; node++) {
      monitor.checkCancelled();
      // Equal seeds are searched alike, so the position that is found stands for the seed.
      labels[node] = seeds[node] == SeededIds.NONE ? -1 : Arrays.binarySearch(sorted, seeds[node]);
    }
    return labels;
  }

  long[] seeds() {
    return seeds;
  }

  /** Those of all levels that hold a node of the graph. */
  List<EarlierCommunity> communities() {
    return communities;
  }

  /** A node's community on a level, or null. */
  @Nullable EarlierCommunity communityOf(int node, int level) {
    EarlierCommunity own = finest[node];
    return own == null ? null : own.onLevel(level);
  }

  /** The id of a node's community on the chosen level of the tree. */
  long chosenId(int node) {
    EarlierCommunity own = finest[node];
    return own == null ? SeededIds.NONE : own.chosenId();
  }

  /** Every id that is known to have been given, or none where the call has no seeds. */
  LongStream usedIds() {
    return seeds.length == 0
        ? LongStream.empty()
        : LongStream.concat(Arrays.stream(seeds), communities.stream().mapToLong(one -> one.id));
  }
}
