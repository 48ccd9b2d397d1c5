package org.edgeboost.neo4j.internal.memory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.memory.MemoryShortage.Stage;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.neo4j.internal.write.CommitCost;
import org.edgeboost.neo4j.internal.write.DatabaseWriter;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Chooses between the caller's transaction and batches, and secures the memory for that choice.
 *
 * <p>Batches come unasked only in place of a refusal that no waiting would lift. So the load on the
 * server never decides whether a write is all or nothing.
 */
public final class WriteBudget {
  /** A batch may take one in so many bytes of an idle server without a reservation. */
  private static final int SHARE_OF_ANY_BATCH = 16;

  private final GraphDatabaseService database;
  private final Transaction transaction;
  private final long[] nodeIds;

  /** Those of the nodes whose relationships are replaced. */
  private final NodeSubset sources;

  private final Monitor monitor;
  private final Consumer<String> warnings;
  private final Configuration given;
  private final MemoryAccount memory;
  private int batchSize;
  private int fallbackSize;

  public WriteBudget(
      GraphDatabaseService database,
      Transaction transaction,
      Configuration given,
      long[] nodeIds,
      NodeSubset sources,
      MemoryAccount memory,
      Monitor monitor,
      Consumer<String> warnings) {
    this.database = database;
    this.transaction = transaction;
    this.given = given;
    this.nodeIds = nodeIds;
    this.sources = sources;
    this.memory = memory;
    this.monitor = monitor;
    this.warnings = warnings;
    batchSize = given.batchSize();
  }

  /** 0 for the caller's transaction. */
  public int batchSize() {
    return batchSize;
  }

  /** Refuses batches that were asked for, and that their own caller would be in the way of. */
  public void requireFreeBatches() {
    if (batchSize > 0 && isInTheWayOfBatches()) {
      throw new IllegalStateException(
          "`writeBatchSize` commits transactions of its own, which cannot see what this one has"
              + " written and would wait for its locks. Commit first, or remove `writeBatchSize`.");
    }
  }

  /** A write that changes nothing still locks. A lock on an unrelated node holds no batch up. */
  private boolean isInTheWayOfBatches() {
    return Kernel.hasChanges(transaction)
        || Kernel.lockedNodes(transaction)
            .anyMatch(
                node ->
                    Arrays.binarySearch(nodeIds, Entities.id(node)) >= 0 || Entities.isOurs(node));
  }

  /** What {@link #reserve} would reserve on an idle server. */
  public CallEstimate estimate(CallEstimate estimate) {
    CallEstimate asked = estimate.withEarlierPairs(countEarlierPairs());
    return mayFallBack() && asked.peak().max() > memory.idleRoom()
        ? asked.inBatchesUnasked()
        : asked;
  }

  /** Secures the room for computing and for writing, or refuses the call. */
  public void reserve(CallEstimate estimate) {
    fallbackSize = estimate.fittingBatchSize();
    CallEstimate asked = estimate;
    Optional<MemoryShortage> shortage = memory.reserve(asked.peak().max());
    if (shortage.isEmpty()) {
      // Counted only now, since that is slow on the graphs that go in batches in any case.
      asked = estimate.withEarlierPairs(countEarlierPairs());
      shortage = memory.reserve(asked.peak().max());
    }
    if (shortage.isPresent()) {
      MemoryShortage unmet = shortage.get();
      if (unmet.isPassing() || !mayFallBack()) {
        throw refusal(unmet, asked.boundBy());
      }
      memory.require(asked.inBatchesUnasked());
      fallBack(unmet);
    }
  }

  /** Secures the room for the changes, now that they are known, and hands it to the write. */
  public void reserveForWriting(DatabaseWriter writer) {
    if (given.get(Keys.SUDO)) {
      memory.handOverSpare();
      return;
    }
    int nodes = writer.nodeCount();
    long pairs = writer.plan().count() + writer.treeAsPairs();
    long bytes = CommitCost.ofCounts(batchSize, nodes, pairs);
    if (batchSize == 0) {
      CommitCost changes = new CommitCost(writer.plan().nodeCount(), Kernel.denseDegree(database));
      writer.survey(transaction, changes, monitor);
      // Where the only other way out is a refusal, a write that may just fit gets its chance.
      bytes = mayFallBack() ? changes.bytes() : changes.hopefulBytes(pairs);
    }
    Optional<MemoryShortage> shortage = memory.reserveForWriting(bytes);
    if (shortage.isPresent()) {
      MemoryShortage unmet = shortage.get();
      if (batchSize > 0 || unmet.isPassing() || !mayFallBack()) {
        throw refusal(unmet, Stage.WRITING);
      }
      fallBack(unmet);
      reserveForWriting(writer);
    } else if (batchSize > 0) {
      // Long values would fill a batch that is larger than the whole write, and than its room.
      long room = Math.max(bytes, memory.idleRoom() / SHARE_OF_ANY_BATCH);
      batchSize = (int) Math.max(1, Math.min(batchSize, room / CommitCost.BATCHED_BYTES));
      memory.handOverSpare();
    }
  }

  /** With {@code sudo}, the caller has taken the estimate out of the decision. */
  private boolean isLeftToUs() {
    return !given.has(Keys.WRITE_BATCH_SIZE) && !given.get(Keys.SUDO);
  }

  private boolean mayFallBack() {
    return isLeftToUs() && !isInTheWayOfBatches();
  }

  private void fallBack(MemoryShortage shortage) {
    batchSize = fallbackSize;
    warnings.accept(
        ("The call writes in batches of %d, which a rollback does not undo, since one transaction"
                + " would need up to %s, and %s is free under %s. Set `writeBatchSize` to accept"
                + " batches, or to 0 to forbid them.")
            .formatted(
                batchSize, Messages.bytes(shortage.needed()), shortage.free(), shortage.setting()));
  }

  private RuntimeException refusal(MemoryShortage shortage, Stage stage) {
    boolean heldBackByChanges = stage == Stage.WRITING && isLeftToUs() && !mayFallBack();
    return heldBackByChanges
        ? shortage.refusalAfterChanges(given)
        : shortage.refusalOfEstimate(given, stage);
  }

  /** At least as many pairs as one transaction may have to delete. */
  private long countEarlierPairs() {
    Optional<String> name = given.find(Keys.WRITE_TYPE);
    if (name.isEmpty() || batchSize > 0 || Kernel.typeId(transaction, name.get()) < 0) {
      return 0;
    }
    RelationshipType type = RelationshipType.withName(name.get());
    long[] count = {0};
    for (int index = 0; index < sources.size(); index++) {
      long id = nodeIds[sources.node(index)];
      monitor.checkCancelled();
      Entities.withNode(
          transaction, id, node -> count[0] += OutgoingRelationships.count(node, type, monitor));
    }
    return count[0];
  }
}
