package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.edgeboost.Consensus;
import org.edgeboost.Settings;
import org.edgeboost.detect.Significance;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Evidence;
import org.edgeboost.internal.problem.Facts;
import org.edgeboost.internal.problem.Notes;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.survey.ScaleSurvey;

/**
 * Fits the settings that the user left open to the {@link Examples}: first the weight of the
 * features and of each type, and then the scale. It leaves a default only where they clearly speak
 * against it. All its runs are made without the decisions, which would otherwise score themselves.
 */
final class Fitting {
  private static final int MOST_RUNS = 8;

  /**
   * The ladder of scales, in doublings from the detector's own. It ends sooner, in single nodes.
   */
  private static final int LOWEST = -4;

  private static final int HIGHEST = 30;
  private static final double SHATTERED = 0.8;
  private static final double[] FEATURE_WEIGHTS = {0, 0.1, 1.6, 6.4};
  private static final double[] TYPE_WEIGHTS = {0.1, 10};

  /** Only so many types are tried, those with the most edges. */
  private static final int MOST_TYPES = 8;

  private final Facts facts;
  private final Examples examples;
  private final IterationRunner.Factory runners;
  private final Workers workers;

  private final Problem problem;
  private final Notes notes;

  /** The scale at which weights are compared. */
  private final OptionalDouble gamma;

  /** The best so far, and its score. */
  private Settings settings;

  private double[] score;

  /** Fits, and leaves charges on the workers that the caller gives back. */
  Fitting(
      Problem given,
      List<FeatureProperty> features,
      Facts facts,
      Settings asked,
      IterationRunner.Factory runners,
      Workers workers) {
    this.facts = facts;
    this.examples = new Examples(facts);
    this.runners = runners;
    this.workers = workers;
    this.settings = asked;
    Problem prepared = Method.of(asked, features, facts, false, runners).prepare(given, workers);
    problem = prepared.with(prepared.constraints().with(Decisions.NONE));
    notes = problem.evidence().notes();
    Clustering plain = method(asked).cluster(problem, workers);
    gamma = plain.runs().resolution();
    score = examples.score(plain.ensemble(), plain.problem(), workers);
    double unweighed = score[0];
    if (examples.canTeach() && asked.featureWeight().isEmpty() && notes.featureWeight > 0) {
      fitFeatureWeight();
    }
    if (asked.relationshipTypeWeights().isEmpty() && !facts.types().isEmpty()) {
      fitTypeWeights();
    }
    if (score[0] > unweighed) {
      plain = method(settings).cluster(weighed(settings, workers), workers);
      score = examples.score(plain.ensemble(), plain.problem(), workers);
    }
    if (examples.canTeach() && gamma.isPresent() && asked.tuning().gamma().isEmpty()) {
      fitScale(plain);
    }
  }

  Settings settings() {
    return settings;
  }

  /** What the preparation found, of which a fitted {@code featureWeight} would skip a test. */
  Notes notes() {
    return notes;
  }

  double fit() {
    return score[0];
  }

  private Method method(Settings tried) {
    return Method.forFitting(tried, MOST_RUNS, runners);
  }

  private Partitions sample(EnsembleBuilder builder, OptionalDouble at) {
    workers.progress("fitting to the examples", 0);
    return builder.sample(
        at, Math.min(MOST_RUNS, ScaleSurvey.runCount(problem.linked().edgeCount())));
  }

  private void fitScale(Clustering plain) {
    Tuning tuning = plain.runs().tuning();
    DoubleUnaryOperator resolution =
        doublings -> tuning.gamma().orElseThrow() * StrictMath.pow(2, doublings);
    SortedMap<Double, double[]> ladder = new TreeMap<>();
    try (EnsembleBuilder builder =
        new EnsembleBuilder(plain.problem(), method(settings).iterating(), tuning, workers)) {
      for (double step = LOWEST; step <= HIGHEST; step++) {
        Partitions runs = sample(builder, OptionalDouble.of(resolution.applyAsDouble(step)));
        ladder.put(step, examples.score(runs, plain.problem(), workers));
        if (runs.mostCommunities() >= SHATTERED * runs.get(0).nodeCount()) {
          break;
        }
      }
      double best = best(ladder);
      for (double step : new double[] {best - 0.5, best + 0.5}) {
        Partitions runs = sample(builder, OptionalDouble.of(resolution.applyAsDouble(step)));
        ladder.put(step, examples.score(runs, plain.problem(), workers));
      }
    }
    double best = best(ladder);
    double[] found = Objects.requireNonNull(ladder.get(best));
    if (examples.isClearlyBetter(found, score)) {
      score = found;

      Consensus consensus =
          settings.consensus() == Consensus.AUTO ? Consensus.MEDIAN : settings.consensus();
      settings =
          settings.toBuilder()
              .tuning(settings.tuning().withGamma(resolution.applyAsDouble(best)))
              .consensus(consensus)
              .build();
    }
  }

