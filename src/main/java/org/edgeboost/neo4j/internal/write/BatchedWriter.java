package org.edgeboost.neo4j.internal.write;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.edgeboost.graph.Monitor;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.kernel.DeadlockDetectedException;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.memory.MemoryLimitExceededException;

/**
 * Writes in transactions of their own, which the procedure's database service opens with the
 * caller's rights. They carry the caller's metadata, by which logs and listeners know it.
 *
 * <p>A batch may wait for a lock of the calling transaction, which waits for the batch, and Neo4j's
 * deadlock detector sees only the first half. So the batches run on a thread of their own, and the
 * calling thread gives up on them where they stand still. It never interrupts that thread, since an
 * interrupt closes any file that Neo4j is writing at the time.
 */
public final class BatchedWriter {
  private static final int POLL_MILLIS = 10;
  private static final int PATIENCE_MILLIS = 10_000;
  private static final int GRACE_MILLIS = 500;
  private static final int ATTEMPTS = 10;

  private final GraphDatabaseService database;
  private final Map<String, Object> metadata;
  private final DatabaseWriter writer;
  private final int size;
  private final Monitor heartbeat = new Heartbeat();
  private final AtomicLong beats = new AtomicLong();
  private volatile double share;
  private volatile long committing;
  private volatile boolean stopped;
  private @Nullable Transaction open;

  public BatchedWriter(
      GraphDatabaseService database, Transaction caller, DatabaseWriter writer, int size) {
    this.database = database;
    metadata = Kernel.metadata(caller);
    this.writer = writer;
    this.size = size;
  }

  public Written write(Monitor monitor) {
    FutureTask<Written> task = new FutureTask<>(this::writeAll);
    Thread thread = new Thread(task, "edgeboost-writer");
    thread.setDaemon(true);
    thread.start();
    try {
      try {
        watch(thread, monitor);
      } finally {
        stop();
        thread.join(GRACE_MILLIS);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StatusFailure(
          Status.Transaction.Interrupted,
          "The write was interrupted. Run it again to complete it.");
    } catch (ExecutionException e) {
      // A shutdown fails a batch in whatever it is doing.
      monitor.checkCancelled();
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private void watch(Thread thread, Monitor monitor) throws InterruptedException {
    // Polls are counted, not timed, so that a pause of the whole JVM is not taken for a wait.
    long idleMillis = 0;
    long seen = -1;
    while (thread.isAlive()) {
      monitor.checkCancelled();
      monitor.progress(DatabaseWriter.PHASE, share);
      long now = beats.get();
      idleMillis = now == seen ? idleMillis + POLL_MILLIS : 0;
      seen = now;
      // A commit gives no sign of life, so it has a further millisecond for each of its steps.
      long allowance = committing;
      if (idleMillis > PATIENCE_MILLIS + allowance) {
        throw standstill(thread, allowance > 0, TimeUnit.MILLISECONDS.toSeconds(idleMillis));
      }
      thread.join(POLL_MILLIS);
    }
  }

  /** A commit takes locks too, and Neo4j tells of a wait for one only while a query runs. */
  private static StatusFailure standstill(Thread thread, boolean inCommit, long seconds) {
    boolean forLock =
        !inCommit
            || Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().contains(".locking."));
    String message =
        forLock
            ? "A batch has waited %d seconds for a lock%s. Earlier batches are committed. Once SHOW"
                + " TRANSACTIONS shows no long write, run the call again"
            : "A batch has been committing for %d seconds%s. Earlier batches are committed. Once the"
                + " server is less busy, run the call again, perhaps with a lower `writeBatchSize`,";
    return new StatusFailure(
        Status.Transaction.LockAcquisitionTimeout,
        message.formatted(seconds, inCommit ? ", and may still complete" : "")
            + " to complete the result.");
  }

  /** Terminating is the one thing that another thread may do to a transaction. */
  private synchronized void stop() {
    stopped = true;
    if (open != null) {
      open.terminate();
    }
  }

  /** Neo4j reuses what is behind a closed transaction, so a late termination could hit another. */
  private synchronized void setOpen(@Nullable Transaction batch) {
    open = batch;
  }

  private Written writeAll() {
    Written all = Written.NOTHING;
    int attempt = 1;
    long limit = size;
    while (!writer.isComplete(all)) {
      try {
        all = all.then(writeOne(all.next(), limit));
        attempt = 1;
        limit = Math.min(size, limit + 1 + limit / 8);
      } catch (DeadlockDetectedException e) {
        if (attempt++ == ATTEMPTS) {
          throw e;
        }
      } catch (MemoryLimitExceededException | TransientFailureException e) {
        // A batch that makes many nodes dense needs several times the usual.
        MemoryLimitExceededException shortage =
            ExceptionUtils.throwableOfType(e, MemoryLimitExceededException.class);
        if (shortage == null || limit == 1) {
          throw shortage == null ? e : shortage;
        }
        limit /= 2;
      }
    }
    return all;
  }

  private Written writeOne(int from, long limit) {
    // No time-out of its own: the caller's, which may be longer than the server's, stops it.
    try (Transaction batch = database.beginTx(0, TimeUnit.SECONDS)) {
      Kernel.setMetadata(batch, metadata);
      long before = beats.get();
      Written written;
      setOpen(batch);
      try {
        written = writer.write(batch, from, limit, heartbeat);
      } finally {
        setOpen(null);
      }
      heartbeat.checkCancelled();
      committing = beats.get() - before;
      batch.commit();
      writer.committed();
      return written;
    } finally {
      committing = 0;
      beats.incrementAndGet();
    }
  }

  /** The monitor of the writing thread, whose every check is a sign of life. */
  private final class Heartbeat implements Monitor {
    @Override
    public void checkCancelled() {
      if (stopped) {
        throw new CancellationException();
      }
      beats.incrementAndGet();
    }

    @Override
    public void progress(String phase, double done) {
      share = done;
    }
  }
}
