package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Optimises a {@link CutQuality} after Rosvall, Axelsson and Bergstrom (2009): one pass of moving
 * and merging, then passes in which single nodes and submodules may leave their community again.
 */
final class CutOptimizer {
  private static final int MAX_TUNING_PASSES = 4;

  /** A pass that gains less is the last. */
  private static final double SETTLED = 1e-3;

  private CutOptimizer() {}

  /** Two levels at once, and the totals and queues of a confined move. */
  static long workingBytes(long nodeCount, long edgeCount) {
    return 160 * nodeCount + 48 * edgeCount;
  }

  static Partition optimise(
      CutQuality quality, Level level, Tuning tuning, RandomGenerator random, Monitor monitor) {
    Partition components = Partition.components(level.graph, monitor);
    if (level.graph.edgeCount() == 0) {
      return components;
    }
    Objective objective = (at, community) -> new CutMover(quality, at, community, monitor);
    Partition best = new Multilevel(objective, Refinement.NONE, tuning, random, monitor).run(level);
    Multilevel tune =
        new Multilevel(objective, submodules(quality, tuning), tuning, random, monitor);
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
    return quality.of(level, components, monitor) >= value - CutMover.LEAST_GAIN
        ? components
        : best.connectedParts(level.graph, monitor);
  }

  /** Splits communities by moving nodes from singletons again, but only within each community. */
  private static Refinement submodules(CutQuality quality, Tuning tuning) {
    return (level, community, random, monitor) -> {
      int[] part = level.singletons();
      Objective confined =
          (at, start) -> new Confined(new CutMover(quality, at, start, monitor), community);
      LocalMoving.run(level, part, confined, tuning, random, monitor);
      return part;
    };
  }

  /** Hides from a mover the parts that lie in other communities. */
  private static final class Confined implements Objective.Mover {
    private final CutMover mover;
    private final int[] community;

    Confined(CutMover mover, int[] community) {
      this.mover = mover;
      this.community = community;
    }

    @Override
    public int move(int node, int from, int empty) {
      return mover.moveWithin(community, node, from, empty);
    }

    @Override
    public double gain() {
      return mover.gain();
    }
  }
}
