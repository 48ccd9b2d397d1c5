package org.edgeboost.neo4j.internal.memory;

import java.util.concurrent.atomic.AtomicLong;
import org.edgeboost.graph.Monitor;

/**
 * One call's share of the heap that all calls divide. This holds where Neo4j's limits are lifted,
 * and knows of what they do not, such as GDS's projections.
 */
final class SharedHeapBudget {
  /** The most that all calls may claim together. */
  static final long CEILING = HeapRoom.HEAP / 10 * 8;

  private static final AtomicLong ALL_CLAIMED = new AtomicLong();

  /** Claimed but not yet allocated, so that the JVM still reports it as free. */
  private static final AtomicLong ALL_UNUSED = new AtomicLong();

  private final Monitor monitor;
  private long claimed;
  private long unused;

  /** The monitor can stop a search for room. */
  SharedHeapBudget(Monitor monitor) {
    this.monitor = monitor;
  }

  long bytes() {
    return claimed;
  }

  /** What all other calls have claimed. */
  long ofOthers() {
    return ALL_CLAIMED.get() - claimed;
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
    if (lacking <= 0 && total - before >= HeapRoom.HEAP / 100) {
      long wanted = ALL_UNUSED.get();
      long room = HeapRoom.find(wanted, monitor);
      // What other calls have allocated meanwhile would otherwise count twice.
      lacking = Math.min(wanted, ALL_UNUSED.get()) - room;
    }
    if (lacking > 0) {
      set(before, used);
    }
    return Math.max(0, lacking);
  }
}
