package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.edgeboost.Consensus;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Problem;

/**
 * What a run does: prepare the problem, run the iterations, and draw communities from them.
 *
 * @param before the steps that make the graph that is clustered
 * @param iterating the paper's steps 1 to 3, and the survey of scales
 * @param after the steps from the ensemble to the communities
 */
record Method(
    List<Step<Problem, Problem>> before,
    Iterating iterating,
    List<Step<Clustering, Clustering>> after) {
  /** The median of so many partitions is nearly that of any more. */
  static final int LEVEL_ITERATIONS = 20;

  /** Many wedges join sibling communities, so the full imputation would blur the finest level. */
  private static final double LEVEL_IMPUTATION = 1.0 / 3;

  static Method of(
      Settings settings,
      List<FeatureProperty> features,
      Facts facts,
      boolean warm,
      IterationRunner.Factory runners) {
    boolean asInPaper = settings.consensus() == Consensus.THRESHOLD;
    CommunityDetector detector = settings.detector();
    Sizing sizing = new Sizing(settings, facts.sizes().length > 0);
    List<Step<Problem, Problem>> before =
        List.of(
            new Deciding(facts),
            new TypeWeighting(settings, facts.types()),
            new Supernodes(settings),
            new FeatureLinking(settings, features),
            new DirectionLinking(facts),
            new Preparing(settings),
            (problem, workers) -> sizing.check(problem, facts.nodeNames(), workers));
    List<Step<Clustering, Clustering>> after = new ArrayList<>();
    switch (settings.consensus()) {
      case THRESHOLD -> after.add(new Thresholding(settings, true));
      case MEDIAN ->
          after.add(new Median(detector instanceof Louvain || detector instanceof Leiden));
      default -> after.addAll(List.of(new Median(false), new Refining(settings)));
    }
    after.add(warm ? new WarmStarting(sizing) : sizing);
    after.add(new Thresholding(settings, false));
    IterationSettings shared =
        new IterationSettings(
            settings.linkPredictor(),
            settings.imputationRatio(),
            asInPaper,
            detector,
            settings.tuning(),
            settings.randomSeed());
    boolean surveys = settings.consensus() == Consensus.AUTO;
    return new Method(
        before,
        new Iterating(
            shared, surveys, settings.iterations(), settings.ensembleTolerance(), runners),
        after);
  }

  /**
   * A few iterations on a problem that is prepared already, with the closer look but no size key.
   */
  static Method forFitting(Settings settings, int iterations, IterationRunner.Factory runners) {
    Iterating full =
        of(settings, List.of(), Facts.assumed(false, false, false, false), false, runners)
            .iterating;
    return new Method(
        List.of(),
        new Iterating(full.shared(), full.maySurvey(), iterations, OptionalDouble.empty(), runners),
        full.maySurvey() ? List.of(new Median(false), new Refining(settings)) : List.of());
  }

  /** The method of a further level, for a problem that is prepared already. */
  Method forLevels(CommunityDetector detector, Tuning tuning) {
    IterationSettings own = iterating.shared();
    IterationSettings shared =
        new IterationSettings(
            own.predictor(),
            own.imputationRatio() * LEVEL_IMPUTATION,
            false,
            detector,
            tuning,
            own.randomSeed());
    int iterations = Math.min(LEVEL_ITERATIONS, iterating.iterations());
    return new Method(
        List.of(),
        new Iterating(shared, true, iterations, OptionalDouble.empty(), iterating.runners()),
        List.of(new Median(false)));
  }

  Clustering cluster(Problem given, Workers workers) {
    Problem problem = prepare(given, workers);
    return agree(iterating.run(problem, Size.of(problem, 0, 0, workers), workers), workers);
  }

  Problem prepare(Problem given, Workers workers) {
    return run(before, given, workers);
  }

  static Problem run(List<Step<Problem, Problem>> steps, Problem problem, Workers workers) {
    for (Step<Problem, Problem> step : steps) {
      problem = step.run(problem, Size.of(problem, 0, 0, workers), workers);
    }
    return problem;
  }

  /** The steps after the iterations. */
  Clustering agree(Clustering found, Workers workers) {
    for (Step<Clustering, Clustering> step : after) {
      found = step.run(found, found.size(workers), workers);
    }
    return found;
  }

  boolean isWarm() {
    return after.stream().anyMatch(WarmStarting.class::isInstance);
  }

  Stream<Step<?, ?>> steps() {
    return Stream.of(before, List.of(iterating), after).flatMap(List::stream);
  }
}
