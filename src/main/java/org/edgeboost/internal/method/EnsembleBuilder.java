package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Settling;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.ImputeAndDetect;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.sizes.Repair;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.Ladder;
import org.edgeboost.internal.survey.ScaleSampler;
import org.edgeboost.internal.survey.ScaleSurvey;

/** Runs iterations on one problem, at any resolutions, and collects their partitions. */
final class EnsembleBuilder implements AutoCloseable {
  /** A survey's length is not known beforehand. It is half done after about so many resolutions. */
  private static final double HALF_SURVEY = 4;

  /** The heap that partitions take for their communities is charged in between. */
  private static final int PARTITIONS_AT_ONCE = 256;

  private final Problem problem;
  private final Iterating plan;
  private final Tuning tuning;
  private final IterationRunner runner;
  private final Workers workers;
  private final boolean shares;

  private int resolutionsTried;

  EnsembleBuilder(Problem problem, Iterating plan, Tuning tuning, Workers workers) {
    this.problem = problem;
    this.plan = plan;
    this.tuning = tuning;
    this.workers = workers;
    this.shares = ImputeAndDetect.shares(problem.linked().nodeCount(), plan.shared());
    this.runner = plan.runners().open(problem, plan.shared().with(tuning), workers);
  }

  /** What is judged, and the runs that are held at once. */
  static long surveyBytes(Size size, IterationSettings settings) {
    return JudgedPart.bytes(size.nodes(), size.edges(), size.weighted())
        + (size.links() == 0 ? 0 : 2L * Double.BYTES * size.edges())
        + sampleBytes(size, settings);
  }

  /**
   * The runs that a survey holds at once. At worst one resolution gives single nodes, or half of a
   * ladder.
   */
  static long sampleBytes(Size size, IterationSettings settings) {
    long each =
        ImputeAndDetect.shares(size.nodes(), settings)
            ? Ladder.MOST_AT_ONCE * Partition.bytes(size.nodes(), size.nodes() / 2)
            : Partition.bytes(size.nodes(), size.nodes());
    return ScaleSurvey.runCount(size.edges()) * each;
  }

  double survey(double start) {
    workers.progress("surveying scales", 0);
    ScaleSampler runsAt =
        sampler(
            ScaleSurvey.runCount(problem.linked().edgeCount()),
            (gamma, runs) -> {
              resolutionsTried++;
              workers.progress(
                  "surveying scales", resolutionsTried / (resolutionsTried + HALF_SURVEY));
            });
    return Reservation.during(
        workers,
        surveyBytes(Size.of(problem, 0, 0, workers), plan.shared()),
        () -> ScaleSurvey.of(judged(), start, runsAt, workers));
  }

  /**
   * The graph on which the survey judges a scale. Links count their weight once more there, so that
   * whichever counts more has the say. Otherwise features with small, sharp groups, which always
   * reproduce, would cut the communities of the edges into those.
   */
  private Graph judged() {
    Graph linked = problem.linked();
    Evidence evidence = problem.evidence();
    if (evidence.layers().isEmpty() || evidence.observed().edgeCount() == 0) {
      return linked;
    }
    Renumbering renumbering = problem.renumbering();
    double[] weights = new double[2 * linked.edgeCount()];
    workers.forEach(
        linked.nodeCount(),
        node -> {
          for (int entry = linked.start(node); entry < linked.end(node); entry++) {
            int other = renumbering.original(linked.neighbor(entry));
            boolean isEdge = evidence.observed().adjacent(renumbering.original(node), other);
            weights[entry] =
                linked.weight(entry)
                    * (isEdge ? 1 : evidence.layerWeight(renumbering.original(node), other));
          }
        });
    return linked.withWeights(weights);
  }

