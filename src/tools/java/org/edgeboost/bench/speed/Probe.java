package org.edgeboost.bench.speed;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.edgeboost.EdgeBoost;
import org.edgeboost.Result;
import org.edgeboost.Settings;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.ProcedureKind;
import org.edgeboost.measure.Modularity;
import org.edgeboost.neo4j.gds.OptionalGds;
import org.edgeboost.server.FullCollection;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/**
 * The benchmark's own plugin, for what the product's procedures do not show. It goes into the
 * server with {@link FullCollection} alone, so it uses no other class of the tools.
 */
public class Probe {
  private static final int BATCH = 20_000;

  @Context public GraphDatabaseService database;
  @Context public SecurityContext security;
  @Context public Transaction transaction;

  /** The row of {@code probe.louvain}. */
  public record Detected(double modularity, double detectorSeconds) {}

  /** A row of {@code probe.phases}. */
  public record Phase(String phase, double seconds) {}

  /** The row of {@code probe.liveHeap}. */
  public record Heap(long bytes) {}

  /**
   * Creates the graph of a file of ints: N, m, and the ends of each edge. Far faster than Cypher,
   * and works in a running server.
   */
  @Procedure(name = "probe.load", mode = Mode.WRITE)
  public void load(@Name("name") String name, @Name("file") String file) throws IOException {
    try (DataInputStream ints =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(Path.of(file))))) {
      String[] ids = new String[ints.readInt()];
      int edgeCount = ints.readInt();
      Label label = Label.label(name);
      RelationshipType type = RelationshipType.withName(name);
      inBatches(
          ids.length,
          (transaction, index) -> {
            Node node = transaction.createNode(label);
            node.setProperty("id", index);
            ids[index] = node.getElementId();
          });
      inBatches(
          edgeCount,
          (transaction, index) ->
              transaction
                  .getNodeByElementId(ids[ints.readInt()])
                  .createRelationshipTo(transaction.getNodeByElementId(ids[ints.readInt()]), type));
    }
  }

  private interface Step {
    void take(Transaction transaction, int index) throws IOException;
  }

  private void inBatches(int count, Step step) throws IOException {
    for (int from = 0; from < count; from += BATCH) {
      try (Transaction transaction = database.beginTx()) {
        for (int index = from; index < Math.min(count, from + BATCH); index++) {
          step.take(transaction, index);
        }
        transaction.commit();
      }
    }
  }

  /** Reads a projection, runs our Louvain once on one thread, and scores the result. */
  @Procedure(name = "probe.louvain", mode = Mode.READ)
  public Stream<Detected> louvain(@Name("projection") String projection) {
    Graph graph = read(projection);
    long start = System.nanoTime();
    Partition found =
        new Louvain().detect(graph, Tuning.DEFAULT, new SplittableRandom(1), Monitor.NONE);
    double seconds = (System.nanoTime() - start) / 1e9;
    return Stream.of(new Detected(Modularity.of(graph, found), seconds));
  }

  /** Times the phases that a run with the default pairs reports. */
  @Procedure(name = "probe.phases", mode = Mode.READ)
  public Stream<Phase> phases(
      @Name("projection") String projection, @Name("concurrency") long concurrency) {
    Stopwatch stopwatch = new Stopwatch();
    Graph graph = read(projection);
    Settings settings = Settings.builder().concurrency((int) concurrency).build();
    Result result = EdgeBoost.run(graph, settings, stopwatch);
    result.topPairs(10, 0.5);
    stopwatch.progress("", 1);
    return stopwatch.seconds.entrySet().stream()
        .map(phase -> new Phase(phase.getKey(), phase.getValue()));
  }

  /** The heap that a full collection leaves. */
  @Procedure(name = "probe.liveHeap", mode = Mode.READ)
  public Stream<Heap> liveHeap() {
    return Stream.of(new Heap(FullCollection.liveBytes()));
  }

  private Graph read(String projection) {
    return new OptionalGds(security, database.databaseName())
        .open(
            transaction,
            new Configuration(ProcedureKind.STATS, false, projection, null),
            Monitor.NONE)
        .read();
  }

  private static final class Stopwatch implements Monitor {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private String current = "reading";
    private long since = System.nanoTime();

    @Override
    public void progress(String phase, double share) {
      long now = System.nanoTime();
      seconds.merge(current, (now - since) / 1e9, Double::sum);
      current = phase;
      since = now;
    }
  }
}
