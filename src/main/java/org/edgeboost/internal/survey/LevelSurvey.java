package org.edgeboost.internal.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.edgeboost.graph.Workers;

/**
 * Picks the resolutions of a few further levels. It walks over all scales, from whole components to
 * shreds, and takes those at which runs agree best, as long as they are well apart.
 */
public final class LevelSurvey {
  /** With the result, a tree has at most one more. */
  public static final int MOST_LEVELS = 4;

  private static final double HALF_STEP = Math.sqrt(2);

  /** Ends the survey of a detector on which the resolution has no effect. */
  private static final int MOST_STEPS = 80;

  /** Below this share of the highest modularity, a scale is one lump or shreds. */
  private static final double LEAST_FIT = 0.3;

  /** The adjusted mutual information of two runs, below which a scale does not reproduce. */
  private static final double LEAST_AGREEMENT = 0.55;

  /** Below this, a peak of the agreement is noise among shreds. */
  private static final double LEAST_PEAK = 0.7;

  /** By what factor the number of communities must differ from that of every other level. */
  private static final double SPACING = 1.8;

  /** The same, where the agreement has a peak, which is the mark of a true level. */
  private static final double PEAK_SPACING = 1.5;

  /**
   * One resolution.
   *
   * @param entropy of a run; the logarithm of the number of communities, were they of one size
   */
  public record Rung(double resolution, double modularity, double agreement, double entropy) {}

  private final List<Rung> ladder = new ArrayList<>();
  private double bestModularity;

  private LevelSurvey() {}

  /**
   * The rungs for further levels, the nearest to the result first.
   *
   * @param entropy that of the result
   */
  public static List<Rung> of(
      JudgedPart judged, double start, double entropy, ScaleSampler sampler, Workers workers) {
    LevelSurvey survey = new LevelSurvey();
    double resolution = ScaleSurvey.lowest(start);
    if (judged.isEmpty()) {
      return List.of();
    }
    Ladder scales = new Ladder(judged, sampler, workers);
    // A large graph gets no half steps, as in the survey for the result.
    double step = scales.reaches(resolution) ? 2 : HALF_STEP;
    scales.prepare(DoubleStream.iterate(resolution, lower -> lower * step).limit(MOST_STEPS));
    while (survey.ladder.size() < MOST_STEPS && !survey.isPastAll()) {
      Reproducibility runs = scales.at(resolution);
      survey.ladder.add(new Rung(resolution, runs.modularity(), runs.agreement(), runs.entropy()));
      survey.bestModularity = Math.max(survey.bestModularity, runs.modularity());
      resolution *= step;
    }
    return survey.choose(entropy);
  }

  private boolean isPastAll() {
    return !ladder.isEmpty()
        && ladder.get(ladder.size() - 1).modularity < LEAST_FIT * bestModularity - 1e-12;
  }

  private List<Rung> choose(double resultEntropy) {
    List<Integer> candidates =
        IntStream.range(0, ladder.size())
            .filter(step -> agreement(step) >= LEAST_AGREEMENT)
            .boxed()
            .sorted(Comparator.comparing(this::isPeak).thenComparing(this::smoothed).reversed())
            .toList();
    List<Rung> chosen = new ArrayList<>();
    NavigableSet<Double> taken = new TreeSet<>(List.of(resultEntropy));
    for (int step : candidates) {
      Rung rung = ladder.get(step);
      double gap = Math.log(isPeak(step) ? PEAK_SPACING : SPACING);
      // Between two levels, all but a peak is only a blend of them.
      boolean between = taken.first() < rung.entropy && rung.entropy < taken.last();
      if (chosen.size() < MOST_LEVELS
          && (isPeak(step) || !between)
          && taken.subSet(rung.entropy - gap, rung.entropy + gap).isEmpty()) {
        chosen.add(rung);
        taken.add(rung.entropy);
      }
    }
    chosen.sort(Comparator.comparingDouble(rung -> Math.abs(rung.entropy - resultEntropy)));
    return chosen;
  }

  private boolean isPeak(int step) {
    return agreement(step)
        >= Math.max(LEAST_PEAK, Math.max(agreement(step - 1), agreement(step + 1)));
  }

  /** Prefers the middle of a plateau. */
  private double smoothed(int step) {
    return agreement(step) + (agreement(step - 1) + agreement(step + 1)) / 8;
  }

  /** 0 off the ladder, and where runs agree only because they tell nothing. */
  private double agreement(int step) {
    boolean counts =
        step >= 0
            && step < ladder.size()
            && ladder.get(step).modularity > Math.max(1e-12, LEAST_FIT * bestModularity);
    return counts ? ladder.get(step).agreement : 0;
  }
}
