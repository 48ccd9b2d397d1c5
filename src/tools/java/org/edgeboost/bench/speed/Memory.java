package org.edgeboost.bench.speed;

import static org.edgeboost.bench.speed.Report.mebibytes;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.neo4j.driver.Record;

/** The section on the peak heap beside its estimate. It needs a server of its own. */
record Memory(Inputs inputs, Report report) {
  private static final int SAMPLES = 80;

  private static final long SLOW_NANOS = 500_000_000L;

  /** The collector then leaves no dead object behind, and rounds no array up to a region. */
  private static final String[] EXACT_COLLECTOR = {
    "-XX:-UseG1GC",
    "-XX:+UseParallelGC",
    "-XX:+UseMaximumCompactionOnSystemGC",
    "-XX:MarkSweepDeadRatio=0"
  };

  private record Call(String mode, boolean projected, Map<String, ?> keys) {}

  private static final List<Call> CALLS =
      List.of(
          new Call("stats", true, Map.of()),
          new Call("stream", false, Map.of()),
          new Call("mutate", true, Map.of("mutateProperty", "c", "mutateRelationshipType", "CO")),
          new Call("write", true, Map.of("writeProperty", "c")),
          new Call("run", false, Map.of()));

  void peaks() {
    // That collector leaves a ninth of the heap unusable.
    try (Bench bench = new Bench("5g", OptionalInt.empty(), List.of(), EXACT_COLLECTOR)) {
      // What Neo4j and GDS set up on first use must not count as ours.
      CALLS.forEach(call -> time(bench, call, inputs.small()));
      report.table(
          "Peak heap, in MiB",
          "graph",
          "mode",
          "reads",
          "estimate, least",
          "measured",
          "estimate, most",
          "most / measured");
      for (Input input : List.of(inputs.small(), inputs.medium())) {
        // The first run of the first call paces the samples of all.
        double seconds = time(bench, CALLS.get(0), input);
        CALLS.forEach(call -> measure(bench, call, input, seconds / SAMPLES));
      }
    }
  }

  private static Object graph(Bench bench, Call call, Input input) {
    String copy = call.mode.startsWith("st") ? bench.projection(input) : bench.copy(input);
    return call.projected ? copy : Bench.direct(copy);
  }

  private static double time(Bench bench, Call call, Input input) {
    return bench.once("edgeboost." + call.mode, graph(bench, call, input), call.keys).seconds();
  }

  /** Stops the call again and again for a full collection, and keeps the most that one leaves. */
  private void measure(Bench bench, Call call, Input input, double pause) {
    String procedure = "edgeboost." + call.mode;
    Map<String, ?> arguments = Bench.arguments(graph(bench, call, input), call.keys);
    Record estimate = bench.query(Bench.statement(procedure + ".estimate"), arguments).get(0);
    long before = Math.min(bench.liveHeap(), bench.liveHeap());
    CompletableFuture<?> running =
        CompletableFuture.runAsync(() -> bench.query(Bench.statement(procedure), arguments));
    long most = before;
    long collecting = 0;
    while (!running.isDone()) {
      // A large heap takes long to collect, so it is sampled less often.
      long paced = (long) (pause * 1e9);
      LockSupport.parkNanos(collecting > SLOW_NANOS ? Math.max(paced, collecting / 3) : paced);
      long start = System.nanoTime();
      most = Math.max(most, bench.liveHeap());
      collecting = System.nanoTime() - start;
    }
    running.join();
    long peak = most - before;
    long top = estimate.get("bytesMax").asLong();
    report.row(
        input.name(),
        call.mode,
        call.projected ? "projection" : "database",
        mebibytes(estimate.get("bytesMin").asLong()),
        mebibytes(peak),
        mebibytes(top),
        (double) top / peak);
  }
}
