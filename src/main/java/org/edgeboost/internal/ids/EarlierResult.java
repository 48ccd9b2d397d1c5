package org.edgeboost.internal.ids;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.survey.LevelSurvey;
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

  /** The most heap that {@link #start} takes, with its copies in the numbers of the problem. */
  public static long startBytes(long nodeCount, boolean levels) {
    long labels = Integer.BYTES * nodeCount;
    long sortedSeeds = Long.BYTES * nodeCount;
    long partitions = 2L * LevelSurvey.MOST_LEVELS * Partition.bytes(nodeCount, nodeCount);
    return labels + sortedSeeds + (levels ? partitions : 0);
  }

  /**
   * What a warm start keeps. Null without one, and in the first run of a job, which has no seed.
   */
  public @Nullable Earlier start(Configuration given, Monitor monitor) {
    if (!given.get(Keys.WARM_START)
        || Arrays.stream(seeds).allMatch(one -> one == SeededIds.NONE)) {
      return null;
    }
    boolean levels = !communities.isEmpty() && given.needsLevels();
    monitor.allocate(startBytes(seeds.length, levels));
    long[] sorted = seeds.clone();
    Arrays.sort(sorted);
    int[] labels = new int[seeds.length];
    for (int node = 0; node < seeds.length; node++) {
      monitor.checkCancelled();
      // Equal seeds are searched alike, so the position that is found stands for the seed.
      labels[node] = seeds[node] == SeededIds.NONE ? -1 : Arrays.binarySearch(sorted, seeds[node]);
    }
    OptionalInt chosen =
        communities.stream().filter(one -> one.chosen).mapToInt(one -> one.level).max();
    if (!levels || chosen.isEmpty()) {
      return Earlier.of(labels);
    }
    // Lists end at the chosen level, and say nothing of those above.
    boolean whole = communities.stream().anyMatch(one -> one.storedNode >= 0);
    return new Earlier(
        Earlier.partition(labels),
        side(-1, chosen.getAsInt(), monitor),
        whole ? side(1, chosen.getAsInt(), monitor) : null);
  }

  /**
   * The levels from the chosen one downward or upward. They are counted from each node's own chosen
   * community, since tenants that were clustered apart need not have the same number.
   */
  private List<Partition> side(int direction, int chosenLevel, Monitor monitor) {
    Map<EarlierCommunity, Integer> numbers = new HashMap<>();
    communities.forEach(one -> numbers.put(one, numbers.size()));
    List<Partition> levels = new ArrayList<>();
    for (int step = 1; step <= LevelSurvey.MOST_LEVELS; step++) {
      int[] labels = new int[finest.length];
      for (int node = 0; node < labels.length; node++) {
        monitor.checkCancelled();
        EarlierCommunity own = finest[node];
        int level = own == null ? 0 : own.chosenLevel().orElse(chosenLevel) + direction * step;
        labels[node] = numbers.getOrDefault(communityOf(node, level), -1);
      }
      // A level may have no community that was large enough to be stored.
      if (chosenLevel + direction * step >= 0
          && (direction < 0 || Arrays.stream(labels).anyMatch(label -> label >= 0))) {
        levels.add(Earlier.partition(labels));
      }
    }
    return levels;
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
