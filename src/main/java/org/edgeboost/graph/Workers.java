package org.edgeboost.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.edgeboost.internal.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on threads that live for one call, and is the monitor that the tasks see.
 *
 * <p>The host's monitor belongs to the calling thread. So that thread does no task: it waits, polls
 * the host, and passes a cancellation on. The caller announces the tasks' memory beforehand: a
 * charge from a task is an error, and its progress is dropped.
 */
@Internal
public final class Workers implements Monitor {
  private static final int POLL_MILLIS = 10;

  /** How long a failed call waits for a task, such as a plugged-in one, that never checks. */
  private static final long GRACE_NANOS = 500_000_000L;

  private final int threads;
  private final Monitor host;

  /** Uses up to {@code concurrency} threads, and never more than there are processors. */
  public Workers(int concurrency, Monitor host) {
    this.threads = threadsFor(concurrency);
    this.host = host;
  }

  /** The threads that a concurrency gives on this machine. */
  public static int threadsFor(int concurrency) {
    return Math.min(concurrency, Runtime.getRuntime().availableProcessors());
  }

  /** A monitor that only cancels, for work whose heap is charged already. */
  @Internal
  public static Monitor uncharged(Monitor monitor) {
    return new Monitor() {
      @Override
      public void checkCancelled() {
        monitor.checkCancelled();
      }
    };
  }

  /** The most tasks that run at once. */
  public int threads() {
    return threads;
  }

  @Override
  public void checkCancelled() {
    if (Thread.currentThread() instanceof Worker worker) {
      worker.checkCancelled();
    } else {
      host.checkCancelled();
    }
  }

  /** The monitor of the task that calls this. Threads that the task starts may use it too. */
  public Monitor forCurrentTask() {
    return Thread.currentThread() instanceof Worker worker ? worker : this;
  }

  @Override
  public void progress(String phase, double share) {
    if (!isInTask()) {
      host.progress(phase, share);
    }
  }

  @Override
  public void allocate(long bytes) {
    hostOfCaller().allocate(bytes);
  }

  @Override
  public void release(long bytes) {
    hostOfCaller().release(bytes);
  }

  private boolean isInTask() {
    return Thread.currentThread() instanceof Worker worker && worker.owner == this;
  }

  private Monitor hostOfCaller() {
    if (isInTask()) {
      throw new IllegalStateException("Memory must be announced before the tasks start.");
    }
    return host;
  }

  /** Runs the tasks 0 to {@code count} - 1, in any order. */
  public void forEach(int count, IntConsumer task) {
    forEach(count, () -> task, IntConsumer::accept);
  }

  /** Runs tasks that share one scratch object for each thread, and returns those objects. */
  public <S> List<S> forEach(int count, Supplier<S> scratch, ObjIntConsumer<S> task) {
    return forEach(count, scratch, task, done -> {});
  }

  /** As above, and tells {@code onProgress}, on the calling thread, how many tasks are done. */
  public <S> List<S> forEach(
      int count, Supplier<S> scratch, ObjIntConsumer<S> task, IntConsumer onProgress) {
    List<S> scratches = Collections.synchronizedList(new ArrayList<>());
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    // Light tasks are taken in runs, so that threads do not fight over the counter.
    int run = Math.max(1, Math.min(256, count / (64 * threads)));
    Runnable work =
        () -> {
          S own = scratch.get();
          scratches.add(own);
          for (int from = next.getAndAdd(run); from < count; from = next.getAndAdd(run)) {
            int to = Math.min(count, from + run);
            for (int index = from; index < to; index++) {
              checkCancelled();
              task.accept(own, index);
            }
            done.addAndGet(to - from);
          }
        };
    runOnThreads(Math.min(threads, count), work, () -> onProgress.accept(done.get()));
    return scratches;
  }

  private void runOnThreads(int threadCount, Runnable work, Runnable report) {
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    List<Worker> workers = new ArrayList<>();
    try {
      checkCancelled();
      for (int i = 0; i < threadCount; i++) {
        workers.add(new Worker(this, work, failure));
        workers.get(i).start();
      }
      for (Worker worker : workers) {
        while (worker.isAlive() && failure.get() == null) {
          worker.join(POLL_MILLIS);
          checkCancelled();
          report.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, new CancellationException("The run was interrupted."));
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
    Throwable cause = failure.get();
    if (cause != null) {
      stop(workers);
      if (cause instanceof Error error) {
        throw error;
      }
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause.getMessage(), cause);
    }
  }

  private static void stop(List<Worker> workers) {
    workers.forEach(Thread::interrupt);
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + GRACE_NANOS;
    for (Worker worker : workers) {
      while (worker.isAlive() && System.nanoTime() - deadline < 0) {
        try {
          worker.join(POLL_MILLIS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static final class Worker extends Thread implements Monitor {
    private final Workers owner;
    private final AtomicReference<@Nullable Throwable> failure;

    Worker(Workers owner, Runnable work, AtomicReference<@Nullable Throwable> failure) {
      super(work, "edgeboost-worker");
      this.owner = owner;
      this.failure = failure;
      setDaemon(true);
    }

    @Override
    public void checkCancelled() {
      if (failure.get() != null) {
        throw new CancellationException();
      }
    }

    @Override
    public void run() {
      try {
        super.run();
      } catch (Throwable e) {
        failure.compareAndSet(null, e);
      }
    }
  }
}
