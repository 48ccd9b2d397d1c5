package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.consensus.Settling;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.iteration.Iteration;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.sizes.Repair;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.ScaleSurvey;

/** Runs iterations on one problem, at any resolutions, and collects their partitions. */
final class EnsembleBuilder implements AutoCloseable {
  /** A survey's length is not known beforehand. It is half done after about so many resolutions. */
  private static final double HALF_SURVEY = 4;

  /** For each thread. The heap that partitions take for their communities is charged in between. */
  private static final int ITERATIONS_AT_ONCE = 64;

  private final Problem problem;
  private final Iterating plan;
  private final Tuning tuning;
  private final IterationRunner runner;
  private final Workers workers;
  private int resolutionsTried;

  EnsembleBuilder(Problem problem, Iterating plan, Tuning tuning, Workers workers) {
    this.problem = problem;
    this.plan = plan;
    this.tuning = tuning;
    this.workers = workers;
    this.runner = plan.runners().open(problem, plan.shared().with(tuning), workers);
  }

  /** What is judged, and the partitions at one resolution, at worst into single nodes. */
  static long surveyBytes(Size size) {
    return JudgedPart.bytes(size.nodes(), size.edges(), size.weighted())
        + (size.links() == 0 ? 0 : 2L * Double.BYTES * size.edges())
        + ScaleSurvey.runCount(size.edges()) * Partition.bytes(size.nodes(), size.nodes());
  }

  double survey(double start) {
    DoubleFunction<Partitions> runsAt =
        gamma -> {
          workers.progress("surveying scales", resolutionsTried / (resolutionsTried + HALF_SURVEY));
          resolutionsTried++;
          return sample(
              OptionalDouble.of(gamma), ScaleSurvey.runCount(problem.linked().edgeCount()));
        };
    return Reservation.during(
        workers,
        surveyBytes(Size.of(problem, 0, 0, workers)),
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

  /** The linked nodes' partitions in the first so many iterations, without the decisions. */
  Partitions sample(OptionalDouble gamma, int count) {
    return new Partitions(
        run(0, count, gamma, false, done -> {}).stream()
            .map(Iteration.Outcome::partition)
            .toList());
  }

  /** The ensemble, which is announced. It is smaller than planned where the weights settle. */
  Clustering.Runs runs(OptionalDouble gamma, boolean constrained, String phase) {
    workers.progress(phase, 0);
    // All at once, so that an ensemble that cannot fit fails before the work and not during it.
    long labels = Partition.bytes(problem.graph().nodeCount(), 0);
    long watching = plan.tolerance().isEmpty() ? 0 : Settling.bytes(problem.linked().edgeCount());
    workers.allocate(plan.iterations() * labels + watching);
    Settling settling = plan.tolerance().isEmpty() ? null : new Settling(problem.linked());
    int atOnce = settling == null ? ITERATIONS_AT_ONCE * workers.threads() : Settling.STEP;
    List<Partition> partitions = new ArrayList<>();
    boolean converged = true;
    for (boolean settled = false; !settled && partitions.size() < plan.iterations(); ) {
      int from = partitions.size();
      int to = Math.min(plan.iterations(), from + atOnce);
      IntConsumer progress =
          done -> workers.progress(phase, (double) (from + done) / plan.iterations());
      for (Iteration.Outcome outcome : run(from, to, gamma, constrained, progress)) {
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

  private List<Iteration.Outcome> run(
      int from, int to, OptionalDouble gamma, boolean constrained, IntConsumer progress) {

    return runner.run(
        IntStream.range(from, to).mapToObj(i -> new Iteration(i, gamma, constrained)).toList(),
        progress);
  }

  @Override
  public void close() {
    runner.close();
  }
}
