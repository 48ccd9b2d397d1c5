package org.edgeboost.bench.accuracy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.edgeboost.bench.data.Network;
import org.edgeboost.graph.Partition;
import org.edgeboost.server.Embedded;
import org.edgeboost.server.Plugin;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * An embedded Neo4j with GDS, which holds each network once, under its name as a label. An edge's
 * type tells up to which missing share it is kept, so the types select a case.
 */
final class Database implements AutoCloseable {
  private static final int BATCH = 50_000;

  private final Embedded server = Embedded.builder().procedures(Plugin.classes()).withGds().start();
  private final Set<String> stored = new HashSet<>();

  /** The communities that a method finds where a share of the edges is missing. */
  Partition find(Method method, Network network, double missing, long seed) {
    if (stored.add(network.name())) {
      store(network);
    }
    List<String> types =
        Inputs.MISSING.stream().filter(share -> share >= missing).map(Database::type).toList();
    Object graph = Map.of("nodeLabels", network.name(), "relationshipTypes", types);
    String rows = "YIELD node, communityId RETURN node.index, communityId";
    if (method.isGds()) {
      graph = project(network, types);
      rows = "YIELD nodeId, communityId RETURN gds.util.asNode(nodeId).index, communityId";
    }
    int[] labels = new int[network.nodeCount()];
    for (Record row :
        server.query(
            "CALL " + method.procedure() + "($graph, $keys) " + rows,
            Map.of("graph", graph, "keys", method.keys(seed)))) {
      labels[row.get(0).asInt()] = row.get(1).asInt();
    }
    return Partition.of(labels);
  }

  private String project(Network network, List<String> types) {
    String name = network.name() + " in " + types.size();
    if (stored.add(name)) {
      Map<String, ?> undirected =
          types.stream()
              .collect(Collectors.toMap(type -> type, type -> Map.of("orientation", "UNDIRECTED")));
      server.query(
          "CALL gds.graph.project($name, $label, $types)",
          Map.of("name", name, "label", network.name(), "types", undirected));
    }
    return name;
  }

  private static String type(double missing) {
    return "KEPT_AT_" + Math.round(100 * missing);
  }

  private void store(Network network) {
    String[] ids = new String[network.nodeCount()];
    inBatches(
        0,
        ids.length,
        (transaction, index) -> {
          Node node = transaction.createNode(Label.label(network.name()));
          node.setProperty("index", index);
          ids[index] = node.getElementId();
        });
    int from = 0;
    for (int i = Inputs.MISSING.size() - 1; i >= 0; i--) {
      int to = network.withMissing(Inputs.MISSING.get(i)).edgeCount();
      RelationshipType type = RelationshipType.withName(type(Inputs.MISSING.get(i)));
      inBatches(
          from,
          to,
          (transaction, edge) ->
              transaction
                  .getNodeByElementId(ids[network.source(edge)])
                  .createRelationshipTo(
                      transaction.getNodeByElementId(ids[network.target(edge)]), type));
      from = to;
    }
  }

  private void inBatches(int from, int to, ObjIntConsumer<Transaction> write) {
    for (int first = from; first < to; first += BATCH) {
      try (Transaction transaction = server.database().beginTx()) {
        IntStream.range(first, Math.min(to, first + BATCH))
            .forEach(index -> write.accept(transaction, index));
        transaction.commit();
      }
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
