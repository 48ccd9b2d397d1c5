package org.edgeboost.neo4j.internal.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Key;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.Messages;
import org.edgeboost.neo4j.internal.store.Entities;
import org.edgeboost.neo4j.internal.store.OutgoingRelationships;
import org.edgeboost.neo4j.internal.store.StoredTree;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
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
    if (!given.countsRelationships()
        && (!(edges instanceof ListedEdges listed) || listed.holdsRelationships())) {
      requireProperty(Keys.WEIGHT_PROPERTY);
    }
    requireWhatIsKnown();
    // A job that seeds from its own output has none on its first night.
    if (!given.find(Keys.SEED_PROPERTY).equals(given.outputProperty())) {
      requireProperty(Keys.SEED_PROPERTY);
    }
    given
        .find(Keys.FEATURE_PROPERTIES)
        .ifPresent(names -> requireProperties(Keys.FEATURE_PROPERTIES, names));
    if (given.limitsResult()) {
      Key<List<String>> key = Keys.RESULT_LABELS;
      Entities.requireKnown(key, "label", given.get(key), transaction.getAllLabels(), Label::name);
    }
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

  private void requireWhatIsKnown() {
    requireProperty(Keys.KNOWN_PROPERTY);
    requireProperty(Keys.DISTINCT_PROPERTY);
    requireProperty(Keys.NODE_SIZE_PROPERTY);
    for (Key<List<String>> key : List.of(Keys.MUST_LINK_TYPES, Keys.CANNOT_LINK_TYPES)) {
      given.find(key).ifPresent(names -> requireTypes(key, names));
    }
    List<String> weighted = new ArrayList<>(given.weightedTypes());
    if (edges instanceof ListedEdges) {
      weighted.remove(ListedEdges.MAPS);
    }
    requireTypes(Keys.TYPE_WEIGHTS, weighted);
  }

  private void requireTypes(Key<?> key, List<String> names) {
    Iterable<RelationshipType> types = transaction.getAllRelationshipTypes();
    Entities.requireKnown(key, "relationship type", names, types, RelationshipType::name);
  }

  private void requireProperty(Key<String> key) {
    given.find(key).ifPresent(name -> requireProperties(key, List.of(name)));
  }

  private void requireProperties(Key<?> key, List<String> names) {
    Entities.requireKnown(
        key, "property", names, transaction.getAllPropertyKeys(), Function.identity());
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
  private void forEachDecision(EdgeSource.EdgeVisitor visitor) {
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
