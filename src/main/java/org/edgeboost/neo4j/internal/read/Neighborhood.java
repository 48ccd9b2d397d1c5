package org.edgeboost.neo4j.internal.read;

import com.carrotsearch.hppc.LongDoubleHashMap;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.cursors.DoubleCursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.edgeboost.Settings;
import org.edgeboost.explain.Explainer;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.jspecify.annotations.Nullable;

/**
 * All that explains one node: its edges, the degrees of its neighbours, and the edges of those
 * neighbours that have no community. Unless it is {@link #capped}, that gives just what the whole
 * graph would.
 */
public final class Neighborhood {
  /** An edge that is kept, with its far end in the maps and the index. */
  public static final int EDGE_BYTES = 256;

  /** A hub with more of one type has about a tenth of the voice of a leaf, or less. */
  private static final int MOST_OF_A_TYPE = 1_000;

  private final Adjacency graph;
  private final LongFunction<@Nullable Object> communityOf;
  private final Configuration given;
  private final Map<String, Double> typeWeights;
  private final Monitor monitor;
  private final Map<Long, Boolean> supernodes = new HashMap<>();
  private final LongDoubleHashMap degrees = new LongDoubleHashMap();
  private final List<List<Edge>> rows = new ArrayList<>();
  private final NodeIndex nodes;
  private boolean capped;

  private record Edge(long from, long to, String type, double weight, double standsFor) {}

  private record Row(List<Edge> edges, boolean capped) {
    /**
     * The neighbours. In a sample, one that was met only once stands for unread ones, as in Good
     * and Turing's estimate, and one that was met again shows that relationships are parallel.
     */
    double degree() {
      LongDoubleHashMap counts = new LongDoubleHashMap();
      edges.forEach(edge -> counts.put(edge.to, counts.containsKey(edge.to) ? 1 : edge.standsFor));
      double degree = 0;
      for (DoubleCursor count : counts.values()) {
        degree += count.value;
      }
      return degree;
    }
  }

  /** Reads around a node. {@code communityOf} gives a node's community by its id, or null. */
  public Neighborhood(
      Adjacency graph,
      long source,
      LongFunction<@Nullable Object> communityOf,
      Configuration given,
      Monitor monitor) {
    this.graph = graph;
    this.communityOf = communityOf;
    this.given = given;
    this.monitor = monitor;
    typeWeights = given.find(Keys.TYPE_WEIGHTS).orElse(Map.of());
    List<Edge> own = isSupernode(source) ? List.of() : withoutSupernodes(source).edges;
    keep(own);
    Set<Long> neighbors = new LinkedHashSet<>();
    own.forEach(edge -> neighbors.add(edge.to));
    for (long neighbor : neighbors) {
      Row row = withoutSupernodes(neighbor);
      degrees.put(neighbor, Math.max(1, row.degree()));
      if (communityOf.apply(neighbor) == null) {
        keep(row.edges);
      }
    }
    NodeIndex.Builder ids = new NodeIndex.Builder(monitor);
    ids.add(source);
    rows.forEach(row -> row.forEach(edge -> ids.add(edge.to)));
    nodes = ids.build();
  }

  private void keep(List<Edge> row) {
    monitor.allocate((long) EDGE_BYTES * row.size());
    rows.add(row);
  }

  private Row read(long id) {
    monitor.checkCancelled();
    List<Edge> edges = new ArrayList<>();
    Adjacency.Visitor unlessWeightless =
        (other, type, weight, standsFor) -> {
          if (weight * typeWeights.getOrDefault(type, 1.0) > 0) {
            edges.add(new Edge(id, other, type, weight, standsFor));
          }
        };
    return new Row(edges, graph.forEachEdge(id, MOST_OF_A_TYPE, unlessWeightless));
  }

  private Row withoutSupernodes(long id) {
    Row row = read(id);
    capped |= row.capped;
    row.edges.removeIf(edge -> isSupernode(edge.to));
    return row;
  }

  private boolean isSupernode(long id) {
    Settings settings = given.settings();
    int most = settings.maxDegree().orElse(0);
    return settings.maxDegree().isPresent()
        && graph.storedDegree(id) > most
        && supernodes.computeIfAbsent(id, hub -> hasMoreNeighbors(read(hub), most));
  }

  private boolean hasMoreNeighbors(Row row, int most) {
    // Only the neighbours that were met are certain.
    capped |= row.capped && row.edges.stream().mapToLong(Edge::to).distinct().count() <= most;
    return row.degree() > most;
  }

  /** Ascending, as the explainer numbers them. */
  public long[] nodeIds() {
    return nodes.ids();
  }

  public long edgeCount() {
    return rows.stream().mapToLong(List::size).sum();
  }

  /** Whether something rests on a node that was read only in part. */
  public boolean capped() {
    return capped;
  }

  /** Is right about the node in the middle, and no other. */
  public Explainer explainer() {
    long[] ids = nodes.ids();
    Explainer.Builder builder =
        Explainer.builder(ids.length, given.has(Keys.WEIGHT_PROPERTY), given.settings(), monitor);
    // An edge between two nodes whose rows were read is in both.
    LongHashSet inEarlierRows = new LongHashSet();
    for (List<Edge> row : rows) {
      for (Edge edge : row) {
        if (!inEarlierRows.contains(pair(edge))) {
          builder.addEdge(nodes.nodeOf(edge.from), nodes.nodeOf(edge.to), edge.type, edge.weight);
        }
      }
      row.forEach(edge -> inEarlierRows.add(pair(edge)));
    }
    return builder.build(node -> communityOf.apply(ids[node]), node -> degrees.get(ids[node]));
  }

  private long pair(Edge edge) {
    return Pair.of(nodes.nodeOf(edge.from), nodes.nodeOf(edge.to));
  }
}
