package org.edgeboost.neo4j;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One call's share of the heap that all calls divide. This holds where Neo4j's limits are lifted,
 * and knows of what they do not, such as GDS's projections.
 */
final class HeapClaim {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final long CEILING = HEAP / 10 * 8;
  private static final AtomicLong ALL_CLAIMED = new AtomicLong();

  /** Claimed but not yet allocated, so that the JVM still reports it as free. */
  private static final AtomicLong ALL_UNUSED = new AtomicLong();

  private long claimed;
  private long unused;

  long bytes() {
    return claimed;
  }

  /** Records the claim, of which {@code used} is allocated, without asking whether it fits. */
  void set(long total, long used) {
    long nowUnused = Math.max(0, total - used);
    ALL_CLAIMED.addAndGet(total - claimed);
    ALL_UNUSED.addAndGet(nowUnused - unused);
    claimed = total;
    unused = nowUnused;
  }

  /** Raises the claim and returns 0, or leaves it and returns how much is lacking. */
  long raise(long total, long used) {
    long before = claimed;
    // Recorded first, so that of two calls that ask at once at least one sees the other.
    set(total, used);
    long lacking = ALL_CLAIMED.get() - CEILING;
    if (lacking <= 0 && total - before >= HEAP / 100) {
      lacking = lackingInHeap();
    }
    if (lacking > 0) {
      set(before, used);
    }
    return Math.max(0, lacking);
  }

  private static long lackingInHeap() {
    if (ALL_UNUSED.get() > outsideOldGeneration()) {
      // Part of it may be garbage, whose collection the run would force in any case.
      System.gc();
    }
    return ALL_UNUSED.get() - outsideOldGeneration();
  }

  private static long outsideOldGeneration() {
    long old = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Of the heap's pools, only the old generation supports a usage threshold.
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        old += pool.getUsage().getUsed();
      }
    }
    // The rest is for the collector to work in, and for what Neo4j counts short in a commit.
    return HEAP / 100 * 85 - old;
  }
}
