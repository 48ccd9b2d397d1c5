package org.edgeboost.internal.features;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.Embedder.Embedded;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.problem.Edges;
import org.edgeboost.internal.problem.FeaturePitfalls;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * The links that node features predict. Each node is linked to those most like it, once by its own
 * features and once by those {@linkplain Embedding#smoothed smoothed} over its edges.
 *
 * @param similarities the links, each with a weight above 0 and at most 1
 * @param metrics how each property that was used was compared
 */
public record FeatureLinks(
    Graph similarities,
    Map<String, Metric> metrics,
    @Nullable ComponentLikeness likeness,
    FeaturePitfalls pitfalls) {
  static final String READING = "reading features";
  private static final String SEARCHING = "linking similar nodes";

  /** However little the features count, no product of two weights underflows. */
  private static final double LEAST_WEIGHT = 1e-100;

  /**
   * Reads the features and finds the links, which it announces.
   *
   * @param useful says which properties to keep
   * @param beforeSearch is told how many nodes have edges or features, and may refuse so many
   */
  public static FeatureLinks of(
      Graph observed,
      List<FeatureProperty> properties,
      Usefulness useful,
      IntConsumer beforeSearch,
      long seed,
      Workers workers) {
    workers.progress(READING, 0);
    try (Involved involved = new Involved(observed, properties, workers)) {
      Graph graph = involved.graph;
      List<Embedding> embeddings = new ArrayList<>();
      Map<String, Metric> metrics = new TreeMap<>();
      for (FeatureProperty property : properties) {
        workers.progress(READING, 0);
        Optional<Embedded> read =
            Embedder.of(involved.restrict(property), workers)
                .map(one -> one.embed(graph, seed, workers));
        if (read.isPresent() && useful.test(read.get().embedding(), graph, seed, workers)) {
          embeddings.add(read.get().embedding());
          metrics.put(property.name(), read.get().metric());
        } else {
          read.ifPresent(unused -> workers.release(unused.embedding().bytes()));
        }
      }
      GraphBuilder links = new GraphBuilder(observed.nodeCount(), true, workers);
      BitSet nearCopies = new BitSet();
      if (!embeddings.isEmpty()) {
        beforeSearch.accept(linkedCount(graph, embeddings));
        workers.progress(SEARCHING, 0);
        nearCopies = Linker.link(involved.space(embeddings), links, seed, workers);
        workers.progress(SEARCHING, 0.5);
        embeddings.replaceAll(
            own -> Reservation.during(workers, own.bytes(), () -> own.smoothed(graph, workers)));
        Linker.link(involved.space(embeddings), links, seed, workers);
      }
      Graph similarities = links.build();
      ComponentLikeness likeness =
          ComponentComparison.of(involved.space(embeddings), observed, similarities, workers);
      workers.release(embeddings.stream().mapToLong(Embedding::bytes).sum());
      boolean oneNumber =
          observed.edgeCount() == 0
              && embeddings.size() == 1
              && embeddings.get(0).dimension == 1
              && !embeddings.get(0).isFlag();
      int stretches = oneNumber ? Partition.components(similarities, workers).communityCount() : 0;
      return new FeatureLinks(
          similarities, metrics, likeness, new FeaturePitfalls(nearCopies, stretches));
    }
  }

  private static int linkedCount(Graph graph, List<Embedding> embeddings) {
    return (int)
        IntStream.range(0, graph.nodeCount())
            .filter(
                node -> graph.degree(node) > 0 || embeddings.stream().anyMatch(e -> e.has(node)))
            .count();
  }

  /** The most links that so many nodes get. */
  public static long mostLinks(long nodeCount) {
    return Math.min(2L * Linker.NEIGHBORS * nodeCount, nodeCount * (nodeCount - 1) / 2);
  }

  /**
   * The peak heap of {@link #of}, with the links. Looks at the values of a few nodes.
   *
   * @param testBytes what it takes to measure the structure of the edges
   */
  public static long bytes(
      List<FeatureProperty> properties,
      int nodeCount,
      long edgeCount,
      long testBytes,
      int threads) {
    long embeddings = 0;
    long largest = 0;
    long embedding = Usefulness.bytes(nodeCount) + testBytes;
    for (FeatureProperty property : properties) {
      Optional<Embedder> embedder = Embedder.of(property, Monitor.NONE);
      if (embedder.isPresent()) {
        long own = Embedding.bytes(nodeCount, embedder.get().dimension());
        embeddings += own;
        largest = Math.max(largest, own);
        embedding = Math.max(embedding, embedder.get().workingBytes());
      }
    }
    long offered = 2L * Linker.NEIGHBORS * nodeCount;
    long buffer = (Long.BYTES + Double.BYTES) * offered;
    long linking = buffer + Math.max(largest, Linker.bytes(nodeCount, threads));
    long building = GraphBuilder.peakBytes(nodeCount, offered, true);
    return Involved.bytes(nodeCount, edgeCount)
        + embeddings
        + Math.max(building, Math.max(embedding, linking));
  }

  /**
   * The observed edges and the links in one graph, which it announces. A node with features gets on
   * average {@code share} times as much weight from links as the mean node has from edges. Nodes
   * that have neither are not counted.
   *
   * @param observed with a median weight of 1
   */
  public static Graph combine(Graph observed, Graph similarities, double share, Monitor monitor) {
    int nodeCount = observed.nodeCount();
    double edges = 0;
    double links = 0;
    int linked = 0;
    int involved = 0;
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < nodeCount; node++) {
      pulse.beat(observed.degree(node) + similarities.degree(node));
      edges += observed.strength(node);
      links += similarities.strength(node);
      linked += similarities.degree(node) > 0 ? 1 : 0;
      involved += observed.degree(node) + similarities.degree(node) > 0 ? 1 : 0;
    }
    double factor = edges == 0 ? 1 : share * edges / links * linked / involved;
    GraphBuilder both = new GraphBuilder(nodeCount, true, monitor);
    both.reserve((long) observed.edgeCount() + similarities.edgeCount());
    addEdges(observed, 1, both, monitor);
    addEdges(similarities, factor, both, monitor);
    return both.build();
  }

  private static void addEdges(Graph graph, double factor, GraphBuilder builder, Monitor monitor) {
    Edges.forEach(
        graph,
        (u, v, weight) -> builder.addEdge(u, v, Math.max(LEAST_WEIGHT, weight * factor)),
        monitor);
  }
}
