package org.edgeboost.neo4j;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.gds.OptionalGds;
import org.edgeboost.neo4j.internal.memory.MemoryAccount;

/**
 * A call while it works, as the monitor of everything it does. It belongs to the procedure's
 * thread, but any thread may list it.
 */
final class RunningCall implements Monitor {
  private static final Queue<RunningCall> RUNNING = new ConcurrentLinkedQueue<>();
  private static final long LOG_INTERVAL = TimeUnit.SECONDS.toNanos(2);

  private final Host host;
  private final MemoryAccount memory;
  private final Monitor cancellation;
  private final String id;
  private final String procedure;
  private final String user;
  private final String database;
  private final boolean logged;
  private final LocalTime startTime = LocalTime.now(ZoneId.systemDefault());
  private final long startNanos = System.nanoTime();
  private final List<String> warnings = new ArrayList<>();
  private OptionalGds.ProgressTask inGds = OptionalGds.ProgressTask.NONE;
  private volatile Step step = new Step("starting", 0);
  private long lastLogged;

  private record Step(String phase, double share) {}

  RunningCall(Host host, Configuration configuration, MemoryAccount memory) {
    this.host = host;
    this.memory = memory;
    id = configuration.find(Keys.JOB_ID).orElseGet(() -> UUID.randomUUID().toString());
    procedure = configuration.procedure();
    cancellation = host.cancellation(procedure);
    user = host.user();
    database = host.database.databaseName();
    logged = configuration.get(Keys.LOG_PROGRESS);
  }

  /** The caller's jobs on the caller's database, the oldest first. */
  static List<RunningCall> runningFor(Host caller) {
    String database = caller.database.databaseName();
    return RUNNING.stream()
        .filter(job -> job.user.equals(caller.user()) && job.database.equals(database))
        .toList();
  }

  /** Lists the job until {@link #finish}. */
  void start() {
    RUNNING.add(this);
    inGds = host.gds().startTask(id, procedure);
  }

  void finish(boolean succeeded) {
    RUNNING.remove(this);
    inGds.close();
    log((succeeded ? "finished" : "stopped") + " after " + elapsedMillis() + " ms");
  }

  String id() {
    return id;
  }

  long elapsedMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }

  ProgressRow row() {
    Step now = step;
    return ProgressRow.of(user, id, taskName(now.phase), now.share, startTime, elapsedMillis());
  }

  @Override
  public void checkCancelled() {
    cancellation.checkCancelled();
  }

  @Override
  public void progress(String phase, double share) {
    Step before = step;
    if (phase.equals(before.phase) && share == before.share) {
      return;
    }
    step = new Step(phase, share);
    inGds.report(taskName(phase), share);
    if (!phase.equals(before.phase) || System.nanoTime() - lastLogged > LOG_INTERVAL) {
      log(phase + " " + (int) (100 * share) + "%");
    }
  }

  @Override
  public void allocate(long bytes) {
    memory.allocate(bytes);
  }

  @Override
  public void release(long bytes) {
    memory.release(bytes);
  }

  /** Logs a choice that was made for the user, whatever {@code logProgress} says. */
  void note(String event) {
    host.log.info("[%s] %s", Messages.shortened(id), taskName(event));
  }

  /** Tells the user in the summary, and in the log, which is all that a stream has. */
  void warn(String warning) {
    warnings.add(warning);
    note(warning);
  }

  /** A view, so a summary also gets those that come while the result is written. */
  List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private String taskName(String phase) {
    return procedure + " :: " + phase;
  }

  private void log(String event) {
    if (logged) {
      note(event);
      lastLogged = System.nanoTime();
    }
  }
}
