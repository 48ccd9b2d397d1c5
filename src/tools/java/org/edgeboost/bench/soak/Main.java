package org.edgeboost.bench.soak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Lfr;
import org.edgeboost.bench.data.Network;
import org.edgeboost.server.FullCollection;
import org.edgeboost.server.PluginJar;
import org.edgeboost.server.RealServer;
import org.edgeboost.server.Server;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

/** {@code mvn -q -Dbench=soak [-Doptions=CALLS]}. Exits with 1 where a check fails. */
public final class Main {
  static final int PARTS = 4;

  private static final int NODES = 1_200;
  private static final int CLIENTS = 8;
  private static final int WARM_UP_CALLS = 160;

  /** Neo4j's own caches and pools still grow a little after the warm-up. */
  private static final double SLACK = 1.1;

  private final Server server;
  private final AtomicInteger acknowledged = new AtomicInteger();
  private boolean passed = true;

  private record Level(long heap, long threads, long ourThreads) {}

  private Main(Server server) {
    this.server = server;
  }

  public static void main(String[] args) {
    int calls = args.length == 0 ? 1_000 : Integer.parseInt(args[0]);
    boolean passed;
    try (RealServer server =
        RealServer.builder()
            .jvmOptions()
            .setting("db.transaction.monitor.check.interval", "50ms")
            .setting("server.bolt.thread_pool_keep_alive", "1s")
            .plugin(new PluginJar().add(Vitals.class, FullCollection.class))
            .start()) {
      passed = new Main(server).soak(calls);
    }
    System.exit(passed ? 0 : 1);
  }

  private boolean soak(int calls) {
    Network network = Lfr.of(NODES, 0.3).generate(1);
    load(network);
    mix(WARM_UP_CALLS, -1);
    Level before = level();
    Callers callers = mix(calls, 1);
    Level after = level();

    System.out.printf("%d calls from %d clients, in a 512 MB heap%n", calls, CLIENTS);
    callers.outcomes().forEach((outcome, count) -> System.out.printf("%6d %s%n", count, outcome));
    long[] stops = callers.stopMillis();
    if (stops.length > 0) {
      System.out.printf(
          "A terminated call ended after %d ms (median), %d ms at most.%n",
          stops[stops.length / 2], stops[stops.length - 1]);
    }
    check(
        "no unexpected error",
        callers.outcomes().keySet().stream().noneMatch(o -> o.startsWith(Callers.UNEXPECTED)));
    checkData(network);
    check("no job is listed", server.query("CALL edgeboost.listProgress()").isEmpty());
    check("no thread of ours is left", after.ourThreads == 0);
    check(
        "threads: %d before, %d after".formatted(before.threads, after.threads),
        after.threads <= SLACK * before.threads);
    check(
        "heap: %.1f MiB before, %.1f after".formatted(before.heap / 0x1p20, after.heap / 0x1p20),
        after.heap <= SLACK * before.heap);
    return passed;
  }

  private void checkData(Network network) {
    long counted = number("MATCH (n:Node) RETURN sum(n.visits)");
    long linked = number("MATCH (:Node)-[r:VISITED]->(:Visit) RETURN count(r)");
    check(
        "ordinary writes: %d acknowledged, %d counted, %d linked"
            .formatted(acknowledged.get(), counted, linked),
        counted == acknowledged.get() && linked == counted);
    check(
        "the graph is whole",
        number("MATCH (:Node)-[r:LINK]->(:Node) RETURN count(r)") == network.edgeCount());
    check(
        "no pair is written twice",
        server
            .query("MATCH (a)-[r:CO_COMMUNITY]-(b) WITH a, b, count(r) AS n WHERE n > 1 RETURN n")
            .isEmpty());
  }

  private void check(String what, boolean holds) {
    System.out.println((holds ? "ok      " : "FAILED  ") + what);
    passed &= holds;
  }

  private void load(Network network) {
    server.query("CREATE INDEX FOR (n:Node) ON (n.id)");
    for (int part = 0; part < PARTS; part++) {
      server.query(
          "UNWIND range(%d, %d, %d) AS id CREATE (:Node:Part%d {id: id, visits: 0})"
              .formatted(part, NODES - 1, PARTS, part));
    }
    server.query("CALL db.awaitIndexes()");
    server.query(
        """
        UNWIND $edges AS edge MATCH (a:Node {id: edge[0]}), (b:Node {id: edge[1]})
        CREATE (a)-[:LINK]->(b)""",
        Map.of(
            "edges",
            IntStream.range(0, network.edgeCount())
                .mapToObj(edge -> List.of(network.source(edge), network.target(edge)))
                .toList()));
  }

  private Callers mix(int calls, long seed) {
    Callers callers = new Callers(server);
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean done = new AtomicBoolean();
    CompletableFuture<Void> writer = onThread(() -> writeUntil(done, new Random(seed)));
    List<CompletableFuture<Void>> clients = new ArrayList<>();
    for (int client = 0; client < CLIENTS; client++) {
      Random random = new Random(seed * 1_000_003 * (client + 1));
      clients.add(
          onThread(
              () -> {
                while (next.getAndIncrement() < calls) {
                  callers.call(random);
                }
              }));
    }
    try {
      clients.forEach(CompletableFuture::join);
    } finally {
      done.set(true);
    }
    writer.join();
    return callers;
  }

  private static CompletableFuture<Void> onThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }

  /** Changes the nodes that the calls write to, and adds and deletes some that they read. */
  private void writeUntil(AtomicBoolean done, Random random) {
    try (Session session = server.driver().session()) {
      while (!done.get()) {
        Map<String, Object> parameters = Map.of("id", random.nextInt(NODES));
        session.executeWriteWithoutResult(
            transaction -> {
              transaction.run("MATCH (old:Guest) DETACH DELETE old").consume();
              transaction
                  .run(
                      """
                      MATCH (n:Node {id: $id}) SET n.visits = n.visits + 1
                      CREATE (n)-[:VISITED]->(:Visit), (n)-[:LINK]->(:Guest:Part0)""",
                      parameters)
                  .consume();
            });
        acknowledged.incrementAndGet();
        LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      }
    }
  }

  private Level level() {
    // Neo4j's idle threads need a moment to end.
    LockSupport.parkNanos(Duration.ofSeconds(5).toNanos());
    Record threads = server.query("CALL soak.threads()").get(0);
    return new Level(
        number("CALL soak.heap()"), threads.get("all").asLong(), threads.get("ours").asLong());
  }

  private long number(String cypher) {
    return server.query(cypher).get(0).get(0).asLong();
  }
}
