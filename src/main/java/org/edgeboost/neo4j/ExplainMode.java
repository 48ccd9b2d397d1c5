package org.edgeboost.neo4j;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.edgeboost.MemoryRange;
import org.edgeboost.explain.Explainer;
import org.edgeboost.explain.Explanation;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.request.Configuration;
import org.edgeboost.internal.request.Keys;
import org.edgeboost.internal.request.KnowledgeCollector;
import org.edgeboost.internal.request.ValueParser;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.neo4j.internal.read.Adjacency;
import org.edgeboost.neo4j.internal.read.GraphSource;
import org.edgeboost.neo4j.internal.read.Neighborhood;
import org.edgeboost.neo4j.internal.read.NodeIndex;
import org.edgeboost.neo4j.internal.read.SourceNodes;
import org.edgeboost.neo4j.internal.read.StoredAdjacency;
import org.jspecify.annotations.Nullable;

/**
 * Judges a stored grouping, on the whole graph or around {@code sourceNodes}. All is read before
 * the first row, so that what a query does with one row changes no other.
 */
final class ExplainMode {
  private final Host host;
  private final Configuration given;
  private final RunningCall running;
  private final Supplier<GraphSource> wholeGraph;
  private final int topK;

  ExplainMode(
      Host host, Configuration given, RunningCall running, Supplier<GraphSource> wholeGraph) {
    this.host = host;
    this.given = given;
    this.running = running;
    this.wholeGraph = wholeGraph;
    topK = given.get(Keys.TOP_K);
  }

  Stream<ExplainRow> rows() {
    running.progress("reading", 0);
    return adjacency().map(this::aroundSources).orElseGet(() -> ofWhole(wholeGraph.get()));
  }

  /** Empty where all must be read: a list has no way from a node to its relationships. */
  private Optional<Adjacency> adjacency() {
    if (!given.has(Keys.SOURCE_NODES) || given.has(Keys.NODES) || given.has(Keys.RELATIONSHIPS)) {
      return Optional.empty();
    }
    return given.projection().isPresent()
        ? host.gds().adjacency(host.transaction, given, running)
        : Optional.of(new StoredAdjacency(host.transaction, given, running));
  }

  private long[] sources() {
    return SourceNodes.ids(host.transaction, given, running);
  }

  private Stream<ExplainRow> ofWhole(GraphSource source) {
    long[] ids = source.nodeIds();
    IntStream wanted = IntStream.range(0, ids.length);
    if (given.has(Keys.SOURCE_NODES)) {
      wanted = IntStream.of(Arrays.stream(sources()).mapToInt(id -> number(id, ids)).toArray());
    }
    Explainer.Builder edges =
        Explainer.builder(ids.length, source.isWeighted(), given.settings(), running);
    source.forEachEdge(edges::addEdge);
    running.progress("explaining", 0);
    IntFunction<@Nullable Object> stored = source.feature(given.get(Keys.COMMUNITY_PROPERTY));
    Explainer explainer = edges.build(node -> community(stored.apply(node), ids[node]));
    return wanted.mapToObj(
        node -> {
          running.checkCancelled();
          Explanation why = explainer.explain(node, topK);
          return ExplainRow.of(
              node, why, false, ids, other -> source.find(host.transaction, other));
        });
  }

  private static int number(long id, long[] ids) {
    int node = Arrays.binarySearch(ids, id);
    if (node < 0) {
      throw SourceNodes.outsideGraph(id);
    }
    return node;
  }

  private Stream<ExplainRow> aroundSources(Adjacency graph) {
    long[] sources = sources();
    List<ExplainRow> rows = new ArrayList<>();
    for (long source : sources) {
      running.progress("explaining", (double) rows.size() / sources.length);
      ExplainRow row = around(graph, source, near -> row(graph, source, near));
      running.allocate((long) ExplainRow.BYTES_EACH * (1 + row.evidence().size()));
      rows.add(row);
    }
    return rows.stream();
  }

  private ExplainRow row(Adjacency graph, long source, Neighborhood near) {
    long[] ids = near.nodeIds();
    int node = number(source, ids);
    Explanation why = near.explainer().explain(node, topK);
    return ExplainRow.of(node, why, near.capped(), ids, other -> graph.find(ids[other]));
  }

  /** Each source is read by itself, so that neither its row nor its heap depends on the others. */
  private <T> T around(Adjacency graph, long source, Function<Neighborhood, T> use) {
    if (!graph.has(source)) {
      throw SourceNodes.outsideGraph(source);
    }
    return Reservation.scoped(
        new Workers(1, running),
        monitor ->
            use.apply(
                new Neighborhood(
                    graph, source, id -> community(graph.community(id), id), given, monitor)));
  }

  private @Nullable Object community(@Nullable Object stored, long id) {
    running.checkCancelled();
    // The ids that includeIntermediateCommunities stores end with that of the result.
    List<?> levels = stored == null ? null : ValueParser.asList(stored);
    Object value = stored;
    if (levels != null && levels.stream().allMatch(level -> ValueParser.asWhole(level) != null)) {
      value = levels.isEmpty() ? null : levels.get(levels.size() - 1);
    }
    return KnowledgeCollector.group(value, given, Keys.COMMUNITY_PROPERTY, () -> Long.toString(id));
  }

  /** With {@code sourceNodes}, it counts the largest neighbourhood, since one is held at a time. */
  EstimateRow estimate() {
    if (given.has(Keys.NODE_COUNT)) {
      long edges = given.get(Keys.RELATIONSHIP_COUNT);
      return estimate(given.get(Keys.NODE_COUNT), edges, given.has(Keys.WEIGHT_PROPERTY), 0);
    }
    Adjacency graph = adjacency().orElse(null);
    if (graph == null) {
      GraphSource source = wholeGraph.get();
      // A projection is walked through an array over all its nodes.
      long leftOut = Integer.BYTES * source.storedNodeCount();
      return estimate(
          source.nodeIds().length, source.count().edges(), source.isWeighted(), leftOut);
    }
    long nodes = 0;
    long edges = 0;
    long rows = 0;
    for (long source : sources()) {
      long[] size =
          around(graph, source, near -> new long[] {near.nodeIds().length, near.edgeCount()});
      nodes = Math.max(nodes, size[0]);
      edges = Math.max(edges, size[1]);
      rows += ExplainRow.BYTES_EACH * (1 + Math.min(topK, size[1]));
    }
    long further = rows + Neighborhood.EDGE_BYTES * edges;
    return estimate(nodes, edges, given.has(Keys.WEIGHT_PROPERTY), further);
  }

  private EstimateRow estimate(long nodes, long edges, boolean weighted, long furtherBytes) {
    MemoryRange heap =
        Explainer.estimate(nodes, edges, weighted, given.settings())
            .plus(new MemoryRange(Long.BYTES * nodes, NodeIndex.bytes(nodes) + furtherBytes));
    return EstimateRow.of(given.kind().procedure(), nodes, edges, Map.of("explaining", heap), heap);
  }
}