  /**
   * With few examples, many scales score alike. A step's neighbours then speak for the middle one.
   */
  private static double best(SortedMap<Double, double[]> ladder) {
    List<double[]> scores = List.copyOf(ladder.values());
    IntToDoubleFunction at = i -> scores.get(Math.max(0, Math.min(scores.size() - 1, i)))[0];
    int best =
        IntStream.range(0, scores.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i ->
                        4 * at.applyAsDouble(i)
                            + at.applyAsDouble(i - 1)
                            + at.applyAsDouble(i + 1)))
            .orElseThrow();
    return List.copyOf(ladder.keySet()).get(best);
  }

  private void fitFeatureWeight() {
    takeIfBetter(
        Arrays.stream(FEATURE_WEIGHTS)
            .mapToObj(weight -> settings.toBuilder().featureWeight(weight).build())
            .toList());
  }

  private void fitTypeWeights() {
    settings = settings.toBuilder().relationshipTypeWeights(Map.of()).build();
    // Of two types, one says all.
    // A detector that counts edges would refuse the weights.
    int count =
        examples.canTeach() && !(settings.detector() instanceof Significance)
            ? Math.min(
                MOST_TYPES,
                facts.types().size() <= 2 ? facts.types().size() - 1 : facts.types().size())
            : 0;
    facts.types().entrySet().stream()
        .sorted(Comparator.comparingInt(type -> -type.getValue().edgeCount()))
        .limit(count)
        .forEachOrdered(
            type ->
                takeIfBetter(
                    Arrays.stream(TYPE_WEIGHTS)
                        .mapToObj(
                            weight -> {
                              Map<String, Double> weights =
                                  new TreeMap<>(settings.relationshipTypeWeights().orElseThrow());
                              weights.put(type.getKey(), weight);
                              return settings.toBuilder().relationshipTypeWeights(weights).build();
                            })
                        .toList()));
  }

  private void takeIfBetter(List<Settings> candidates) {
    double[] before = score;
    for (Settings candidate : candidates) {
      double[] found = Reservation.scoped(workers, scoped -> scoreOf(candidate, scoped));
      if (found[0] > score[0] && examples.isClearlyBetter(found, before)) {
        settings = candidate;
        score = found;
      }
    }
  }

  /** The layers keep their links, which take long to find, and get other weights. */
  private Problem weighed(Settings candidate, Workers scoped) {
    Evidence evidence = problem.evidence();
    List<Evidence.Layer> layers = new ArrayList<>(evidence.layers());
    if (notes.featureWeight > 0) {
      layers.set(
          0,
          new Evidence.Layer(
              layers.get(0).links(), candidate.featureWeight().orElse(notes.featureWeight)));
    }
    layers.removeIf(layer -> layer.weight() == 0);
    Problem posed = Problem.of(evidence.observed(), Constraints.none(facts.nodeCount()));
    posed = posed.with(posed.evidence().with(evidence.observed(), layers));
    List<Step<Problem, Problem>> steps =
        List.of(
            new TypeWeighting(candidate, facts.types()),
            new Supernodes(candidate),
            new Preparing(candidate));
    return Method.run(steps, posed, scoped);
  }

  private double[] scoreOf(Settings candidate, Workers scoped) {
    Problem tried = weighed(candidate, scoped);
    Tuning tuning = candidate.detector().prepare(tried.linked(), candidate.tuning());
    try (EnsembleBuilder builder =
        new EnsembleBuilder(tried, method(candidate).iterating(), tuning, scoped)) {
      return examples.score(sample(builder, gamma), tried, scoped);
    }
  }
}