  /** Makes so many runs at each resolution, and shows them to a listener. */
  ScaleSampler sampler(int count, BiConsumer<Double, Partitions> listener) {
    return new ScaleSampler() {
      @Override
      public List<Partitions> runsAt(List<Double> resolutions) {
        List<Partitions> samples = samples(resolutions, count);
        for (int i = 0; i < samples.size(); i++) {
          listener.accept(resolutions.get(i), samples.get(i));
        }
        return samples;
      }

      @Override
      public double reach() {
        return shares ? Draws.reach(problem.linked().nodeCount()) : 0;
      }
    };
  }

  private List<Partitions> samples(List<Double> resolutions, int count) {
    // Each run goes down the whole ladder before the next begins.
    int steps = resolutions.size();
    Partitions all = partitions(Draws.ofLadder(resolutions, count));
    return IntStream.range(0, steps)
        .mapToObj(
            step ->
                new Partitions(
                    IntStream.rangeClosed(1, count)
                        .mapToObj(run -> all.get(run * steps - 1 - step))
                        .toList()))
        .toList();
  }

  /** The linked nodes' partitions in the first so many iterations, without the decisions. */
  Partitions sample(OptionalDouble gamma, int count) {
    return partitions(independent(0, count, gamma, false));
  }

  private Partitions partitions(List<Iteration> iterations) {
    return new Partitions(
        runner.run(iterations, done -> {}).stream().map(Iteration.Outcome::partition).toList());
  }

  /** The ensemble, which is announced. It is smaller than planned where the weights settle. */
  Clustering.Runs runs(OptionalDouble gamma, boolean constrained, String phase) {
    workers.progress(phase, 0);
    // All at once, so that an ensemble that cannot fit fails before the work and not during it.
    long labels = Partition.bytes(problem.graph().nodeCount(), 0);
    long watching = plan.tolerance().isEmpty() ? 0 : Settling.bytes(problem.linked().edgeCount());
    workers.allocate(plan.iterations() * labels + watching);
    Settling settling = plan.tolerance().isEmpty() ? null : new Settling(problem.linked());
    int atOnce = settling == null ? PARTITIONS_AT_ONCE : Settling.STEP;
    List<Partition> partitions = new ArrayList<>();
    boolean converged = true;
    for (boolean settled = false; !settled && partitions.size() < plan.iterations(); ) {
      int from = partitions.size();
      int to = Math.min(plan.iterations(), from + atOnce);
      List<Iteration> iterations = next(from, to, gamma, constrained);
      IntConsumer progress =
          done ->
              workers.progress(
                  phase,
                  (from + (double) done * (to - from) / iterations.size()) / plan.iterations());
      for (Iteration.Outcome outcome : runner.run(iterations, progress)) {
        Partition partition = problem.withIsolatedNodes(outcome.partition());
        if (constrained) {
          partition = Repair.apply(problem.graph(), problem.constraints(), partition, workers);
        }
        workers.checkCancelled();
        workers.allocate((long) Integer.BYTES * partition.communityCount());
        partitions.add(partition);
        converged &= outcome.converged();
      }
      settled =
          settling != null
              && settling.add(partitions.subList(from, to), workers) < plan.tolerance().orElse(0);
    }
    workers.release((plan.iterations() - partitions.size()) * labels + watching);

    return new Clustering.Runs(new Partitions(partitions), tuning, gamma, converged);
  }

  /**
   * The iterations that give some partitions of the ensemble. Only independent ones show it settle.
   */
  private List<Iteration> next(int from, int to, OptionalDouble gamma, boolean constrained) {
    return shares && plan.tolerance().isEmpty()
        ? Draws.ofEnsemble(gamma, from, to - from, constrained)
        : independent(from, to, gamma, constrained);
  }

  private static List<Iteration> independent(
      int from, int to, OptionalDouble gamma, boolean constrained) {
    return IntStream.range(from, to)
        .mapToObj(i -> new Iteration(i, List.of(gamma), constrained))
        .toList();
  }

  @Override
  public void close() {
    runner.close();
  }
}
