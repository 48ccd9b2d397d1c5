package org.edgeboost.bench.speed;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.edgeboost.server.FullCollection;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;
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

  /** The heap that a full collection leaves. */
  @Procedure(name = "probe.liveHeap", mode = Mode.READ)
  public Stream<Heap> liveHeap() {
    return Stream.of(new Heap(FullCollection.liveBytes()));
  }
}
