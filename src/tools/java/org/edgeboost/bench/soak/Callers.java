package org.edgeboost.bench.soak;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.server.Server;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.exceptions.Neo4jException;

/** Makes random calls from any number of threads, and tallies how they end. */
final class Callers {
  static final String UNEXPECTED = "UNEXPECTED ";

  private static final List<String> CALLS =
      List.of(
          "CALL edgeboost.run($keys)",
          "CALL edgeboost.run($keys, {writeBatchSize: 500, topK: 5})",
          "CALL edgeboost.write($keys, {writeProperty: 'nightly', seedProperty: 'nightly'})",
          "CALL edgeboost.stats($keys)",
          "CALL edgeboost.stream($keys, {includeHierarchy: true})",
          "CALL edgeboost.stream($keys) YIELD nodeId RETURN nodeId LIMIT 3",
          "CALL edgeboost.coCommunity.stream($keys)",
          "CALL edgeboost.memberships.stream($keys)",
          "CALL edgeboost.thresholds.stream($keys)",
          "CALL edgeboost.links.stream($keys, {topK: 2})",
          "CALL edgeboost.run.estimate($keys)",
          "CALL edgeboost.run($keys, {topKay: 1})");

  private final Server server;
  private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();
  private final Queue<Long> stopMillis = new ConcurrentLinkedQueue<>();

  Callers(Server server) {
    this.server = server;
  }

  Map<String, Integer> outcomes() {
    return outcomes;
  }

  /** For each terminated call, the time from the answer to TERMINATE until the call's error. */
  long[] stopMillis() {
    return stopMillis.stream().mapToLong(Long::longValue).sorted().toArray();
  }

  void call(Random random) {
    String cypher = CALLS.get(random.nextInt(CALLS.size()));
    List<CommunityDetector> detectors = Detectors.all();
    int fate = random.nextInt(10);
    Map<String, Object> keys =
        Map.of(
            "nodeLabels",
            List.of("Part" + random.nextInt(Main.PARTS), "Part" + random.nextInt(Main.PARTS)),
            "detector",
            detectors.get(random.nextInt(detectors.size())).name(),
            "iterations",
            fate == 0 ? 500 : 1 + random.nextInt(12),
            "randomSeed",
            random.nextLong());
    Map<String, Object> parameters = Map.of("keys", keys);
    String outcome = "finished";
    try (Session session = server.driver().session()) {
      switch (fate) {
        case 0 -> runAndTerminate(session, cypher, parameters, random);
        case 1 -> {
          Duration limit = Duration.ofMillis(1 + random.nextInt(300));
          session
              .run(cypher, parameters, TransactionConfig.builder().withTimeout(limit).build())
              .list();
        }
        case 2 -> {
          try (Transaction transaction = session.beginTransaction()) {
            transaction.run(cypher, parameters).peek();
            outcome = "abandoned after the first row";
          }
        }
        default -> session.run(cypher, parameters).list();
      }
    } catch (Neo4jException e) {
      outcome = classify(e);
    }
    outcomes.merge(outcome, 1, Integer::sum);
  }

  private void runAndTerminate(
      Session session, String cypher, Map<String, Object> parameters, Random random) {
    long tag = random.nextLong();
    CompletableFuture<Long> terminatedAt =
        CompletableFuture.supplyAsync(
            () -> terminate(tag),
            CompletableFuture.delayedExecutor(
                50 + random.nextInt(500), TimeUnit.MILLISECONDS, task -> new Thread(task).start()));
    try {
      TransactionConfig tagged =
          TransactionConfig.builder().withMetadata(Map.of("tag", tag)).build();
      session.run(cypher, parameters, tagged).list();
    } catch (Neo4jException e) {
      long now = System.nanoTime();
      if (e.code().endsWith("Terminated")) {
        stopMillis.add(Math.max(0, TimeUnit.NANOSECONDS.toMillis(now - terminatedAt.join())));
      }
      throw e;
    } finally {
      terminatedAt.join();
    }
  }

  private long terminate(long tag) {
    server.query(
        """
        SHOW TRANSACTIONS YIELD transactionId AS id, metaData WHERE metaData.tag = $tag
        TERMINATE TRANSACTIONS id YIELD message RETURN message""",
        Map.of("tag", tag));
    return System.nanoTime();
  }

  private static String classify(Neo4jException error) {
    String message = String.valueOf(error.getMessage());
    if (error.code().contains("TimedOut")) {
      return "timed out";
    }
    if (error.code().endsWith("Terminated") || error.code().endsWith("LockClientStopped")) {
      return "terminated";
    }
    if (error.code().endsWith("DeadlockDetected")) {
      return "lost a deadlock to an ordinary write";
    }
    if (message.contains("Did you mean `topK`?")) {
      return "refused for its misspelt key";
    }
    return message.contains("is free under") ? "refused for memory" : UNEXPECTED + message;
  }
}
