package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Optimises a {@link CutQuality} after Rosvall, Axelsson and Bergstrom (2009): one pass of moving
 * and merging, then passes in which single nodes and submodules may leave their community again.
 */
public final class CutOptimizer {
  private static final int MAX_TUNING_PASSES = 4;

  /** A pass that gains less is the last. */
  private static final double SETTLED = 1e-3;

  private CutOptimizer() {}

  /** The most heap of a run. */
  public static long workingBytes(long nodeCount, long edgeCount) {
    long sizesVolumesCutsAndTerms = 4L * Double.BYTES * nodeCount;
    long componentsAndBest = 2 * Partition.bytes(nodeCount, nodeCount);
    return Multilevel.bytes(nodeCount, edgeCount) + sizesVolumesCutsAndTerms + componentsAndBest;
  }

  public static Partition optimise(CutQuality quality, Search search) {
    Level level = search.firstLevel();
    Monitor monitor = search.monitor;
    Partition components = Partition.components(level.graph, monitor);
    if (level.graph.edgeCount() == 0) {
      return components;
    }
    Objective objective = (at, community) -> new CutMover(quality, at, community, monitor);
    Partition best = new Multilevel(objective, Refinement.NONE, search).run(level);
    Refinement submodules =
        (at, community, same) -> LocalMoving.within(at, community, objective, search);
    Multilevel tune = new Multilevel(objective, submodules, search);
    double value = quality.of(level, best, monitor);
    for (int pass = 0; pass < MAX_TUNING_PASSES; pass++) {
      double before = value;
      best = tune.run(level, best.toArray());
      value = quality.of(level, best, monitor);
      if (value - before < SETTLED) {
        break;
      }
    }
    // No single move may lead to the undivided graph, as in a clique, where all moves tie.
    return level.tokens.clashing(components).isEmpty()
            && quality.of(level, components, monitor) >= value - CutMover.LEAST_GAIN
        ? components
        : best.connectedParts(level.graph, monitor);
  }
}
