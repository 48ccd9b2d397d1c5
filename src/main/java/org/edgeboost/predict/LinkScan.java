package org.edgeboost.predict;

import java.util.function.Supplier;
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
    int hubReach = Math.max(HUB_REACH, topK);
    if (predictor instanceof LocalPath) {
      // A step along a path is far cheaper than the scoring that follows a wedge.
      return () -> new PathScan(graph, 16 * wedgeBudget, hubReach, monitor);
    }
    Candidates candidates = new Candidates(graph, predictor, monitor);
    int reach = candidates.wedgeCount() <= wedgeBudget ? Integer.MAX_VALUE : hubReach;
    return () -> new CandidateScan(candidates, reach, monitor);
  }

  /** The most heap of that many scans. */
  static long bytes(long nodeCount, int scans) {
    return Math.max(Candidates.bytes(nodeCount, scans), scans * PathScan.bytes(nodeCount));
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
