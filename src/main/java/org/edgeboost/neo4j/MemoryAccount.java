package org.edgeboost.neo4j;

import java.util.function.Function;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Charges the heap of one call to its transaction: what the call has announced, or what it has
 * reserved where that is more.
 */
final class MemoryAccount implements AutoCloseable {
  /** Enough quarters to shrink any spare amount to Neo4j's smallest. */
  private static final int RELEASES = 64;

  private final ProcedureMemoryTracker tracker;
  private final Configuration given;
  private final HeapClaim claim = new HeapClaim();
  private Shortage.Stage stage = Shortage.Stage.READING;
  private long used;
  private long reserved;

  /** What Neo4j charges for a write by itself, so that it is only part of the claim. */
  private long writing;

  private long charged;
  private boolean closed;

  MemoryAccount(ProcedureMemoryTracker tracker, Configuration given) {
    this.given = given;
    this.tracker = tracker;
  }

  /** From here on, the keys of the method decide what the call needs. */
  void graphIsRead() {
    stage = Shortage.Stage.COMPUTING;
  }

  void allocate(long bytes) {
    chargeUpTo(used + bytes, shortage -> shortage.refusal(given, stage));
    used += bytes;
    settle();
  }

  void release(long bytes) {
    used = Math.max(0, used - bytes);
    settle();
  }

  /** Secures room for all that the call will hold, so that no other can take it halfway through. */
  void reserve(Footprint footprint) {
    reserve(footprint.peak().max(), footprint.boundBy());
  }

  private void reserve(long total, Shortage.Stage boundBy) {
    chargeUpTo(total, shortage -> shortage.refusalOfEstimate(given, boundBy));
    reserved = total;
  }

  /** Whether the reservation has room for so much besides what is announced. */
  boolean covers(long bytes) {
    return used + bytes <= reserved;
  }

  /**
   * Makes sure that a write fits, and leaves it to Neo4j to charge it. Other calls still cannot
   * claim its room until the reservation ends.
   */
  void reserveForWriting(long bytes) {
    reserve(used + bytes, Shortage.Stage.WRITING);
    reserved = 0;
    writing = bytes;
    settle();
  }

  /** Ends the reservation, and keeps what is announced. */
  void endReservation() {
    reserved = 0;
    writing = 0;
    settle();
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
    long lacking = claim.raise(Math.max(total, claim.bytes()), used);
    if (lacking > 0) {
      tracker.releaseHeap(extra);
      throw refusal.apply(Shortage.ofHeap(total, Math.max(charged, total - lacking)));
    }
    charged = total;
  }

  /** Gives back what is neither announced nor reserved. */
  private void settle() {
    long total = Math.max(used, reserved);
    claim.set(total + writing, used);
    if (charged > total) {
      tracker.releaseHeap(charged - total);
      charged = total;
    }
  }

  /** Gives everything back. Neo4j may close a stream twice, or from another thread. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    used = 0;
    endReservation();
    handOverSpare();
    tracker.close();
  }
}
