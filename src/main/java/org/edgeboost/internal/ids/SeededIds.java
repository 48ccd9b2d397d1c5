package org.edgeboost.internal.ids;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.LongStream;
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
    long earlier = Long.BYTES * nodeCount;
    long cells = Long.BYTES * nodeCount;
    long overlapsAndTheirCopy = 2L * Long.BYTES * nodeCount;
    return earlier + cells + overlapsAndTheirCopy;
  }

  /**
   * The id of each community. The largest overlaps are matched first, and among equal ones the
   * lower community, then the lower earlier id. The rest get ids from {@code firstNew} on that no
   * seed has, and that are not stale.
   *
   * @param seeds empty for none
   */
  static long[] of(
      Partition communities, long[] seeds, long firstNew, StaleIds stale, Monitor monitor) {
    monitor.allocate((long) Long.BYTES * communities.communityCount());
    return Reservation.during(
        monitor,
        matchingBytes(seeds.length),
        () -> match(communities, seeds, firstNew, stale, monitor));
  }

  private static long[] match(
      Partition communities, long[] seeds, long firstNew, StaleIds stale, Monitor monitor) {
    long[] earlier = new long[seeds.length];
    int seeded = 0;
    for (long seed : seeds) {
      if (seed != NONE) {
        earlier[seeded++] = seed;
      }
    }
    Arrays.sort(earlier, 0, seeded);
    // Equal seeds are searched alike, so the position that is found stands for the seed.
    long[] cells = new long[seeded];
    for (int node = 0, cell = 0; node < seeds.length; node++) {
      monitor.checkCancelled();
      if (seeds[node] != NONE) {
        int position = Arrays.binarySearch(earlier, 0, seeded, seeds[node]);
        cells[cell++] = (long) communities.community(node) << 32 | position;
      }
    }
    Arrays.sort(cells);
    long[] ids = new long[communities.communityCount()];
    Arrays.fill(ids, NONE);
    BitSet taken = new BitSet();
    for (long overlap : byFallingOverlap(cells)) {
      long cell = cells[(int) overlap];
      int community = (int) (cell >>> 32);
      if (ids[community] == NONE && !taken.get((int) cell)) {
        ids[community] = earlier[(int) cell];
        taken.set((int) cell);
      }
    }
    fillWithUnused(ids, earlier, seeded, firstNew, stale);
    return ids;
  }

  /** For each run of equal cells: minus its length in the high half, its start in the low one. */
  private static long[] byFallingOverlap(long[] cells) {
    long[] overlaps = new long[cells.length];
    int count = 0;
    for (int start = 0, end = 0; start < cells.length; start = end) {
      while (end < cells.length && cells[end] == cells[start]) {
        end++;
      }
      overlaps[count++] = (long) (start - end) << 32 | start;
    }
    Arrays.sort(overlaps, 0, count);
    return Arrays.copyOf(overlaps, count);
  }

  /** Counting on from the highest keeps the id of a vanished community from coming back. */
  static long firstNew(LongStream used, long lowest) {
    long highest = used.max().orElse(NONE);
    // With no room above it, counting starts over, and passes over the ids that are in use.
    return highest > Long.MAX_VALUE - (1L << 40) ? lowest : Math.max(lowest, highest + 1);
  }

  private static void fillWithUnused(
      long[] ids, long[] earlier, int seeded, long firstNew, StaleIds stale) {
    long next = firstNew;
    for (int community = 0; community < ids.length; community++) {
      if (ids[community] == NONE) {
        while (Arrays.binarySearch(earlier, 0, seeded, next) >= 0 || stale.bars(next, community)) {
          next++;
        }
        ids[community] = next++;
      }
    }
  }
}
