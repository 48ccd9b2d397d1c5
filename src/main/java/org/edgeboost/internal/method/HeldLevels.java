package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.information.Pieces;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.survey.ScaleRecovery;
import org.jspecify.annotations.Nullable;

/**
 * The warm start of the levels on one side of the result. Each earlier level is kept at its own
 * scale, and moves only where the ensemble there is clear. It is harder for a level to come or go
 * than it is in a fresh run.
 *
 * @param fresh the levels of a fresh run on this side, the nearest first
 * @param leastSize a smaller community is not stored, so a rerun will not know it
 * @param worthwhile whether a level is as stable as the user asks
 */
record HeldLevels(
    LevelFinder finder,
    ScaleRecovery scales,
    Partition chosen,
    boolean finer,
    List<Tier> fresh,
    int leastSize,
    Predicate<Tier> worthwhile) {
  /** A level goes once it has less than so many times the communities of the next, or fewer. */
  private static final double KEPT_RATIO = 1.05;

  /** A level comes where it is so far from all others, and at least so stable. */
  private static final double NEW_RATIO = 1.5;

  private static final double NEW_STABILITY = 0.8;

  /** The members of a level that has moved can point to the next scale. */
  private static final int MOST_SCALES = 4;

  /** The levels that the earlier ones have become, the nearest first. */
  List<Tier> from(List<Partition> earlier) {
    List<Tier> held = new ArrayList<>();
    Partition beside = chosen;
    for (Partition level : earlier) {
      Tier tier = held(level, beside);
      if (finder.ratio(tier.communities(), beside) >= KEPT_RATIO && worthwhile.test(tier)) {
        held.add(tier);
        beside = tier.communities();
      }
    }
    return held;
  }

  /** Those, and at most so many fresh ones that are clearly levels of their own. */
  List<Tier> withNew(List<Tier> held, int room) {
    List<Partition> levels = new ArrayList<>(held.stream().map(Tier::communities).toList());
    for (Tier tier : fresh) {
      Partition level = tier.communities();
      if (levels.size() < held.size() + room
          && stabilityOfGroups(tier) >= NEW_STABILITY
          && worthwhile.test(tier)
          && levels.stream().allMatch(other -> finder.ratio(level, other) >= NEW_RATIO)) {
        levels.add(level);
      }
    }
    levels.sort(Comparator.comparingDouble(level -> finder.ratio(level, chosen)));
    return levels.size() == held.size() ? held : from(levels);
  }

  private Tier held(Partition earlier, Partition beside) {
    Partition current = earlier;
    Tier tier = null;
    Map<Double, Partition> medians = new HashMap<>();
    double tried = Double.NaN;
    for (int round = 0; round < MOST_SCALES || tier == null; round++) {
      Partition known = asStored(current);
      Tier same = freshLike(known, beside);
      if (same != null) {
        return same;
      }
      double resolution =
          scales.resolutionOf(known, at -> medians.computeIfAbsent(at, one -> median(one, beside)));
      if (tier != null && resolution == tried) {
        break;
      }
      tier = moved(current, beside, resolution);
      current = tier.communities();
      tried = resolution;
    }
    return tier;
  }

  /** A fresh level that has the same members keeps its own scale, so a rerun changes nothing. */
  private @Nullable Tier freshLike(Partition known, Partition beside) {
    NodeSubset placed = NodeSubset.of(known.nodeCount(), n -> known.size(known.community(n)) > 1);
    Partition wanted = placed.restrict(known);
    for (Tier tier : fresh) {
      Partition level = tier.communities();
      if (placed.restrict(level).equals(wanted)
          && nested(level, beside).equals(level)
          && !level.equals(beside)) {
        return tier;
      }
    }
    return null;
  }

  private Partition median(double resolution, Partition beside) {
    Clustering found = finder.at(resolution, beside, finer);
    finder.workers().release(found.ensemble().bytes());
    return found.communities();
  }

  private Tier moved(Partition earlier, Partition beside, double resolution) {
    Clustering found = finder.at(resolution, beside, finer);
    UnaryOperator<Partition> move =
        WarmStarting.move(found, List.of(), Integer.MAX_VALUE, false, finder.workers());
    UnaryOperator<Partition> round =
        current -> nested(move.apply(nested(asStored(current), beside)), beside);
    Partition settled = WarmStarting.settled(earlier, round).orElseGet(() -> round.apply(earlier));
    Tier tier = Tier.measured(settled, found.ensemble(), finder.workers());
    finder.workers().release(found.ensemble().bytes());
    return tier;
  }

  private Partition nested(Partition level, Partition beside) {
    return finer ? new Pieces(level, beside).partition : LevelFinder.joined(beside, level);
  }

  /** What the next run will read of a level. The other nodes are alone. */
  private Partition asStored(Partition level) {
    Constraints constraints = finder.problem().constraints();
    BitSet shown = constraints.shown(level, leastSize);
    int[] labels = level.toArray();
    Arrays.setAll(
        labels, n -> constraints.counted().contains(n) && shown.get(labels[n]) ? labels[n] : ~n);
    return Partition.of(labels);
  }

  /** Without the nodes that are alone, which are stable at any scale if they have no edge. */
  private double stabilityOfGroups(Tier tier) {
    return tier.meanStability(Constraints.none(chosen.nodeCount()), 2);
  }
}
