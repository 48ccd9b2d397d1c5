package org.edgeboost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Settling;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.Scale;
import org.edgeboost.internal.survey.ScaleSurvey;

/** Decides which iterations to run, at which resolutions, and collects their partitions. */
final class EnsembleBuilder {
  /**
   * The partitions of all nodes, and how they came about.
   *
   * @param resolution their geometric mean; empty for a detector that has none
   * @param surveyed whether a survey chose the resolutions
   * @param converged false where a bound of the user's cut a run of the detector short
   */
  record Runs(
      List<Partition> partitions, OptionalDouble resolution, boolean surveyed, boolean converged) {}

  /** A survey's length is not known beforehand. It is half done after about so many resolutions. */
  private static final double HALF_SURVEY = 4;

  /** For each thread. The heap that partitions take for their communities is charged in between. */
  private static final int ITERATIONS_AT_ONCE = 64;

  private final FeaturedGraph given;
  private final PreparedGraph graph;
  private final Settings settings;
  private final IterationRunner runner;
  private final Workers workers;
  private final List<Partition> partitions = new ArrayList<>();
  private boolean converged = true;
  private int resolutionsTried;

  private EnsembleBuilder(
      FeaturedGraph given,
      PreparedGraph graph,
      Settings settings,
      IterationRunner runner,
      Workers workers) {
    this.given = given;
    this.graph = graph;
    this.settings = settings;
    this.runner = runner;
    this.workers = workers;
  }

  /** Announces the partitions, which are fewer than asked where the weights settled. */
  static Runs build(
      FeaturedGraph given,
      PreparedGraph graph,
      Settings settings,
      Tuning tuning,
      IterationRunner.Factory runners,
      Workers workers) {
    IterationSettings shared =
        new IterationSettings(
            settings.linkPredictor(),
            settings.imputationRatio(),
            settings.consensus() == Consensus.THRESHOLD,
            settings.detector(),
            tuning,
            settings.randomSeed());
    try (IterationRunner runner = runners.open(graph.linked(), shared, workers)) {
      return new EnsembleBuilder(given, graph, settings, runner, workers).build(tuning);
    }
  }

  /** Whether a run may survey. It does where the detector also fills in a resolution. */
  static boolean maySurvey(Settings settings) {
    return settings.consensus() == Consensus.AUTO
        && settings.detector().tuningKeys().contains(Tuning.Key.GAMMA);
  }

  private Runs build(Tuning tuning) {
    boolean hasScale =
        tuning.gamma().isPresent() && settings.detector().tuningKeys().contains(Tuning.Key.GAMMA);
    if (!hasScale) {
      cluster(Optional.empty());
      return new Runs(partitions, OptionalDouble.empty(), false, converged);
    }
    double gamma = tuning.gamma().getAsDouble();
    Scale scale = maySurvey(settings) ? survey(gamma) : Scale.fixed(gamma);
    cluster(Optional.of(scale));
    OptionalDouble resolution = OptionalDouble.of(scale.mean(partitions.size()));
    return new Runs(partitions, resolution, maySurvey(settings), converged);
  }

  private Scale survey(double start) {
    Graph linked = graph.linked();
    return Reservation.during(
        workers,
        surveyBytes(linked.nodeCount(), linked.edgeCount(), linked.isWeighted())
            + (given.similarities() == null ? 0 : FeaturedGraph.weightBytes(linked.edgeCount())),
        () -> ScaleSurvey.of(given.judged(graph, workers), start, this::surveyRuns, workers));
  }

  /** What is judged, and the partitions at one resolution, at worst into single nodes. */
  static long surveyBytes(long nodeCount, long edgeCount, boolean weighted) {
    return JudgedPart.bytes(nodeCount, edgeCount, weighted)
        + ScaleSurvey.runCount(edgeCount) * Partition.bytes(nodeCount, nodeCount);
  }

  private List<Partition> surveyRuns(double gamma) {
    workers.progress("surveying scales", resolutionsTried / (resolutionsTried + HALF_SURVEY));
    resolutionsTried++;
    return runner.partitionsAt(gamma, ScaleSurvey.runCount(graph.linked().edgeCount()));
  }

  private void cluster(Optional<Scale> scale) {
    workers.progress("clustering", 0);
    // All at once, so that an ensemble that cannot fit fails before the work and not during it.
    long labels = Partition.bytes(graph.all().nodeCount(), 0);
    workers.allocate(settings.iterations() * labels);
    if (settings.ensembleTolerance().isEmpty()) {
      while (partitions.size() < settings.iterations()) {
        add(ITERATIONS_AT_ONCE * workers.threads(), scale);
      }
      return;
    }
    Reservation.during(
        workers,
        Settling.bytes(graph.linked().edgeCount()),
        () -> {
          Settling settling = new Settling(graph.linked());
          double moved = Double.POSITIVE_INFINITY;
          while (partitions.size() < settings.iterations()
              && moved >= settings.ensembleTolerance().getAsDouble()) {
            moved = settling.add(add(Settling.STEP, scale), workers);
          }
          return partitions;
        });
    workers.release((settings.iterations() - partitions.size()) * labels);
  }

  /** Runs up to so many further iterations, and returns their partitions. */
  private List<Partition> add(int count, Optional<Scale> scale) {
    int from = partitions.size();
    int to = Math.min(settings.iterations(), from + count);
    List<Iteration> iterations =
        IntStream.range(from, to)
            .mapToObj(
                index ->
                    new Iteration(
                        index,
                        scale
                            .map(known -> OptionalDouble.of(known.resolution(index)))
                            .orElse(OptionalDouble.empty())))
            .toList();
    List<Iteration.Outcome> outcomes =
        runner.run(
            iterations,
            done -> workers.progress("clustering", (double) (from + done) / settings.iterations()));
    for (Iteration.Outcome outcome : outcomes) {
      Partition partition = graph.withIsolatedNodes(outcome.partition());
      workers.checkCancelled();
      workers.allocate((long) Integer.BYTES * partition.communityCount());
      partitions.add(partition);
      converged &= outcome.converged();
    }
    return partitions.subList(from, to);
  }
}
