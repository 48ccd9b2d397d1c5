package org.edgeboost.bench.speed;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.edgeboost.server.RealServer;

/**
 * The sections on the job as a user does it: from a database that holds just the graph to the
 * committed result, with no key set. Each graph has a new server, and nobody collects its garbage
 * between the calls.
 */
record WholeJob(Options options, Inputs inputs, Report report) {
  private static final int LARGEST = 1_280_000;
  private static final String IDS_ALONE = "CALL edgeboost.write({writeProperty: 'ours'})";

  void besideGds() {
    table("The whole job, in a heap of 4 GB", "over GDS");
    for (Input input : inputs.compared()) {
      try (Bench bench = serverWith(RealServer.builder(), input, "4g")) {
        double theirs = byGds(bench, "*");
        report.row(input.name(), "gds.graph.project, gds.leiden.write", theirs, "", 0, "", 1.0);
        Timed ids = bench.asItIs(IDS_ALONE, Map.of());
        row(input, "edgeboost.write, ids alone", ids, ids.seconds() / theirs);
        runTwice(bench, input, timed -> timed.seconds() / theirs);
      }
    }
  }

  void largest() {
    Input input = inputs.generated(LARGEST);
    table("The whole job, in a heap of 8 GB", "exact");
    try (Bench bench = serverWith(RealServer.builder(), input, "8g")) {
      runTwice(bench, input, timed -> timed.get("exact").asBoolean());
    }
  }

  /** The write of a first run, beside that of the earlier jar, or else of one thread. */
  void inBatches() {
    table("Writing in batches of 10,000, in a heap of 4 GB", "writing over the first");
    for (Input input : inputs.compared()) {
      RealServer.Builder peer = RealServer.builder();
      options.earlier().ifPresent(peer::jar);
      Timed theirs = inBatches(peer, input, 1);
      row(input, options.earlier().isPresent() ? "the earlier jar" : "one thread", theirs, 1.0);
      Timed ours = inBatches(RealServer.builder(), input, Bench.THREADS);
      row(
          input,
          "edgeboost.run",
          ours,
          ours.secondsAfterComputing() / theirs.secondsAfterComputing());
    }
  }

  private Timed inBatches(RealServer.Builder setup, Input input, int threads) {
    try (Bench bench = serverWith(setup, input, "4g")) {
      return wholeRun(bench, input, Map.of("writeBatchSize", 10_000, "writeConcurrency", threads));
    }
  }

  private void table(String title, String lastColumn) {
    report.table(
        title, "graph", "job", "seconds", "of which writing", "pairs", "atomic", lastColumn);
  }

  private void row(Input input, String job, Timed timed, Object lastCell) {
    report.row(
        input.name(),
        job,
        timed.seconds(),
        timed.secondsAfterComputing(),
        timed.get("relationshipsWritten").asLong(),
        timed.get("atomic").asBoolean(),
        lastCell);
  }

  private void runTwice(Bench bench, Input input, Function<Timed, Object> lastCell) {
    for (String job : List.of("edgeboost.run", "edgeboost.run again")) {
      Timed timed = wholeRun(bench, input, Map.of());
      row(input, job, timed, lastCell.apply(timed));
    }
  }

  private static Timed wholeRun(Bench bench, Input input, Map<String, ?> keys) {
    Timed timed = bench.asItIs("CALL edgeboost.run($keys)", Map.of("keys", keys));
    if (timed.get("nodeCount").asLong() != input.graph().nodeCount()
        || timed.get("relationshipCount").asLong() != input.graph().edgeCount()
        || timed.get("relationshipsWritten").asLong() != storedPairs(bench)) {
      throw new IllegalStateException("The run did not do the whole job: " + timed.row());
    }
    return timed;
  }

  private static long storedPairs(Bench bench) {
    String count = "MATCH ()-[pair:CO_COMMUNITY]->() RETURN count(pair)";
    return bench.query(count, Map.of()).get(0).get(0).asLong();
  }

  private static double byGds(Bench bench, String labelAndType) {
    Timed project =
        bench.asItIs(
            "CALL gds.graph.project('all', $name, {ALL: {type: $name, orientation: 'UNDIRECTED'}})",
            Map.of("name", labelAndType));
    Timed write = bench.asItIs("CALL gds.leiden.write('all', {writeProperty: 'theirs'})", Map.of());
    bench.query("CALL gds.graph.drop('all') YIELD graphName RETURN graphName", Map.of());
    return project.seconds() + write.seconds();
  }

  /** Both jobs are warmed up on a small graph, which is then deleted. */
  private Bench serverWith(RealServer.Builder setup, Input input, String heap) {
    Bench bench =
        new Bench(setup, heap, options.rounds(), List.of(input), options.jvmOptions(heap));
    try {
      String small = bench.store(inputs.small());
      for (int i = 0; i < 2; i++) {
        byGds(bench, small);
        bench.query("CALL edgeboost.run($graph)", Map.of("graph", Bench.direct(small)));
      }
      bench.query(
          "MATCH (n:`" + small + "`) CALL (n) { DETACH DELETE n } IN TRANSACTIONS", Map.of());
      return bench;
    } catch (RuntimeException e) {
      bench.close();
      throw e;
    }
  }
}
