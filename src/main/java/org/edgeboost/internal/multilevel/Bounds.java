package org.edgeboost.internal.multilevel;

/**
 * When a run ends before it has converged.
 *
 * @param maxSweeps the most sweeps over the nodes of one level
 * @param tolerance a level ends once a sweep gains less
 */
public record Bounds(int maxLevels, int maxSweeps, double tolerance) {
  /** No bounds. */
  public static final Bounds NONE = new Bounds(Integer.MAX_VALUE, Integer.MAX_VALUE, 0);
}
