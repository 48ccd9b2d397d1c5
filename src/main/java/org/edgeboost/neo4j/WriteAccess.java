package org.edgeboost.neo4j;

/** Refuses, before anything is computed, a write that could not succeed. */
final class WriteAccess {
  private WriteAccess() {}

  static void require(Host host, Configuration given) {
    if (!host.security.mode().allowsWrites()) {
      throw new IllegalStateException(
          given.procedure()
              + " writes, but this transaction or its user may only read. Call it in a write"
              + " transaction, or call edgeboost.stream.");
    }
    if (!Kernel.canWriteData(host.transaction)) {
      throw new IllegalStateException(
          "This transaction has changed the schema, so it cannot write data. Commit it first.");
    }
    if (given.batchSize() > 0 && Kernel.hasChanges(host.transaction)) {
      throw new IllegalStateException(
          "`writeBatchSize` commits transactions of its own, which cannot see what this one has"
              + " written and would wait for its locks. Commit first, or remove `writeBatchSize`.");
    }
    Privileges.require(host, given);
  }
}
