package org.edgeboost.predict;

import org.edgeboost.graph.Graph;

/**
 * Scores how likely an edge is missing. Further ones are found through {@link
 * java.util.ServiceLoader}.
 *
 * <p>One instance serves many threads at once, so it keeps no state between calls.
 */
public interface LinkPredictor {
  /** The value of the {@code linkPredictor} key that selects this one, in any letter case. */
  String name();

  /**
   * Scores a candidate: two nodes that are not adjacent and have a common neighbour. Only the
   * built-in {@code localPath} has other candidates.
   *
   * @param graph the observed edges, without weights and with ascending rows; its nodes may be
   *     numbered otherwise than the caller's
   * @param u the lower node
   * @return a finite number of 0 or more; a candidate that scores 0 is never imputed
   */
  double score(Graph graph, int u, int v);
}
