package org.edgeboost.demo;

import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.edgeboost.server.Server;
import org.neo4j.driver.Record;

/** Tells how far a long step has come, now and then. A short step stays silent. */
final class Progress {
  private final PrintStream stream;
  private final Duration interval;
  private long lastShown = System.nanoTime();

  Progress(PrintStream stream, Duration interval) {
    this.stream = stream;
    this.interval = interval;
  }

  void show(String task, String share) {
    if (System.nanoTime() - lastShown >= interval.toNanos()) {
      stream.println("  " + task + ": " + share);
      lastShown = System.nanoTime();
    }
  }

  /** Runs a call that returns one row, and meanwhile shows what the plugin says of its progress. */
  Record follow(Server server, String cypher, Map<String, ?> parameters) {
    lastShown = System.nanoTime();
    CompletableFuture<List<Record>> call =
        CompletableFuture.supplyAsync(() -> server.query(cypher, parameters));
    while (true) {
      List<Record> rows = await(call.copy());
      if (!rows.isEmpty()) {
        return rows.get(0);
      }
      List<Record> jobs = server.query("CALL edgeboost.listProgress() YIELD taskName, progress");
      for (Record job : jobs) {
        show(job.get("taskName").asString(), job.get("progress").asString());
      }
    }
  }

  /** The rows, or none where the interval passes first. */
  private List<Record> await(CompletableFuture<List<Record>> call) {
    try {
      return call.completeOnTimeout(List.of(), interval.toMillis(), TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
