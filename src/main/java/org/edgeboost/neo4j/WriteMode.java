package org.edgeboost.neo4j;

import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.neo4j.internal.memory.MemoryShortage;
import org.edgeboost.neo4j.internal.memory.WriteBudget;
import org.edgeboost.neo4j.internal.store.GraphNodes;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.write.BatchedWriter;
import org.edgeboost.neo4j.internal.write.DatabaseWriter;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Written;
import org.edgeboost.neo4j.internal.write.WritePlan;
import org.neo4j.graphdb.ConstraintViolationException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.memory.MemoryLimitExceededException;

/** Delivers a result to the database, in the caller's transaction or in batches. */
record WriteMode(
    GraphDatabaseService database,
    Transaction transaction,
    Configuration given,
    WriteBudget budget,
    RunningCall running) {
  /** What a write has done. */
  record Delivery(Written written, boolean atomic, long millis) {}

  Summary.OfWrite deliver(WritePlan plan, GraphNodes nodes, Summary.OfWrite summary) {
    Delivery done = deliver(new DatabaseWriter(given, nodes, plan));
    summary.nodePropertiesWritten = done.written.properties();
    summary.relationshipsWritten = done.written.relationships();
    summary.nodesSkipped = done.written.skipped();
    summary.atomic = done.atomic;
    summary.writeMillis = done.millis;
    return summary;
  }

  Delivery deliver(DatabaseWriter writer) {
    long start = running.elapsedMillis();
    budget.reserveForWriting(writer);
    Written written = write(writer, budget.batchSize());
    return new Delivery(written, budget.batchSize() == 0, running.elapsedMillis() - start);
  }

  private Written write(DatabaseWriter writer, int batchSize) {
    running.progress(DatabaseWriter.PHASE, 0);
    try {
      long[] turn = writer.turnLocks();
      Kernel.lockAdvisory(transaction, turn);
      if (batchSize == 0) {
        return writer.write(transaction, running);
      }
      int threads = given.find(Keys.WRITE_CONCURRENCY).orElse(given.settings().concurrency());
      Written written =
          new BatchedWriter(database, transaction, writer, batchSize, threads).write(running);
      Kernel.unlockAdvisory(transaction, turn);
      return written;
    } catch (MemoryLimitExceededException e) {
      throw MemoryShortage.whileWriting(given, batchSize, e);
    } catch (ConstraintViolationException e) {
      throw new IllegalStateException(
          "The result breaks a constraint, so %s. Write it under other names. Neo4j reports: %s"
              .formatted(
                  batchSize > 0 ? "only earlier batches are written" : "nothing is written",
                  e.getMessage()));
    }
  }
}
