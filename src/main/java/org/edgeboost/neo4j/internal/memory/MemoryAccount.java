package org.edgeboost.neo4j.internal.memory;

import java.util.Optional;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.ids.CommunityTree;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.write.PairPlan;
import org.edgeboost.neo4j.internal.write.WritePlan;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.memory.MemoryLimitExceededException;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Charges the heap of one call to its transaction: what the call has announced, or what it has
 * reserved where that is more.
 */
public final class MemoryAccount implements AutoCloseable {
  /** Enough quarters to shrink any spare amount to Neo4j's smallest. */
  private static final int RELEASES = 64;

  /** The least that Neo4j takes from a limit at a time. */
  private static final int GRAB_BYTES = 2 << 20;

  private final ProcedureMemoryTracker tracker;
  private final Configuration given;
  private final SharedHeapBudget claim;
  private final long idleRoom;

  /** What the transaction was charged for before the call. */
  private final long callersOwn;

  private MemoryShortage.Stage stage = MemoryShortage.Stage.READING;
  private long used;
  private long reserved;

  /** What Neo4j charges for a write by itself, so that it is only part of the claim. */
  private long writing;

  private long charged;
  private boolean closed;

  public MemoryAccount(
      GraphDatabaseService database,
      Transaction transaction,
      ProcedureMemoryTracker tracker,
      Configuration given,
      Monitor cancellation) {
    this.given = given;
    callersOwn = Kernel.chargedBytes(transaction);
    long limit = Kernel.memoryLimit(database);
    idleRoom = Math.min(SharedHeapBudget.CEILING, limit - callersOwn - GRAB_BYTES);
    this.tracker = tracker;
    claim = new SharedHeapBudget(cancellation);
  }

  /** The most that the limits would give this call if no other query ran. */
  long idleRoom() {
    return idleRoom;
  }

  /** From here on, the keys of the method decide what the call needs. */
  public void graphIsRead() {
    stage = MemoryShortage.Stage.COMPUTING;
  }

  public void allocate(long bytes) {
    Optional<MemoryShortage> shortage = chargeUpTo(used + bytes);
    if (shortage.isPresent()) {
      throw shortage.get().refusal(given, stage);
    }
    used += bytes;
    settle();
  }

  public void release(long bytes) {
    used = Math.max(0, used - bytes);
    settle();
  }

  /** Secures room for all that the call will hold, so that no other can take it halfway through. */
  public void require(CallEstimate estimate) {
    Optional<MemoryShortage> shortage = reserve(estimate.peak().max());
    if (shortage.isPresent()) {
      throw shortage.get().refusalOfEstimate(given, estimate.boundBy());
    }
  }

  /** Sets the reservation, or leaves it and tells why. */
  public Optional<MemoryShortage> reserve(long total) {
    Optional<MemoryShortage> shortage = chargeUpTo(total);
    if (shortage.isEmpty()) {
      reserved = total;
      settle();
    }
    return shortage;
  }

  /**
   * Makes sure that a write fits, and leaves it to Neo4j to charge it. Other calls still cannot
   * claim its room until the reservation ends.
   */
  Optional<MemoryShortage> reserveForWriting(long bytes) {
    Optional<MemoryShortage> shortage = reserve(used + bytes);
    if (shortage.isEmpty()) {
      reserved = 0;
      writing = bytes;
      settle();
    }
    return shortage;
  }

  /** Ends the reservation, and keeps what is announced. */
  public void endReservation() {
    reserved = 0;
    writing = 0;
    settle();
  }

  /** Notes that the call has let go of all but what it is about to store. */
  public void holdOnly(WritePlan plan) {
    long tree = plan.communities().tree().map(CommunityTree::bytes).orElse(0L);
    holdOnly(plan.pairs(), tree);
  }

  /** The same for relationships, and so many further bytes. */
  public void holdOnly(PairPlan plan, long besides) {
    long held = CallEstimate.heldBytes(plan.nodeCount(), plan.heldCount()) + besides;
    release(Math.max(0, used - held));
  }

  /**
   * Makes what was given back available to other transactions. Neo4j keeps it for this one, and
   * hands on a quarter at each release.
   */
  public void handOverSpare() {
    for (int i = 0; i < RELEASES; i++) {
      tracker.releaseHeap(0);
    }
  }

  private Optional<MemoryShortage> chargeUpTo(long total) {
    long extra = total - charged;
    if (extra <= 0) {
      return Optional.empty();
    }
    try {
      charge(extra);
    } catch (MemoryLimitExceededException e) {
      return Optional.of(MemoryShortage.of(e, total, charged, idleRoom));
    }
    long lacking = claim.raise(Math.max(total, claim.bytes()), used);
    if (lacking > 0) {
      tracker.releaseHeap(extra);
      long free = total - lacking;
      return Optional.of(
          MemoryShortage.ofHeap(
              total, Math.max(charged, free), Math.min(idleRoom, free + claim.ofOthers())));
    }
    charged = total;
    return Optional.empty();
  }

  private void charge(long extra) {
    try {
      tracker.allocateHeap(extra);
    } catch (MemoryLimitExceededException e) {
      if (charged + extra > idleRoom) {
        throw e;
      }
      chargeSpareFirst(extra);
    }
  }

  /**
   * Neo4j keeps up to as much again as a transaction holds for that transaction, but draws on it
   * only for an amount that it covers whole. Left unused, it would look like another query's.
   */
  private void chargeSpareFirst(long extra) {
    handOverSpare();
    long inPieces = Math.min(extra, callersOwn + charged);
    long taken = 0;
    try {
      for (; taken + GRAB_BYTES <= inPieces; taken += GRAB_BYTES) {
        tracker.allocateHeap(GRAB_BYTES);
      }
      tracker.allocateHeap(extra - taken);
    } catch (MemoryLimitExceededException e) {
      tracker.releaseHeap(taken);
      throw e;
    }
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
