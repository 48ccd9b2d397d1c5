package org.edgeboost.internal.request;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.edgeboost.Knowledge;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.problem.NodeSubset;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the keys say is known while a graph is read, for Neo4j and Spark alike: the
 * decisions, the type and the direction of each edge, and the nodes' values.
 */
public final class KnowledgeCollector {
  /** A decision or an arc in a list that grows. */
  static final int PAIR_BYTES = 20;

  private static final int PAIRS_CHARGED_AT_ONCE = 64;

  private final Configuration given;
  private final int nodeCount;
  private final Monitor monitor;
  private final Knowledge.Builder knowledge;
  private final boolean directed;
  private final boolean typesApart;
  private final List<String> mustLinkTypes;
  private final Map<String, GraphBuilder> edgesByType = new TreeMap<>();
  private long pairs;
  private long decisions;

  public KnowledgeCollector(Configuration given, int nodeCount, Monitor monitor) {
    this.given = given;
    this.nodeCount = nodeCount;
    this.monitor = monitor;
    knowledge = Knowledge.builder(nodeCount);
    directed = given.get(Keys.DIRECTED);
    typesApart = keepsTypesApart(given);
    mustLinkTypes = given.find(Keys.MUST_LINK_TYPES).orElse(List.of());
    // A type with a weight is no mistake where this part of the graph happens to lack it.
    given.weightedTypes().forEach(this::edgesOf);
  }

  /** Whether types have weights, or may have them fitted. */
  public static boolean keepsTypesApart(Configuration given) {
    return given.has(Keys.TYPE_WEIGHTS) ? !given.weightedTypes().isEmpty() : given.hasExamples();
  }

  /** False where {@link #addEdge} does nothing. */
  public boolean needsEdges() {
    return directed || typesApart;
  }

  /** Takes a relationship that is read into the graph too. */
  public void addEdge(int source, int target, String type, double weight) {
    if (source == target || weight == 0) {
      return;
    }
    if (typesApart) {
      edgesOf(type).addEdge(source, target, weight);
    }
    if (directed) {
      chargePair();
      knowledge.arc(source, target);
    }
  }

  private GraphBuilder edgesOf(String type) {
    GraphBuilder edges = edgesByType.get(type);
    if (edges == null) {
      edges = new GraphBuilder(nodeCount, true, monitor);
      edgesByType.put(type, edges);
    }
    return edges;
  }

  /** Takes a relationship of one of the {@link Configuration#decisionTypes}. */
  public void addDecision(int u, int v, String type) {
    if (u == v) {
      return;
    }
    chargePair();
    decisions++;
    if (mustLinkTypes.contains(type)) {
      knowledge.mustLink(u, v);
    } else {
      knowledge.cannotLink(u, v);
    }
  }

  private void chargePair() {
    if (++pairs % PAIRS_CHARGED_AT_ONCE == 0) {
      monitor.allocate((long) PAIR_BYTES * PAIRS_CHARGED_AT_ONCE);
    }
  }

  public KnowledgeSize size() {
    return KnowledgeSize.of(given, decisions, edgesByType.size());
  }

  /**
   * Adds the nodes' values, and builds once.
   *
   * @param values gives those of a property that a key names, as stored
   * @param counted the nodes that need a size
   * @param names gives a node as a message names it
   */
  public Knowledge build(
      Function<String, IntFunction<@Nullable Object>> values,
      NodeSubset counted,
      IntFunction<String> names) {
    // The weight of an only type cannot be fitted.
    boolean used = given.has(Keys.TYPE_WEIGHTS) || edgesByType.size() > 1;
    edgesByType.forEach(
        (type, builder) -> {
          Graph edges = builder.build();
          if (used) {
            knowledge.type(type, edges);
          } else {
            monitor.release(Graph.bytes(nodeCount, edges.edgeCount(), true));
          }
        });
    if (given.has(Keys.KNOWN_PROPERTY)) {
      knowledge.knownGroups(checked(Keys.KNOWN_PROPERTY, values, names));
    }
    if (given.has(Keys.DISTINCT_PROPERTY)) {
      knowledge.distinctValues(checked(Keys.DISTINCT_PROPERTY, values, names));
    }
    if (given.has(Keys.NODE_SIZE_PROPERTY)) {
      IntFunction<@Nullable Object> sizes = values.apply(given.get(Keys.NODE_SIZE_PROPERTY));
      knowledge.nodeSizes(
          node -> counted.contains(node) ? size(sizes.apply(node), node, names) : 0);
    }
    return knowledge.nodeNames(names).build();
  }

  private double size(@Nullable Object value, int node, IntFunction<String> names) {
    monitor.checkCancelled();
    double size = value instanceof Number number ? number.doubleValue() : Double.NaN;
    if (!(Double.isFinite(size) && size >= 0)) {
      throw Messages.refusal(
          "The property %s of node %s is %s, but %s takes a number of 0 or more on every node.",
          Messages.show(given.get(Keys.NODE_SIZE_PROPERTY)),
          names.apply(node),
          value == null ? "missing" : Messages.show(value),
          Keys.NODE_SIZE_PROPERTY);
    }
    return size;
  }

  private IntFunction<@Nullable Object> checked(
      Key<String> key,
      Function<String, IntFunction<@Nullable Object>> values,
      IntFunction<String> names) {
    IntFunction<@Nullable Object> stored = values.apply(given.get(key));
    return node -> {
      monitor.checkCancelled();
      return group(stored.apply(node), given, key, () -> names.apply(node));
    };
  }

  /** Makes a Long or a String of a node's value, so that equal ones are equal in Java. */
  public static @Nullable Object group(
      @Nullable Object value, Configuration given, Key<String> key, Supplier<String> node) {
    // An empty cell of an import, or a gap in a column of floats, says nothing.
    if (value == null || value.equals(Double.NaN)) {
      return null;
    }
    if (value instanceof String || value instanceof Character) {
      return value.toString().isBlank() ? null : value.toString();
    }
    Long whole = ValueParser.asWhole(value);
    if (whole == null) {
      throw Messages.refusal(
          "The property %s of node %s is %s, but %s takes a string or an integer.",
          Messages.show(given.get(key)), node.get(), Messages.show(value), key);
    }
    return whole;
  }
}
