package org.edgeboost.internal.ids;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.runtime.Reservation;

/** Gives new communities the ids of earlier ones. */
public final class SeededIds {
  /** The seed of a node that has none, which is also GDS's mark for a missing integer. */
  public static final long NONE = Long.MIN_VALUE;

  private SeededIds() {}

  /** The most heap that seeding takes, the seeds and the ids included. */
  public static long bytes(long nodeCount) {
    long seeds = Long.BYTES * nodeCount;
    long ids = Long.BYTES * nodeCount;
    return seeds + ids + matchingBytes(nodeCount);
  }

  private static long matchingBytes(long nodeCount) {
    long earlier = 2L * Long.BYTES * nodeCount;
    long cells = Long.BYTES * nodeCount;
    long overlapsAndTheirCopy = 2L * Long.BYTES * nodeCount;
    return earlier + cells + overlapsAndTheirCopy;
  }

  /**
   * The id of each community: that of its seeds, or else the one that it has in the stored tree, or
   * else a new one. Without the second, a community that has no seeds would move above its own id
   * on each rerun.
   */
  static long[] of(
      Partition communities,
      EarlierResult earlier,
      NewIds newIds,
      StaleIds stale,
      Monitor monitor) {
    monitor.allocate((long) Long.BYTES * communities.communityCount());
    long[] ids = new long[communities.communityCount()];
    Arrays.fill(ids, NONE);
    long[] seeds = earlier.seeds();
    Reservation.during(
        monitor,
        matchingBytes(seeds.length),
        () -> {
          long[] sorted = match(communities, seeds.length, node -> seeds[node], ids, monitor);
          IntToLongFunction inTree =
              node -> {
                long id = earlier.chosenId(node);
                int community = communities.community(node);
                boolean free = id >= newIds.lowest && Arrays.binarySearch(sorted, id) < 0;
                return free && !stale.bars(id, community) ? id : NONE;
              };
          return earlier.communities().isEmpty()
              ? sorted
              : match(communities, seeds.length, inTree, ids, monitor);
        });
    Arrays.setAll(
        ids,
        community ->
            ids[community] == NONE ? newIds.next(id -> stale.bars(id, community)) : ids[community]);
    return ids;
  }

  /**
   * Fills in the missing ids, and returns the seeds ascending. The largest overlaps are matched
   * first, and among equal ones the lower community, then the lower earlier id.
   */
  private static long[] match(
      Partition communities, int nodeCount, IntToLongFunction seeds, long[] ids, Monitor monitor) {
    long[] earlier = IntStream.range(0, nodeCount).mapToLong(seeds).toArray();
    Arrays.sort(earlier);
    // Equal seeds are searched alike, so the position that is found stands for the seed.
    long[] cells = new long[nodeCount];
    int seeded = 0;
    for (int node = 0; node < nodeCount; node++) {
      monitor.checkCancelled();
      long seed = seeds.applyAsLong(node);
      if (seed != NONE) {
        cells[seeded++] =
            (long) communities.community(node) << 32 | Arrays.binarySearch(earlier, seed);
      }
    }
    Arrays.sort(cells, 0, seeded);
    BitSet taken = new BitSet();
    for (long overlap : byFallingOverlap(cells, seeded)) {
      long cell = cells[(int) overlap];
      int community = (int) (cell >>> 32);
      if (ids[community] == NONE && !taken.get((int) cell)) {
        ids[community] = earlier[(int) cell];
        taken.set((int) cell);
      }
    }
    return earlier;
  }

  /** For each run of equal cells: minus its length in the high half, its start in the low one. */
  private static long[] byFallingOverlap(long[] cells, int length) {
    long[] overlaps = new long[length];
    int count = 0;
    for (int start = 0, end = 0; start < length; start = end) {
      while (end < length && cells[end] == cells[start]) {
        end++;
      }
      overlaps[count++] = (long) (start - end) << 32 | start;
    }
    Arrays.sort(overlaps, 0, count);
    return Arrays.copyOf(overlaps, count);
  }
}
