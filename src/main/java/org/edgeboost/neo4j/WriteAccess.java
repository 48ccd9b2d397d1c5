package org.edgeboost.neo4j;

import org.neo4j.internal.kernel.api.exceptions.InvalidTransactionTypeKernelException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;

/**
 * Refuses, before anything is computed, a write that could not succeed.
 *
 * <p>The public API can tell neither whether a database is read-only nor whether a transaction has
 * changes, short of writing. So this class, and no other, asks the caller's kernel transaction.
 */
final class WriteAccess {
  private WriteAccess() {}

  static void require(Host host, Configuration given) {
    if (!host.security.mode().allowsWrites()) {
      throw new IllegalStateException(
          given.procedure()
              + " writes, but this transaction or its user may only read. Call it in a write"
              + " transaction, or call edgeboost.stream.");
    }
    KernelTransaction kernel = ((InternalTransaction) host.transaction).kernelTransaction();
    try {
      // On a read-only database this throws Neo4j's own error, which drivers know.
      kernel.dataWrite();
    } catch (InvalidTransactionTypeKernelException e) {
      throw new IllegalStateException(
          "This transaction has changed the schema, so it cannot write data. Commit it first.");
    }
    if (given.has(Keys.WRITE_BATCH_SIZE) && kernel.dataRead().transactionStateHasChanges()) {
      throw new IllegalStateException(
          "`writeBatchSize` commits transactions of its own, which cannot see what this one has"
              + " written and would wait for its locks. Commit first, or remove `writeBatchSize`.");
    }
  }
}
