package org.edgeboost.neo4j.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** The graph as the caller's own transaction sees it, so with its changes and its rights. */
public final class DatabaseSource implements GraphSource {
  private final Transaction transaction;
  private final Configuration given;
  private final Monitor monitor;
  private final EdgeSource edges;
  private final NodeIndex nodes;

  public DatabaseSource(Transaction transaction, Configuration given, Monitor monitor) {
    this.transaction = transaction;
    this.given = given;
    this.monitor = monitor;
    edges =
        given.has(Keys.RELATIONSHIPS)
            ? new ListedEdges(transaction, given, monitor)
            : new ScannedEdges(transaction, given, monitor);
    new StoredNames(transaction, given).require(edges);
    NodeIndex.Builder ids = new NodeIndex.Builder(monitor);
    boolean treeMayExist = StoredTree.mayExist(transaction);
    // Its links are left out with its nodes, as is any relationship with an end outside the graph.
    LongConsumer unlessInTree =
        id -> {
          if (!treeMayExist || !StoredTree.isCommunity(transaction, id)) {
            ids.add(id);
          }
        };
    given.find(Keys.NODES).ifPresent(list -> addListed(list, unlessInTree));
    edges.forEachNode(unlessInTree);
    nodes = ids.build();
  }

  private void addListed(List<?> list, LongConsumer ids) {
    for (int i = 0; i < list.size(); i++) {
      monitor.checkCancelled();
      Object item = list.get(i);
      if (item instanceof Node node) {
        long id = ListedEdges.storedId(node, Keys.NODES, i);
        if (Entities.node(transaction, id) != null) {
          ids.accept(id);
        }
      } else if (item != null) {
        throw Messages.refusal(
            "%s must hold nodes, but its item %d is %s.", Keys.NODES, i, Messages.show(item));
      }
    }
  }

  @Override
  public long[] nodeIds() {
    return nodes.ids();
  }

  @Override
  public Counts count() {
    long[] edgeCount = {0};
    long[] decisionCount = {0};
    Set<String> types = new HashSet<>();
    edges.forEachEdge(
        nodes,
        (u, v, type, weight) -> {
          edgeCount[0]++;
          types.add(type);
        });
    forEachDecision((u, v, type, weight) -> decisionCount[0]++);
    return new Counts(edgeCount[0], decisionCount[0], types.size());
  }

  /** They come from the database however the edges are chosen, so that none is overlooked. */
  private void forEachDecision(EdgeVisitor visitor) {
    List<RelationshipType> types =
        given.decisionTypes().stream().map(RelationshipType::withName).toList();
    for (int node = 0; !types.isEmpty() && node < nodeIds().length; node++) {
      monitor.checkCancelled();
      int u = node;
      Consumer<Relationship> read =
          decision -> {
            int v = nodes.nodeOf(Entities.id(decision.getEndNode()));
            if (v >= 0) {
              visitor.visit(u, v, decision.getType().name(), 1);
            }
          };
      Entities.withNode(
          transaction,
          nodeIds()[u],
          start -> OutgoingRelationships.forEach(start, types, monitor, read));
    }
  }

  @Override
  public boolean isWeighted() {
    return edges.isWeighted();
  }

  @Override
  public Graph read(KnowledgeCollector knowledge) {
    GraphBuilder graph = new GraphBuilder(nodeIds().length, isWeighted(), monitor);
    edges.forEachEdge(
        nodes,
        (u, v, type, weight) -> {
          graph.addEdge(u, v, weight);
          knowledge.addEdge(u, v, type, weight);
        });
    forEachDecision((u, v, type, weight) -> knowledge.addDecision(u, v, type));
    return graph.build();
  }

  @Override
  public void forEachEdge(EdgeVisitor visitor) {
    edges.forEachEdge(nodes, visitor);
  }

  @Override
  public List<String> skippedTypes() {
    return edges.skipsUnmarked() ? List.of(Keys.DEFAULT_TYPE) : List.of();
  }

  @Override
  public IntFunction<@Nullable Object> seeds() {
    return feature(given.get(Keys.SEED_PROPERTY));
  }

  @Override
  public List<String> labels(int node) {
    List<String> names = new ArrayList<>();
    Entities.withNode(
        transaction,
        nodeIds()[node],
        found -> found.getLabels().forEach(label -> names.add(label.name())));
    return names;
  }

  @Override
  public IntFunction<@Nullable Object> feature(String property) {
    return node -> {
      Node found = find(transaction, node);
      return found == null ? null : Entities.property(found, property);
    };
  }

  @Override
  public @Nullable Node find(Transaction transaction, int node) {
    return Entities.node(transaction, nodeIds()[node]);
  }
}
