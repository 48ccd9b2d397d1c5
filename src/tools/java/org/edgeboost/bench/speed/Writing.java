package org.edgeboost.bench.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The sections that write. Each writer gets a fresh copy of the graph. */
record Writing(Bench bench, Inputs inputs, Report report) {
  static final Map<String, ?> IN_BATCHES = Map.of("writeBatchSize", 10_000);

  private record Written(long properties, long relationships, double seconds) {}

  void besideGds() {
    byGds(inputs.small());
    byUs(inputs.small(), Map.of());
    Input input = inputs.medium();
    report.table(
        "Writing the result for " + input.name(),
        "writer",
        "node properties",
        "relationships",
        "seconds",
        "over GDS");
    Written theirs = byGds(input);
    row("GDS", theirs, theirs);
    Written ours = byUs(input, Map.of());
    row("edgeboost.run", ours, theirs);
    row("edgeboost.run, writeBatchSize: 10000", byUs(input, IN_BATCHES), theirs);
    report.atMost(input.name() + ": time of writing over GDS's", 2, ours.seconds / theirs.seconds);
  }

  private void row(String writer, Written written, Written byGds) {
    report.row(
        writer,
        written.properties,
        written.relationships,
        written.seconds,
        written.seconds / byGds.seconds);
  }

  private Written byUs(Input input, Map<String, ?> keys) {
    Timed run = bench.once("edgeboost.run", bench.copy(input), keys);
    return new Written(
        run.get("nodePropertiesWritten").asLong(),
        run.get("relationshipsWritten").asLong(),
        run.secondsAfterComputing());
  }

  /** Has GDS write our own result: two properties on each node, and two on each pair. */
  private Written byGds(Input input) {
    String copy = bench.copy(input);
    bench.once(
        "edgeboost.mutate", copy, Map.of("mutateProperty", "c", "confidenceProperty", "sure"));
    Map<String, ?> names =
        Map.of("graph", copy, "pairs", copy + " pairs", "threads", Bench.THREADS);
    // A directed projection, since GDS writes an undirected relationship twice.
    bench.query(
        """
        CALL edgeboost.coCommunity.stream($graph) YIELD source, target, weight
        RETURN gds.graph.project($pairs, source, target,
          {relationshipType: 'PAIR', relationshipProperties: {weight: weight, mark: 1}})""",
        names);
    Timed nodes =
        bench.once(
            """
            CALL gds.graph.nodeProperties.write($graph, ['c', 'sure'], ['*'],
              {writeConcurrency: $threads})""",
            names);
    Timed pairs =
        bench.once(
            """
            CALL gds.graph.relationshipProperties.write($pairs, 'PAIR', ['weight', 'mark'],
              {writeConcurrency: $threads})""",
            names);
    return new Written(
        nodes.get("propertiesWritten").asLong(),
        pairs.get("relationshipsWritten").asLong(),
        nodes.seconds() + pairs.seconds());
  }

  void runWithDefaults() {
    byUs(inputs.small(), Map.of());
    List<Input> graphs = new ArrayList<>(inputs.readAll("real/polblogs", "real/lastfm-asia"));
    graphs.add(inputs.medium());
    report.table(
        "edgeboost.run on the database",
        "graph",
        "edges",
        "pairs written",
        "seconds",
        "of which writing",
        "seconds of a rerun");
    for (Input input : graphs) {
      Map<String, String> graph = Bench.direct(bench.store(input));
      Timed first = bench.once("edgeboost.run", graph, Map.of());
      report.row(
          input.name(),
          input.graph().edgeCount(),
          first.get("relationshipsWritten").asLong(),
          first.seconds(),
          first.secondsAfterComputing(),
          bench.once("edgeboost.run", graph, Map.of()).seconds());
    }
  }
}
