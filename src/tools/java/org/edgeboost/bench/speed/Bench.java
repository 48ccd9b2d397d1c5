package org.edgeboost.bench.speed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.edgeboost.graph.Partition;
import org.edgeboost.server.FullCollection;
import org.edgeboost.server.PluginJar;
import org.edgeboost.server.RealServer;
import org.neo4j.driver.Record;

/** A real server with GDS and the {@link Probe}, the graphs that it holds, and a stopwatch. */
final class Bench implements AutoCloseable {
  static final int THREADS = 2;

  private static final int MOST_RUNS = 3;
  private static final double ENOUGH_SECONDS = 20;

  private final RealServer server;
  private final OptionalInt rounds;
  private final Map<String, String> projections = new HashMap<>();
  private final Map<List<Object>, Timed> medians = new HashMap<>();
  private final Set<String> imported = new HashSet<>();
  private int copies;

  /** What a mutate procedure reported, and the communities that it found. */
  record Found(Timed summary, Partition communities) {}

  /** Large graphs load far faster as {@code imported} ones than later. */
  Bench(String heap, OptionalInt rounds, List<Input> imported, String... jvmOptions) {
    this(RealServer.builder(), heap, rounds, imported, jvmOptions);
  }

  Bench(
      RealServer.Builder setup,
      String heap,
      OptionalInt rounds,
      List<Input> imported,
      String... jvmOptions) {
    this.rounds = rounds;
    for (Input input : imported) {
      setup.graph(input.name(), input.graph());
      this.imported.add(input.name());
    }
    server =
        setup
            .withGds()
            .heap(heap)
            .jvmOptions(jvmOptions)
            .setting("server.memory.pagecache.size", "2g")
            // Or a checkpoint would fall into some measurement.
            .setting("db.checkpoint.interval.time", "24h")
            .plugin(new PluginJar().add(Probe.class, FullCollection.class))
            .start();
  }

  /** Stores a fresh copy of a graph, and returns the name of its label and type. */
  String store(Input input) {
    String name = input.name() + "#" + ++copies;
    Path file = server.home().resolve("graph");
    try {
      input.writeTo(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    query("CALL probe.load($name, $file)", Map.of("name", name, "file", file.toString()));
    return name;
  }

  /** Stores a fresh copy of a graph, and projects it under the same name. */
  String copy(Input input) {
    return project(store(input));
  }

  private String project(String name) {
    query(
        "CALL gds.graph.project($name, $name, $types)",
        Map.of("name", name, "types", Map.of(name, Map.of("orientation", "UNDIRECTED"))));
    return name;
  }

  /** The undirected projection of the one copy of a graph that is never written to. */
  String projection(Input input) {
    return projections.computeIfAbsent(
        input.name(), name -> imported.contains(name) ? project(name) : copy(input));
  }

  /** The argument that reads a copy from the database, in place of its projection. */
  static Map<String, String> direct(String copy) {
    return Map.of("nodeLabels", copy, "relationshipTypes", copy);
  }

  List<Record> query(String cypher, Map<String, ?> parameters) {
    return server.query(cypher, parameters);
  }

  /** Times one run of a statement, on a heap without the garbage of the last. */
  Timed once(String cypher, Map<String, ?> parameters) {
    liveHeap();
    return asItIs(cypher, parameters);
  }

  /** Times one run of a statement, on the heap as the last one left it. */
  Timed asItIs(String cypher, Map<String, ?> parameters) {
    long start = System.nanoTime();
    Record row = query(cypher, parameters).get(0);
    return new Timed(row, (System.nanoTime() - start) / 1e9);
  }

  /** Times one call of a procedure that has one row. */
  Timed once(String procedure, Object graph, Map<String, ?> keys) {
    return once(statement(procedure), arguments(graph, keys));
  }

  /** The median of several runs, or the faster of the middle two. Is measured once. */
  private Timed median(String cypher, Map<String, ?> parameters) {
    return medians.computeIfAbsent(
        List.of(cypher, parameters),
        key -> {
          List<Timed> runs = new ArrayList<>();
          while (!areEnough(runs)) {
            runs.add(once(cypher, parameters));
          }
          runs.sort(Comparator.comparingDouble(Timed::seconds));
          return runs.get((runs.size() - 1) / 2);
        });
  }

  /** As many as were asked for. Or else three, and fewer where they are long. */
  private boolean areEnough(List<Timed> runs) {
    double seconds = runs.stream().mapToDouble(Timed::seconds).sum();
    return runs.size() == rounds.orElse(MOST_RUNS)
        || (rounds.isEmpty() && seconds >= ENOUGH_SECONDS);
  }

  /** The number of rounds that was asked for, if any was. */
  OptionalInt rounds() {
    return rounds;
  }

  /** The median time of a procedure on a projection. A stream's rows are counted, not sent. */
  Timed median(String procedure, Input input, Map<String, ?> keys) {
    return median(statement(procedure), arguments(projection(input), keys));
  }

  /** The stats mode of an algorithm, such as {@code gds.leiden}, with its defaults. */
  Timed stats(String algorithm, Input input) {
    return median(algorithm + ".stats", input, Map.of());
  }

  /** Runs the mutate mode of an algorithm once, and leaves the projection as it was. */
  Found find(String algorithm, Input input, Map<String, ?> keys) {
    String graph = projection(input);
    Map<String, Object> named = new HashMap<>(keys);
    named.put("mutateProperty", "found");
    Timed summary = once(algorithm + ".mutate", graph, named);
    int[] labels =
        query(
                """
                CALL gds.graph.nodeProperty.stream($graph, 'found') YIELD nodeId, propertyValue
                RETURN propertyValue ORDER BY gds.util.asNode(nodeId).id""",
                Map.of("graph", graph))
            .stream()
            .mapToInt(row -> row.get(0).asInt())
            .toArray();
    query("CALL gds.graph.nodeProperties.drop($graph, 'found')", Map.of("graph", graph));
    return new Found(summary, Partition.of(labels));
  }

  long liveHeap() {
    return query("CALL probe.liveHeap()", Map.of()).get(0).get(0).asLong();
  }

  /** A call of a procedure with the {@link #arguments}. */
  static String statement(String procedure) {
    String call = "CALL " + procedure + "($graph, $keys)";
    if (!procedure.endsWith(".stream")) {
      return call;
    }
    String column = procedure.contains("coCommunity") ? "weight" : "communityId";
    return call + " YIELD " + column + " RETURN count(*) AS rows";
  }

  static Map<String, ?> arguments(Object graph, Map<String, ?> keys) {
    Map<String, Object> all = new HashMap<>(keys);
    all.putIfAbsent("concurrency", THREADS);
    return Map.of("graph", graph, "keys", all);
  }

  @Override
  public void close() {
    server.close();
  }
}
