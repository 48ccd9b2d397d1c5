package org.edgeboost.neo4j;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Charges the heap of one call to its transaction: what the call has announced, or what it has
 * reserved where that is more.
 */
final class MemoryAccount implements AutoCloseable {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** What all calls together may hold, also where Neo4j's own limits are lifted. */
  private static final long CEILING = HEAP / 10 * 8;

  private static final AtomicLong ALL_CALLS = new AtomicLong();

  /** Enough quarters to shrink any spare amount to Neo4j's smallest. */
  private static final int RELEASES = 64;

  private final ProcedureMemoryTracker tracker;
  private final Configuration given;
  private long used;
  private long reserved;
  private long charged;
  private boolean closed;

  MemoryAccount(ProcedureMemoryTracker tracker, Configuration given) {
    this.given = given;
    this.tracker = tracker;
  }

  void allocate(long bytes) {
    chargeUpTo(used + bytes, shortage -> shortage.refusal(given));
    used += bytes;
  }

  void release(long bytes) {
    used = Math.max(0, used - bytes);
    refundDownTo(Math.max(used, reserved));
  }

  /** Secures room for all that the call will hold, so that no other can take it halfway through. */
  void reserve(Footprint footprint) {
    long total = footprint.peak().max();
    chargeUpTo(total, shortage -> shortage.refusal(given, footprint));
    reserved = total;
  }

  /** Ends the reservation, and keeps what is announced. */
  void endReservation() {
    reserved = 0;
    release(0);
  }

  /** Notes that the call has let go of all but {@code bytes}. */
  void holdOnly(long bytes) {
    release(Math.max(0, used - bytes));
  }

  /**
   * Makes what was given back available to other transactions. Neo4j keeps it for this one, and
   * hands on a quarter at each release.
   */
  void handOverSpare() {
    for (int i = 0; i < RELEASES; i++) {
      tracker.releaseHeap(0);
    }
  }

  private void chargeUpTo(long total, Function<Shortage, IllegalStateException> refusal) {
    long extra = total - charged;
    if (extra <= 0) {
      return;
    }
    try {
      tracker.allocateHeap(extra);
    } catch (MemoryLimitExceededException e) {
      throw refusal.apply(Shortage.of(e, total, charged));
    }
    long belowCeiling = CEILING - ALL_CALLS.getAndAdd(extra);
    long free = extra > belowCeiling ? belowCeiling : freeHeap(extra);
    charged = total;
    if (extra > free) {
      refundDownTo(total - extra);
      throw refusal.apply(Shortage.ofHeap(total, charged + Math.max(0, free)));
    }
  }

  private void refundDownTo(long total) {
    long surplus = charged - total;
    if (surplus > 0) {
      charged = total;
      ALL_CALLS.addAndGet(-surplus);
      tracker.releaseHeap(surplus);
    }
  }

  /** Neo4j's limits do not know of all that fills the heap, such as GDS's projections. */
  private static long freeHeap(long wanted) {
    if (wanted < HEAP / 100) {
      return wanted;
    }
    if (outsideOldGeneration() < wanted) {
      // Part of it may be garbage, whose collection the run would force in any case.
      System.gc();
    }
    return outsideOldGeneration();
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

  /** Gives everything back. Neo4j may close a stream twice, or from another thread. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    refundDownTo(0);
    handOverSpare();
    tracker.close();
  }
}
