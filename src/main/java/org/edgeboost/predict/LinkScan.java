package org.edgeboost.predict;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.Internal;

/**
 * Finds and scores the candidates of one node after another, for any predictor. On a large graph it
 * follows only some neighbours of a hub. Belongs to one thread.
 */
@Internal
public interface LinkScan {
  /** The most neighbours of a hub that a capped scan follows, unless more links are asked for. */
  int HUB_REACH = 256;

  /**
   * Makes the scans of a graph with ascending rows. The caller announces {@link #bytes}.
   *
   * @param wedgeBudget past this many wedges, or steps in proportion to it, hubs are capped
   */
  static Supplier<LinkScan> factory(
      Graph graph, LinkPredictor predictor, int topK, long wedgeBudget, Monitor monitor) {
    if (predictor instanceof LocalPath) {
      return PathScan.factory(graph, topK, wedgeBudget, monitor)::get;
    }
    Candidates candidates = new Candidates(graph, predictor, monitor);
    int reach =
        candidates.wedgeCount() <= wedgeBudget ? Integer.MAX_VALUE : Math.max(HUB_REACH, topK);
    return () -> new CandidateScan(candidates, reach, monitor);
  }

  /** Whether the mean edge leads to over twice {@link #HUB_REACH} nodes, as in a large star. */
  static boolean isMostlyHubs(Graph graph) {
    long steps =
        IntStream.range(0, graph.nodeCount())
            .mapToLong(node -> (long) graph.degree(node) * graph.degree(node))
            .sum();
    return steps > 4L * HUB_REACH * graph.edgeCount();
  }

  /** The most heap of that many scans. */
  static long bytes(long nodeCount, int scans) {
    return Math.max(
        Candidates.bytes(nodeCount, scans),
        Double.BYTES * nodeCount + scans * PathScan.bytes(nodeCount));
  }

  /** Finds the node's candidates, and returns their number. */
  int find(int node);

  /** The other node of the candidate at an index below the number found. */
  int other(int index);

  /** The predictor's score of the candidate at an index below the number found. */
  double score(int index);

  /** Whether the last search passed over some neighbours of a hub, and so may have missed some. */
  boolean isCapped();
}
