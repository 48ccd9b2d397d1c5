package org.edgeboost.internal.method;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.measure.Agreement;

/**
 * Scores clusterings against known groups, by their AMI, and against judged pairs, by Matthews'
 * correlation. Either needs examples both of what belongs together and of what does not.
 */
final class Examples {
  /** The error of a difference is found by leaving out each of so many parts of the examples. */
  private static final int FOLDS = 10;

  /** So few examples say nothing that chance could not. */
  private static final int LEAST = 10;

  /** A clear gain is so many times its error. */
  private static final double ERRORS = 1.5;

  /**
   * Few examples can all agree by luck, so the error is at least this, over the root of their
   * number.
   */
  private static final double LEAST_ERROR = 0.4;

  private final Facts facts;
  private final int knownCount;
  private final int pairCount;

  Examples(Facts facts) {
    this.facts = facts;
    int groups = facts.known().values().size();
    int known = facts.known().nodes().length;
    int same = facts.mustLinks().length;
    int different = facts.cannotLinks().length;
    knownCount = groups > 1 && known > groups ? known : 0;
    pairCount = same > 0 && different > 0 ? same + different : 0;
  }

  boolean isEmpty() {
    return knownCount + pairCount == 0;
  }

  boolean canTeach() {
    return knownCount + pairCount >= LEAST;
  }

  /** The mean score of some runs: first on all examples, and then without each part of them. */
  double[] score(Partitions runs, Problem problem, Workers workers) {
    double[][] each = new double[runs.size()][];
    workers.forEach(
        each.length,
        i -> {
          Partition run = runs.get(i);
          IntUnaryOperator label =
              node -> {
                int renumbered = problem.renumbering().renumbered(node);
                return renumbered < run.nodeCount() ? run.community(renumbered) : renumbered;
              };
          each[i] =
              IntStream.range(-1, FOLDS)
                  .mapToDouble(
                      fold ->
                          (knownCount * ami(label, fold) + pairCount * matthews(label, fold))
                              / (knownCount + pairCount))
                  .toArray();
        });
    return IntStream.rangeClosed(0, FOLDS)
        .mapToDouble(
            fold -> Arrays.stream(each).mapToDouble(scores -> scores[fold]).average().orElseThrow())
        .toArray();
  }

  /** Whether one score is higher than another by more than the choice of the examples explains. */
  boolean isClearlyBetter(double[] score, double[] rival) {
    double gain = score[0] - rival[0];
    double squares =
        IntStream.rangeClosed(1, FOLDS)
            .mapToDouble(fold -> Math.pow(score[fold] - rival[fold] - gain, 2))
            .sum();
    double jackknife = Math.sqrt(squares * (FOLDS - 1) / FOLDS);

    // To do less badly than chance teaches nothing.
    return Math.min(gain, score[0])
        > ERRORS * Math.max(jackknife, LEAST_ERROR / Math.sqrt(knownCount + pairCount));
  }

  private double ami(IntUnaryOperator label, int leftOut) {
    if (knownCount == 0) {
      return 0;
    }
    int[] kept = IntStream.range(0, knownCount).filter(i -> i % FOLDS != leftOut).toArray();
    Partition known =
        Partition.of(Arrays.stream(kept).map(i -> facts.known().indexes()[i]).toArray());
    Partition found =
        Partition.of(
            Arrays.stream(kept).map(i -> label.applyAsInt(facts.known().nodes()[i])).toArray());
    return Agreement.of(known, found).ami();
  }

  private double matthews(IntUnaryOperator label, int leftOut) {
    double[] same = togetherAndApart(facts.mustLinks(), label, leftOut);
    double[] different = togetherAndApart(facts.cannotLinks(), label, leftOut);
    double spread =
        (same[0] + same[1])
            * (different[0] + different[1])
            * (same[0] + different[0])
            * (same[1] + different[1]);
    return spread == 0 ? 0 : (same[0] * different[1] - same[1] * different[0]) / Math.sqrt(spread);
  }

  private static double[] togetherAndApart(long[] pairs, IntUnaryOperator label, int leftOut) {
    double[] counts = new double[2];
    for (int i = 0; i < pairs.length; i++) {
      boolean together =
          label.applyAsInt(Pair.low(pairs[i])) == label.applyAsInt(Pair.high(pairs[i]));
      counts[together ? 0 : 1] += i % FOLDS == leftOut ? 0 : 1;
    }
    return counts;
  }
}
