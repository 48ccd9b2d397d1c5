package org.edgeboost.predict;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Monitor;
import org.edgeboost.internal.runtime.Workspace;

/** A way to draw candidates. One instance serves all threads. */
interface Sampler {
  /**
   * Draws k distinct candidates as if one after another, each in proportion to its score.
   *
   * @param k at least 1, and at most the number of candidates
   * @return an array that starts with the k pairs, in any order, or a shorter one of all that a
   *     bounded search found
   */
  long[] draw(int k, RandomGenerator random, Workspace workspace, Monitor monitor);
}
