package org.edgeboost.detect;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Walktrap: merges the adjacent communities from which random walks of four steps look most alike,
 * by Ward's method, and keeps the stage of highest modularity. It draws nothing at random.
 *
 * <p>Takes time in proportion to N (N + m), and 2 N^2 bytes. Hence the limits.
 *
 * <p>Pons and Latapy, "Computing communities in large networks using random walks", Journal of
 * Graph Algorithms and Applications 10(2), 191, 2006.
 */
public final class Walktrap implements CommunityDetector {
  /** At this size the distances take 200 MB for each thread. */
  static final int MAX_NODES = 10_000;

  /** At this product one run takes some seconds. */
  static final long MAX_NODES_TIMES_EDGES = 1_000_000_000;

  @Override
  public String name() {
    return "walktrap";
  }

  @Override
  public Set<Tuning.Key> tuningKeys() {
    return EnumSet.noneOf(Tuning.Key.class);
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    if (observed.nodeCount() > MAX_NODES
        || (long) observed.nodeCount() * observed.edgeCount() > MAX_NODES_TIMES_EDGES) {
      throw tooLarge(observed);
    }
    return tuning;
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    // A larger graph is refused before anything is allocated, and for the better reason.
    long nodes = Math.min(nodeCount, MAX_NODES);
    long emptyLinkTables = 400 * nodes;
    // Two entries of 12 bytes for each edge, in tables that may be a quarter full.
    long links = 96 * Math.min(edgeCount, nodes * nodes / 2);
    return WalkDistances.bytes(nodes) + emptyLinkTables + links;
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    if (graph.nodeCount() > MAX_NODES) {
      throw tooLarge(graph);
    }
    return new WardMerging(graph, WalkDistances.of(graph, monitor)).run(monitor);
  }

  private static IllegalArgumentException tooLarge(Graph graph) {
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "The detector 'walktrap' compares all pairs of nodes, so it is limited to %,d nodes,"
                + " and to %,d for nodes times edges. This graph has %,d nodes%s. Use"
                + " 'infomap', which also follows random walks and has no limit, or 'louvain'.",
            MAX_NODES,
            MAX_NODES_TIMES_EDGES,
            graph.nodeCount(),
            graph.nodeCount() > MAX_NODES
                ? ""
                : String.format(Locale.ROOT, " and %,d edges", graph.edgeCount())));
  }
}
