package org.edgeboost.internal.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.GraphBuilder;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.runtime.Reservation;
import org.jspecify.annotations.Nullable;

/**
 * The links that node features predict. Each node is linked to those most like it, once by its own
 * features and once by those {@linkplain Embedding#smoothed smoothed} over its edges.
 *
 * <p>Links to the very nearest would tile any cloud of points into small pieces, which a detector
 * takes for communities. So the link to a further neighbour goes on by a few random steps from
 * neighbour to neighbour. Those spread out in a cloud, and stay inside a group that is apart.
 *
 * @param similarities the links, each with a weight above 0 and at most 1
 * @param leftOut the names of the properties that were not used
 */
public record FeatureLinks(
    Graph similarities, List<String> leftOut, @Nullable ComponentLikeness likeness) {
  static final String READING = "reading features";
  private static final String SEARCHING = "linking similar nodes";

  private static final int NEIGHBORS = 10;

  /** A group may be smaller than the list, whose rest is then far less like the node. */
  private static final double LEAST_OF_BEST = 0.5;

  /** However little the features count, no product of two weights underflows. */
  private static final double LEAST_WEIGHT = 1e-100;

  /** The own and the smoothed features, each from both ends. */
  private static final int FINDS = 4;

  /**
   * Reads the features and finds the links, which it announces.
   *
   * @param tested whether to leave out the properties that say nothing of the observed edges
   */
  public static FeatureLinks of(
      Graph observed,
      List<FeatureProperty> properties,
      boolean tested,
      long seed,
      Workers workers) {
    List<Embedding> embeddings = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (FeatureProperty property : properties) {
      workers.progress(READING, 0);
      Optional<Embedding> read =
          Embedder.of(property, workers).map(one -> one.embed(seed, workers));
      if (read.isPresent() && isUseful(read.get(), observed, tested, seed, workers)) {
        embeddings.add(read.get());
      } else {
        leftOut.add(property.name());
        read.ifPresent(embedding -> workers.release(embedding.bytes()));
      }
    }
    GraphBuilder links = new GraphBuilder(observed.nodeCount(), true, workers);
    if (!embeddings.isEmpty()) {
      workers.progress(SEARCHING, 0);
      link(new FeatureSpace(embeddings, observed.nodeCount()), links, seed, workers);
      workers.progress(SEARCHING, 0.5);
      embeddings.replaceAll(
          own -> Reservation.during(workers, own.bytes(), () -> own.smoothed(observed, workers)));
      link(new FeatureSpace(embeddings, observed.nodeCount()), links, seed, workers);
    }
    Graph similarities = links.build();
    ComponentLikeness likeness =
        ComponentComparison.of(
            new FeatureSpace(embeddings, observed.nodeCount()), observed, similarities, workers);
    workers.release(embeddings.stream().mapToLong(Embedding::bytes).sum());
    return new FeatureLinks(similarities, List.copyOf(leftOut), likeness);
  }

  /** The most links that so many nodes get. */
  public static long mostLinks(long nodeCount) {
    return Math.min(2L * NEIGHBORS * nodeCount, nodeCount * (nodeCount - 1) / 2);
  }

  /** The peak heap of {@link #of}, with the links. Looks at the values of a few nodes. */
  public static long bytes(List<FeatureProperty> properties, int nodeCount, int threads) {
    long embeddings = 0;
    long largest = 0;
    long embedding = Homophily.BYTES;
    for (FeatureProperty property : properties) {
      Optional<Embedder> embedder = Embedder.of(property, Monitor.NONE);
      if (embedder.isPresent()) {
        long own = Embedding.bytes(nodeCount, embedder.get().dimension());
        embeddings += own;
        largest = Math.max(largest, own);
        embedding = Math.max(embedding, embedder.get().workingBytes());
      }
    }
    long offered = 2L * NEIGHBORS * nodeCount;
    long buffer = (Long.BYTES + Double.BYTES) * offered;
    long linking = buffer + Math.max(largest, NeighborSearch.bytes(nodeCount, NEIGHBORS, threads));
    long building = GraphBuilder.peakBytes(nodeCount, offered, true);
    return embeddings + Math.max(building, Math.max(embedding, linking));
  }

  private static boolean isUseful(
      Embedding embedding, Graph observed, boolean tested, long seed, Monitor monitor) {
    return IntStream.range(0, observed.nodeCount()).anyMatch(embedding::has)
        && (!tested
            || Reservation.during(
                monitor,
                Homophily.BYTES,
                () -> Homophily.beatsChance(embedding, observed, seed, monitor)));
  }

  private static void link(FeatureSpace space, GraphBuilder links, long seed, Workers workers) {
    int count = space.pointCount();
    links.reserve(2L * NEIGHBORS * count);
    Reservation.during(
        workers,
        NeighborSearch.bytes(count, NEIGHBORS, workers.threads()),
        () -> {
          NearestLists nearest = NeighborSearch.of(space, NEIGHBORS, seed, workers);
          SplittableRandom random = new SplittableRandom(seed);
          for (int point = 0; point < count; point++) {
            workers.checkCancelled();
            for (int rank = 0; rank < NEIGHBORS && isClose(nearest, point, rank); rank++) {
              int other = walk(nearest, point, rank, random);
              double similarity = Math.max(0, 1 - space.distance(point, other));
              links.addEdge(space.node(point), space.node(other), similarity / FINDS);
            }
          }
          return links;
        });
  }

  private static boolean isClose(NearestLists nearest, int point, int rank) {
    double best = 1 - nearest.distance(point, 0);
    return 1 - nearest.distance(point, rank) > Math.max(0, LEAST_OF_BEST * best);
  }

  /** From a point's neighbour of some rank, with a step for each one that is nearer. */
  private static int walk(NearestLists nearest, int point, int rank, SplittableRandom random) {
    int at = nearest.other(point, rank);
    for (int step = 0; step < rank; step++) {
      int next = random.nextInt(NEIGHBORS);
      if (isClose(nearest, at, next) && nearest.other(at, next) != point) {
        at = nearest.other(at, next);
      }
    }
    return at;
  }

  /**
   * The observed edges and the links in one graph, which it announces. A node with features gets on
   * average {@code share} times as much weight from links as the mean node has from edges.
   *
   * @param observed with a median weight of 1
   */
  public static Graph combine(Graph observed, Graph similarities, double share, Monitor monitor) {
    int nodeCount = observed.nodeCount();
    double edges = 0;
    double links = 0;
    int linked = 0;
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < nodeCount; node++) {
      pulse.beat(observed.degree(node) + similarities.degree(node));
      edges += observed.strength(node);
      links += similarities.strength(node);
      linked += similarities.degree(node) > 0 ? 1 : 0;
    }
    double factor = edges == 0 ? 1 : share * edges / links * linked / nodeCount;
    GraphBuilder both = new GraphBuilder(nodeCount, true, monitor);
    both.reserve((long) observed.edgeCount() + similarities.edgeCount());
    addEdges(observed, 1, both, pulse);
    addEdges(similarities, factor, both, pulse);
    return both.build();
  }

  private static void addEdges(Graph graph, double factor, GraphBuilder builder, Pulse pulse) {
    for (int node = 0; node < graph.nodeCount(); node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        if (node < graph.neighbor(entry)) {
          double weight = Math.max(LEAST_WEIGHT, graph.weight(entry) * factor);
          builder.addEdge(node, graph.neighbor(entry), weight);
        }
      }
    }
  }
}
