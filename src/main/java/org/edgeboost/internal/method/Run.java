package org.edgeboost.internal.method;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.edgeboost.Settings;
import org.edgeboost.consensus.Confidence;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.links.LinkEnds;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Notes;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.runtime.SizeLimits;

/** A run that has found its communities, and computes whatever else its result is asked for. */
public final class Run {
  private static final double LEAST_FIT = 0.1;

  /** The communities, in both numberings and of the result's nodes alone, and the confidences. */
  static final Step<Clustering, double[]> CONFIDENCE =
      new Step<>() {
        @Override
        public Cost cost(Size size) {
          long sumsAndMembers = 2L * Integer.BYTES * (size.threads() + 1) * size.nodes();
          return new Cost(
              2 * Partition.bytes(size.nodes(), size.communities()) + Double.BYTES * size.nodes(),
              sumsAndMembers);
        }

        @Override
        public double[] apply(Clustering found, Workers workers) {
          workers.progress("confidence", 0);
          return Confidence.of(
              Objects.requireNonNull(found.weights()).ensemble(), found.communities(), workers);
        }
      };

  /** Those in force, after fitting. */
  public final Settings settings;

  public final Facts facts;
  public final Clustering found;
  public final Clustering.CoCommunityWeights weights;
  public final Workers workers;
  private final Method method;
  private final Graph given;
  private final List<FeatureProperty> features;

  /** Fits the settings to the examples, where there are any, and runs their method. */
  public Run(
      Problem problem,
      List<FeatureProperty> features,
      Facts facts,
      Settings asked,
      IterationRunner.Factory runners,
      Monitor monitor) {
    SizeLimits.checkLabels(problem.graph().nodeCount(), asked.iterations());
    this.facts = facts;
    this.features = features;
    given = problem.graph();
    workers = new Workers(asked.concurrency(), monitor);
    Notes notes = problem.evidence().notes();
    settings =
        new Examples(facts).isEmpty()
            ? asked
            : Reservation.scoped(
                workers,
                scoped -> {
                  scoped.progress("preparing", 0);
                  Fitting fitting =
                      new Fitting(
                          Problem.of(problem.graph(), problem.constraints()),
                          features,
                          facts,
                          asked,
                          runners,
                          scoped);
                  notes.fit = OptionalDouble.of(fitting.fit());
                  notes.leftOutFeatures.addAll(fitting.notes().leftOutFeatures);
                  return fitting.settings();
                });
    workers.progress("preparing", 0);
    List<FeatureProperty> kept =
        features.stream().filter(one -> !notes.leftOutFeatures.contains(one.name())).toList();
    method = Method.of(settings, kept, facts, problem.constraints().earlier() != null, runners);
    found = method.cluster(problem, workers);
    weights = Objects.requireNonNull(found.weights());
  }

  /** False where there are enough examples to tell, and the graph says next to nothing of them. */
  public boolean fitsExamples() {
    return !new Examples(facts).canTeach()
        || found.problem().evidence().notes().fit.orElse(1) >= LEAST_FIT;
  }

  public double[] confidence() {
    return CONFIDENCE.run(found, found.size(workers), workers);
  }

  public StructureCheck structure() {
    return new StructureTesting(settings).run(found, found.size(workers), workers);
  }

  /** Fits the model of links to what this run was given. */
  public LinkRun links(Function<Graph, LinkEnds> ends) {
    return new LinkRun(given, features, facts, ends, settings, workers);
  }

  /** Finest first, in the numbers of the problem. */
  public List<Tier> levels() {
    Earlier earlier = found.problem().constraints().earlier();
    return new LevelTree(method, settings, earlier != null && earlier.knowsLevels())
        .run(found, found.size(workers), workers);
  }
}
