package org.edgeboost.demo;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.edgeboost.demo.internal.read.EdgeList;
import org.edgeboost.demo.internal.read.GraphFile;
import org.edgeboost.demo.internal.read.NodeTable;
import org.edgeboost.server.Embedded;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * The demo's graph. An edge list gets the karate club's label and type, so that the tour fits both.
 *
 * @param list null for the karate club
 */
record Input(String title, @Nullable EdgeList list, NodeTable table) {
  static final Label MEMBER = Label.label("Member");
  static final RelationshipType KNOWS = RelationshipType.withName("KNOWS");
  static final String WEIGHT = "weight";
  private static final int BATCH = 20_000;

  static Input of(Options options, Consumer<String> notes) {
    Path file = options.edges();
    if (file == null) {
      return new Input("Zachary's karate club", null, NodeTable.NONE);
    }
    Consumer<String> indented = note -> notes.accept("  " + note);
    EdgeList list = reading(file, notes, () -> GraphFile.read(file, options.dialect(), indented));
    indented.accept(list.reading());
    indented.accept(
        "Found %s between %s, %s weights."
            .formatted(
                Text.count(list.edges().size(), "row"),
                Text.count(list.names().size(), "node"),
                list.weighted() ? "with" : "without"));
    if (options.dialect().typed()) {
      Set<String> types = new TreeSet<>();
      list.edges().forEach(edge -> types.add(typeOf(edge).name()));
      indented.accept("Types, from any column headed \"type\": " + Text.listed(types) + ".");
    }
    String title = String.valueOf(file.getFileName());
    Path nodes = options.nodes();
    if (nodes == null) {
      return new Input(title, list, NodeTable.NONE);
    }
    NodeTable table =
        reading(
            nodes,
            notes,
            () -> NodeTable.read(nodes, options.dialect(), Set.copyOf(list.names()), indented));
    return new Input(title, list.with(table.nodes().keySet()), table);
  }

  private static <T> T reading(Path file, Consumer<String> notes, Supplier<T> reader) {
    notes.accept("Reading " + file + "...");
    try {
      return reader.get();
    } catch (Refusal refusal) {
      throw new Refusal("Cannot read " + file + ". " + refusal.getMessage());
    }
  }

  private static RelationshipType typeOf(EdgeList.Edge edge) {
    return edge.type().isEmpty() ? KNOWS : RelationshipType.withName(edge.type());
  }

  boolean weighted() {
    return list != null && list.weighted();
  }

  void loadInto(Embedded server, Progress progress) {
    if (list == null) {
      KarateClub.load(server.driver());
      return;
    }
    Set<String> left = list.left();
    Map<String, String> elementIds = new HashMap<>();
    inBatches(
        server,
        list.names(),
        share -> progress.show("Loading nodes", share),
        (transaction, name) -> {
          Node node = transaction.createNode(MEMBER);
          node.setProperty(NodeTable.NAME, name);
          if (!left.isEmpty()) {
            node.addLabel(Label.label(left.contains(name) ? "Left" : "Right"));
          }
          NodeTable.Description description = table.nodes().get(name);
          if (description != null) {
            description.labels().forEach(label -> node.addLabel(Label.label(label)));
            description.properties().forEach(node::setProperty);
          }
          elementIds.put(name, node.getElementId());
        });
    inBatches(
        server,
        list.edges(),
        share -> progress.show("Loading edges", share),
        (transaction, edge) -> {
          Node source = transaction.getNodeByElementId(elementIds.get(edge.source()));
          Node target = transaction.getNodeByElementId(elementIds.get(edge.target()));
          Relationship relationship = source.createRelationshipTo(target, typeOf(edge));
          if (weighted() && !Double.isNaN(edge.weight())) {
            relationship.setProperty(WEIGHT, edge.weight());
          }
        });
  }

  private static <T> void inBatches(
      Embedded server,
      List<T> items,
      Consumer<String> progress,
      BiConsumer<Transaction, T> create) {
    for (int start = 0; start < items.size(); start += BATCH) {
      progress.accept(100L * start / items.size() + "%");
      try (Transaction transaction = server.database().beginTx()) {
        for (T item : items.subList(start, Math.min(items.size(), start + BATCH))) {
          create.accept(transaction, item);
        }
        transaction.commit();
      }
    }
  }
}
