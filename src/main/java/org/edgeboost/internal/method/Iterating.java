package org.edgeboost.internal.method;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.edgeboost.consensus.Settling;
import org.edgeboost.detect.Locality;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.survey.ScaleSurvey;

/**
 * Steps 1 to 3: scores the candidates, imputes some, and detects, many times over.
 *
 * @param maySurvey whether a survey chooses the scale, where the detector has one
 * @param tolerance the {@code ensembleTolerance}
 */
record Iterating(
    IterationSettings shared,
    boolean maySurvey,
    int iterations,
    OptionalDouble tolerance,
    IterationRunner.Factory runners)
    implements Step<Problem, Clustering> {
  /** A graph of fewer nodes fits into the processor's cache in any order. */
  private static final int LOCAL_NODES = 4096;

  /** Fewer iterations do not repay a renumbering. */
  private static final int REPAYING_ITERATIONS = 4;

  boolean takesGamma() {
    return shared.detector().tuningKeys().contains(Tuning.Key.GAMMA);
  }

  private boolean surveys() {
    return maySurvey && takesGamma();
  }

  @Override
  public Cost announced(Size size) {
    long partitions = iterations * Partition.bytes(size.nodes(), size.communities());
    long surveying = surveys() ? EnsembleBuilder.surveyBytes(size, shared) : 0;
    long settling = tolerance.isPresent() ? Settling.bytes(size.edges()) : 0;
    int bands = ImputeAndDetect.shares(size.nodes(), shared) ? Draws.BANDS : 1;
    int atOnce = Math.max(iterations, surveys() ? bands * ScaleSurvey.runCount(size.edges()) : 0);
    long runner =
        runners.bytes(size.nodes(), size.edges(), size.weighted(), shared, size.threads(), atOnce);
    return new Cost(0, renumberingBytes(size))
        .then(new Cost(partitions, runner + Math.max(surveying - partitions, settling)));
  }

  /** One Louvain, which is also room for the copies from which renumbered rows are sorted. */
  private static long renumberingBytes(Size size) {
    return new Louvain().workingBytes(size.nodes(), size.edges());
  }

  @Override
  public Clustering apply(Problem prepared, Workers workers) {
    Tuning tuning = shared.detector().prepare(prepared.linked(), shared.tuning());
    Problem problem =
        localised(
            prepared.withLinked(WeightScaling.withoutIdleWeights(prepared.linked())), workers);
    try (EnsembleBuilder builder = new EnsembleBuilder(problem, this, tuning, workers)) {
      OptionalDouble gamma = takesGamma() ? tuning.gamma() : OptionalDouble.empty();
      if (maySurvey && gamma.isPresent()) {
        gamma = OptionalDouble.of(builder.survey(gamma.getAsDouble()));
      }
      return new Clustering(problem, builder.runs(gamma, true, "clustering"));
    }
  }

  /** Renumbers the nodes so that neighbours lie close in memory, where that pays. */
  private Problem localised(Problem problem, Workers workers) {
    Graph linked = problem.linked();
    if (linked.nodeCount() < LOCAL_NODES || (iterations < REPAYING_ITERATIONS && !surveys())) {
      return problem;
    }
    SplittableRandom random = new SplittableRandom(shared.randomSeed());
    return Reservation.during(
        workers,
        renumberingBytes(Size.of(problem, 0, 0, workers)),
        () -> problem.renumbered(Locality.of(linked, random, workers), workers));
  }
}
