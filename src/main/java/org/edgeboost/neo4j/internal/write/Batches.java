package org.edgeboost.neo4j.internal.write;

import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.edgeboost.graph.Monitor;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Range;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.kernel.DeadlockDetectedException;
import org.neo4j.memory.MemoryLimitExceededException;

/**
 * The batches of one thread. They are transactions of their own, which the procedure's database
 * service opens with the caller's rights. They carry the caller's metadata, by which logs and
 * listeners know it.
 *
 * <p>Neo4j locks neighbouring relationships in a commit, in an order of its own, so the batches of
 * two threads can deadlock. They also share the memory. A batch that has failed is therefore tried
 * again while no other runs, and so the threads never make each other give up.
 */
final class Batches implements Monitor {
  private static final int ATTEMPTS = 10;

  private final GraphDatabaseService database;
  private final Map<String, Object> metadata;
  private final DatabaseWriter writer;
  private final int size;

  /** A first attempt holds its read lock, and any further one its write lock. */
  private final ReadWriteLock turns;

  private final AtomicLong beats = new AtomicLong();
  private volatile Written written = Written.NOTHING;
  private volatile long stepsInCommit;
  private volatile boolean stopped;
  private @Nullable Transaction open;
  private long limit;

  Batches(
      GraphDatabaseService database,
      Map<String, Object> metadata,
      DatabaseWriter writer,
      int size,
      ReadWriteLock turns) {
    this.database = database;
    this.metadata = metadata;
    this.writer = writer;
    this.size = size;
    this.turns = turns;
    limit = size;
  }

  /** Takes ranges, and writes them, until none is left. */
  void writeAll(Queue<Range> ranges) {
    Written all = Written.NOTHING;
    for (Range rest = ranges.poll(); rest != null; rest = ranges.poll()) {
      while (!writer.isComplete(rest)) {
        Written batch = writeWithRetries(rest);
        rest = new Range(rest.start() + batch.nodes(), rest.end());
        all = all.plus(batch);
        written = all;
        limit = Math.min(size, limit + 1 + limit / 8);
      }
    }
  }

  private Written writeWithRetries(Range range) {
    int deadlocks = 0;
    for (boolean alone = false; ; alone = true) {
      Lock turn = alone ? turns.writeLock() : turns.readLock();
      turn.lock();
      try {
        return writeOne(range);
      } catch (DeadlockDetectedException e) {
        if (++deadlocks == ATTEMPTS) {
          throw e;
        }
      } catch (MemoryLimitExceededException | TransientFailureException e) {
        // A batch that makes many nodes dense needs several times the usual.
        MemoryLimitExceededException shortage =
            ExceptionUtils.throwableOfType(e, MemoryLimitExceededException.class);
        if (shortage == null || (alone && limit == 1)) {
          throw shortage == null ? e : shortage;
        }
        limit = Math.max(1, limit / 2);
      } finally {
        turn.unlock();
      }
    }
  }

  private Written writeOne(Range range) {
    // No time-out of its own: the caller's, which may be longer than the server's, stops it.
    try (Transaction batch = database.beginTx(0, TimeUnit.SECONDS)) {
      Kernel.setMetadata(batch, metadata);
      long before = beats.get();
      Written changed;
      setOpen(batch);
      try {
        changed = writer.write(batch, range, limit, this);
      } finally {
        setOpen(null);
      }
      checkCancelled();
      stepsInCommit = beats.get() - before;
      batch.commit();
      writer.committed();
      return changed;
    } finally {
      stepsInCommit = 0;
      beats.incrementAndGet();
    }
  }

  /** Each check is a sign of life. */
  @Override
  public void checkCancelled() {
    if (stopped) {
      throw new CancellationException();
    }
    beats.incrementAndGet();
  }

  /** The signs of life so far. */
  long beats() {
    return beats.get();
  }

  /** The signs of life of the batch that is being committed, or 0 where none is. */
  long stepsInCommit() {
    return stepsInCommit;
  }

  /** What has been committed. */
  Written written() {
    return written;
  }

  /** Terminating is the one thing that another thread may do to a transaction. */
  synchronized void stop() {
    stopped = true;
    if (open != null) {
      open.terminate();
    }
  }

  /** Neo4j reuses what is behind a closed transaction, so a late termination could hit another. */
  private synchronized void setOpen(@Nullable Transaction batch) {
    open = batch;
  }
}
