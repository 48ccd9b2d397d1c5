package org.edgeboost.neo4j;

import java.util.Optional;
import org.edgeboost.neo4j.Shortage.Stage;
import org.neo4j.graphdb.RelationshipType;

/**
 * Chooses between the caller's transaction and batches, and secures the memory for that choice.
 *
 * <p>Batches come unasked only in place of a refusal that no waiting would lift. So the load on the
 * server never decides whether a write is all or nothing.
 */
final class WritePlan {
  private final Call call;
  private final Configuration given;
  private final MemoryAccount memory;
  private int batchSize;
  private int fallbackSize;

  WritePlan(Call call) {
    this.call = call;
    given = call.given;
    memory = call.memory;
    batchSize = given.batchSize();
  }

  /** 0 for the caller's transaction. */
  int batchSize() {
    return batchSize;
  }

  /** What {@link #reserve} would reserve on an idle server. */
  Footprint estimate(Footprint footprint) {
    Footprint asked = given.has(Keys.NODE_COUNT) ? footprint : withEarlierPairs(footprint);
    return mayFallBack() && asked.peak().max() > memory.idleRoom()
        ? asked.inBatchesUnasked()
        : asked;
  }

  /** Secures the room for computing and for writing, or refuses the call. */
  void reserve(Footprint footprint) {
    fallbackSize = footprint.fittingBatchSize();
    Footprint asked = footprint;
    Optional<Shortage> shortage = memory.reserve(asked.peak().max());
    if (shortage.isEmpty()) {
      // Counted only now, since that is slow on the graphs that go in batches in any case.
      asked = withEarlierPairs(footprint);
      shortage = memory.reserve(asked.peak().max());
    }
    if (shortage.isPresent()) {
      Shortage unmet = shortage.get();
      if (unmet.isPassing() || !mayFallBack()) {
        throw refusal(unmet, asked.boundBy());
      }
      memory.require(asked.inBatchesUnasked());
      fallBack(unmet);
    }
  }

  /** Secures the room for the changes, now that they are known, and hands it to the write. */
  void reserveForWriting(Writer writer, Output output) {
    int nodes = output.nodeCount();
    long pairs = output.start(nodes);
    long bytes = Footprint.writing(batchSize, nodes, pairs);
    if (batchSize == 0) {
      Changes changes = writer.survey(call.host.transaction, call.job);
      // Where the only other way out is a refusal, a write that may just fit gets its chance.
      long roughly = Footprint.writing(0, nodes, pairs + changes.deletedPairs());
      bytes = mayFallBack() ? changes.bytes() : Math.min(changes.bytes(), roughly);
    }
    Optional<Shortage> shortage = memory.reserveForWriting(bytes);
    if (shortage.isPresent()) {
      Shortage unmet = shortage.get();
      if (batchSize > 0 || unmet.isPassing() || !mayFallBack()) {
        throw refusal(unmet, Stage.WRITING);
      }
      fallBack(unmet);
      reserveForWriting(writer, output);
    }
  }

  /** With {@code sudo}, the caller has taken the estimate out of the decision. */
  private boolean isLeftToUs() {
    return !given.has(Keys.WRITE_BATCH_SIZE) && !given.get(Keys.SUDO);
  }

  private boolean mayFallBack() {
    return isLeftToUs() && !Kernel.hasChanges(call.host.transaction);
  }

  private void fallBack(Shortage shortage) {
    batchSize = fallbackSize;
    call.job.note(
        ("writes in batches of %d, which a rollback does not undo, since one transaction would need"
                + " up to %s, and %s is free under %s")
            .formatted(
                batchSize, Wording.bytes(shortage.needed()), shortage.free(), shortage.setting()));
  }

  private RuntimeException refusal(Shortage shortage, Stage stage) {
    boolean heldBackByChanges = stage == Stage.WRITING && isLeftToUs() && !mayFallBack();
    return heldBackByChanges
        ? shortage.refusalAfterChanges(given)
        : shortage.refusalOfEstimate(given, stage);
  }

  private Footprint withEarlierPairs(Footprint footprint) {
    return footprint.withEarlierPairs(countEarlierPairs());
  }

  /** At least as many pairs as one transaction may have to delete. */
  private long countEarlierPairs() {
    Optional<String> name = given.find(Keys.WRITE_TYPE);
    if (name.isEmpty()
        || batchSize > 0
        || !Entities.typeExists(call.host.transaction, name.get())) {
      return 0;
    }
    RelationshipType type = RelationshipType.withName(name.get());
    long[] count = {0};
    for (long id : call.input().nodeIds()) {
      call.job.checkCancelled();
      Entities.withNode(
          call.host.transaction,
          id,
          node -> count[0] += Outgoing.count(node, type, call.job::checkCancelled));
    }
    return count[0];
  }
}
