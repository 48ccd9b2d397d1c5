package org.edgeboost.neo4j.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Workers;
import org.edgeboost.neo4j.internal.store.Kernel;
import org.edgeboost.neo4j.internal.store.StatusFailure;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Range;
import org.edgeboost.neo4j.internal.write.DatabaseWriter.Written;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.exceptions.Status;

/**
 * Writes in batches, on threads that take different communities. They share the batches' size, so
 * that they need no more memory than one thread would.
 *
 * <p>A batch may wait for a lock of the calling transaction, which waits for the batch, and Neo4j's
 * deadlock detector sees only the first half. So no batch runs on the calling thread, which gives
 * up on them where all stand still. It never interrupts them, since an interrupt closes any file
 * that Neo4j is writing at the time.
 */
public final class BatchedWriter {
  private static final int POLL_MILLIS = 10;
  private static final int PATIENCE_MILLIS = 10_000;
  private static final int GRACE_MILLIS = 500;

  /** Enough for the threads to end together, and few enough for most batches to be full. */
  private static final int RANGES_PER_THREAD = 32;

  private final int nodeCount;
  private final Queue<Range> ranges;
  private final List<Batches> writers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  public BatchedWriter(
      GraphDatabaseService database,
      Transaction caller,
      DatabaseWriter writer,
      int size,
      int concurrency) {
    nodeCount = writer.nodeCount();
    int wanted = Math.min(Workers.threadsFor(concurrency), size);
    long rangeSize = Math.max(size, writer.size() / wanted / RANGES_PER_THREAD);
    ranges = new ConcurrentLinkedQueue<>(writer.ranges(rangeSize));
    int count = Math.min(wanted, ranges.size());
    Map<String, Object> metadata = Kernel.metadata(caller);
    ReadWriteLock turns = new ReentrantReadWriteLock();
    for (int i = 0; i < count; i++) {
      writers.add(new Batches(database, metadata, writer, size / count, turns));
    }
  }

  public Written write(Monitor monitor) {
    try {
      try {
        writers.forEach(this::start);
        watch(monitor);
      } finally {
        writers.forEach(Batches::stop);
        awaitEnd(GRACE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StatusFailure(
          Status.Transaction.Interrupted,
          "The write was interrupted. Run it again to complete it.");
    }
    Throwable first = failure.get();
    if (first != null) {
      // A shutdown fails a batch in whatever it is doing.
      monitor.checkCancelled();
      throw first instanceof RuntimeException e ? e : new IllegalStateException(first);
    }
    return writers.stream().map(Batches::written).reduce(Written.NOTHING, Written::plus);
  }

  private void start(Batches batches) {
    Thread thread = new Thread(() -> batches.writeAll(ranges), "edgeboost-writer");
    thread.setUncaughtExceptionHandler(
        (failed, e) -> {
          failure.compareAndSet(null, e);
          writers.forEach(Batches::stop);
        });
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void watch(Monitor monitor) throws InterruptedException {
    // Polls are counted, not timed, so that a pause of the whole JVM is not taken for a wait.
    long idleMillis = 0;
    long seen = -1;
    while (threads.stream().anyMatch(Thread::isAlive)) {
      monitor.checkCancelled();
      double done = writers.stream().mapToLong(batches -> batches.written().nodes()).sum();
      monitor.progress(DatabaseWriter.PHASE, done / Math.max(1, nodeCount));
      long now = writers.stream().mapToLong(Batches::beats).sum();
      idleMillis = now == seen ? idleMillis + POLL_MILLIS : 0;
      seen = now;
      // A commit gives no sign of life, so it has a further millisecond for each of its steps.
      long allowance = writers.stream().mapToLong(Batches::stepsInCommit).sum();
      if (idleMillis > PATIENCE_MILLIS + allowance) {
        throw standstill(allowance > 0, TimeUnit.MILLISECONDS.toSeconds(idleMillis));
      }
      awaitEnd(POLL_MILLIS);
    }
  }

  private void awaitEnd(long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    for (Thread thread : threads) {
      TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
    }
  }

  /** A commit takes locks too, and Neo4j tells of a wait for one only while a query runs. */
  private StatusFailure standstill(boolean inCommit, long seconds) {
    boolean forLock =
        !inCommit
            || threads.stream()
                .flatMap(thread -> Stream.of(thread.getStackTrace()))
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
}
