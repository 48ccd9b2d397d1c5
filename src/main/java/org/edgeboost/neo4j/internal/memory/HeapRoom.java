package org.edgeboost.neo4j.internal.memory;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.edgeboost.graph.Monitor;

/**
 * Tells how much of the heap live objects leave free.
 *
 * <p>The JVM reports garbage as used until it has to collect it, and Neo4j's own options make it
 * ignore a request to. So where the reported room is too small, this takes the room on trial, as
 * the call would take it in earnest, and the JVM collects what it must. The ballast is only softly
 * reachable, so the JVM drops it sooner than fail any thread's allocation.
 */
final class HeapRoom {
  static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The rest is for the collector to work in, and for what Neo4j counts short in a commit. */
  private static final long USABLE = HEAP / 100 * 85;

  /** Just short of a few whole regions of G1, which neither copies such an array nor pads it. */
  private static final int PIECE_BYTES =
      (int) Math.min(32 << 20, Math.max(1 << 20, Long.highestOneBit(HEAP / 512))) - 64;

  /** Those of G1, the parallel and the serial collector that leave no garbage behind. */
  private static final Set<String> FULL_COLLECTORS =
      Set.of("G1 Old Generation", "PS MarkSweep", "MarkSweepCompact");

  /** One trial would take another's ballast for live objects. */
  private static final ReentrantLock TRIAL = new ReentrantLock();

  private static final long PAUSE_NANOS = 5_000_000;

  private HeapRoom() {}

  /** The free bytes. Looks no further once it has found those that are wanted. */
  static long find(long wanted, Monitor monitor) {
    long reported = USABLE - inOldGeneration();
    if (reported >= wanted) {
      return reported;
    }
    while (!TRIAL.tryLock()) {
      monitor.checkCancelled();
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    List<SoftReference<byte[]>> ballast = new ArrayList<>();
    try {
      return byTrial(wanted, ballast, monitor);
    } finally {
      ballast.forEach(SoftReference::clear);
      TRIAL.unlock();
    }
  }

  private static long byTrial(long wanted, List<SoftReference<byte[]>> ballast, Monitor monitor) {
    long collectionsBefore = fullCollections();
    while (true) {
      monitor.checkCancelled();
      boolean collected = fullCollections() > collectionsBefore || held(ballast) < ballast.size();
      // In this order, a collection between the two can only make the room look smaller.
      long used = inWholeHeap();
      long room = USABLE - used + held(ballast) * PIECE_BYTES;
      if (room >= wanted || collected) {
        return room;
      }
      ballast.add(new SoftReference<>(new byte[PIECE_BYTES]));
    }
  }

  /** Asking also marks each piece as in use, so that the JVM drops none for its age. */
  private static long held(List<SoftReference<byte[]>> ballast) {
    return ballast.stream().filter(piece -> piece.get() != null).count();
  }

  private static long fullCollections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> FULL_COLLECTORS.contains(collector.getName()))
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  private static long inWholeHeap() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static long inOldGeneration() {
    // Of the heap's pools, only the old generation supports a usage threshold.
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
        .mapToLong(pool -> pool.getUsage().getUsed())
        .sum();
  }
}
