package org.edgeboost.bench.speed;

import java.util.Map;

/** The section on writing. Each writer gets a fresh copy of the graph. */
record Writing(Bench bench, Inputs inputs, Report report) {
  private static final Map<String, ?> IN_BATCHES = Map.of("writeBatchSize", 10_000);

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
    row("edgeboost.run", byUs(input, Map.of()), theirs);
    row("edgeboost.run, writeBatchSize: 10000", byUs(input, IN_BATCHES), theirs);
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
}
