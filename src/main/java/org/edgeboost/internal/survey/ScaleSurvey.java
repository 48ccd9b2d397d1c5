package org.edgeboost.internal.survey;

import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;

/**
 * Looks for the resolution at which a few runs fit the graph and agree with each other.
 *
 * <p>It doubles and halves the resolution until the {@link Reproducibility#score} has fallen well
 * below the best, and then tries the two half steps beside the best. It takes the centre of that
 * peak. Positions on that ladder are counted in half steps from the start.
 */
public final class ScaleSurvey {
  private static final int DOUBLING = 2;

  /** A score can dip between two good scales, so the survey goes at least this far each way. */
  private static final int LEAST_REACH = 2 * DOUBLING;

  /** Ends the survey of a detector on which the resolution has no effect. */
  private static final int MOST_REACH = 40 * DOUBLING;

  /** The lowest resolution, as a share of 1 or of a start below 1. */
  private static final double LOWEST = 1.0 / 16;

  /** The survey turns back where the score is below this share of the best. */
  private static final double FALLEN = 0.8;

  /** A resolution is weighed by its score to this power. */
  private static final double SHARPNESS = 20;

  /**
   * A scale finer than that of the highest modularity must reproduce: the AMI of its runs must
   * reach this, plus the share of modularity that it loses. An even cloud of points scores better
   * the more it is shredded, since shreds dispute fewer edges.
   */
  private static final double REPRODUCES = 0.55;

  /** The runs at one resolution cover about this many edges together. */
  private static final int SAMPLED_EDGES = 1_000_000;

  private static final int LEAST_RUNS = 2;
  private static final int MOST_RUNS = 16;

  private final Ladder ladder;
  private final double start;

  private final NavigableMap<Integer, Reproducibility> tried = new TreeMap<>();

  private ScaleSurvey(Ladder ladder, double start) {
    this.ladder = ladder;
    this.start = start;
  }

  /** How many runs to compare at each resolution. Those of a large graph vary less. */
  public static int runCount(long edgeCount) {
    return (int) Math.max(LEAST_RUNS, Math.min(MOST_RUNS, SAMPLED_EDGES / Math.max(1, edgeCount)));
  }

  /**
   * Surveys a graph that has no node without edges.
   *
   * @param sampler gives {@link #runCount} partitions at a resolution
   */
  public static double of(Graph observed, double start, ScaleSampler sampler, Workers workers) {
    return observed.edgeCount() == 0
        ? start
        : new ScaleSurvey(new Ladder(new JudgedPart(observed, workers), sampler, workers), start)
            .run();
  }

  /** The lowest resolution that is worth a try. */
  static double lowest(double start) {
    return Math.max(Double.MIN_NORMAL, Math.min(start, 1) * LOWEST);
  }

  private double run() {
    ladder.prepare(
        IntStream.iterate(-LEAST_REACH, step -> step <= MOST_REACH, step -> step + DOUBLING)
            .mapToDouble(this::resolution));
    for (int step = -LEAST_REACH; step <= LEAST_REACH; step += DOUBLING) {
      at(step);
    }
    int finest = LEAST_REACH;
    while (finest < MOST_REACH && !at(finest).isShattered() && isGood(finest)) {
      finest += DOUBLING;
      at(finest);
    }
    int coarsest = -LEAST_REACH;
    while (coarsest > -MOST_REACH && resolution(coarsest) > lowest(start) && isGood(coarsest)) {
      coarsest -= DOUBLING;
      at(coarsest);
    }
    int best = bestStep();
    // Within the sampler's reach, two half steps would cost half as much as all whole ones.
    if (!ladder.reaches(resolution(best))) {
      at(best - 1);
      at(best + 1);
    }
    if (score(bestStep()) == 0) {
      return resolution(bestStep());
    }
    double center = centerOfPeak();
    int nearest =
        Collections.min(
            tried.keySet(), Comparator.comparingDouble(step -> Math.abs(step - center)));
    int fittest =
        Collections.max(tried.keySet(), Comparator.comparingDouble(step -> at(step).modularity()));
    double lost = 1 - at(nearest).modularity() / at(fittest).modularity();
    return resolution(
        at(nearest).agreement() < REPRODUCES + lost ? Math.min(center, fittest) : center);
  }

  /**
   * The mean of the half steps around the best, weighed by their scores. With the best alone, a
   * near tie would let the seed flip the whole answer. A mean across a valley could fall into it.
   */
  private double centerOfPeak() {
    int best =
        IntStream.rangeClosed(tried.firstKey(), tried.lastKey())
            .boxed()
            .max(Comparator.comparingDouble(this::smoothedScore))
            .orElseThrow();
    double top = smoothedScore(best);
    int first = best;
    while (first > tried.firstKey() && smoothedScore(first - 1) >= FALLEN * top) {
      first--;
    }
    double sum = 0;
    double total = 0;
    for (int step = first; step <= tried.lastKey() && smoothedScore(step) >= FALLEN * top; step++) {
      double weight = StrictMath.pow(smoothedScore(step) / top, SHARPNESS);
      sum += weight * step;
      total += weight;
    }
    return sum / total;
  }

  /** A true scale holds over a range of resolutions, and a narrow peak is often an accident. */
  private double smoothedScore(int step) {
    return (interpolatedScore(step - 1) + 2 * interpolatedScore(step) + interpolatedScore(step + 1))
        / 4;
  }

  private double interpolatedScore(int step) {
    int within = Math.max(tried.firstKey(), Math.min(tried.lastKey(), step));
    return tried.containsKey(within) ? score(within) : (score(within - 1) + score(within + 1)) / 2;
  }

  private boolean isGood(int step) {
    return score(step) >= FALLEN * score(bestStep());
  }

  private double score(int step) {
    double coarser =
        tried.headMap(step).values().stream()
            .mapToDouble(Reproducibility::modularity)
            .max()
            .orElse(0);
    return at(step).score(coarser);
  }

  /** Where nothing scores, as on a clique or a star, the runs that cut no edge in vain win. */
  private int bestStep() {
    return tried.keySet().stream()
        .max(
            Comparator.comparingDouble(this::score)
                .thenComparingDouble(step -> at(step).modularity())
                .thenComparingInt(step -> -Math.abs(step)))
        .orElseThrow();
  }

  private Reproducibility at(int step) {
    return tried.computeIfAbsent(step, untried -> ladder.at(resolution(step)));
  }

  private double resolution(double step) {
    double resolution = start * StrictMath.pow(2, step / DOUBLING);
    return Math.max(Double.MIN_VALUE, Math.min(Double.MAX_VALUE, resolution));
  }
}
