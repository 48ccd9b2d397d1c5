package org.edgeboost.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.edgeboost.Settings;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.LevelSurvey;
import org.edgeboost.internal.survey.ScaleRecovery;
import org.edgeboost.internal.survey.ScaleSampler;
import org.edgeboost.internal.survey.ScaleSurvey;
import org.edgeboost.measure.Agreement;

/**
 * Builds nested levels outward from a result. They lie at scales that reproduce, or under a warm
 * start at those of the earlier levels.
 *
 * @param holds whether earlier levels are known
 */
record LevelTree(Method method, Settings settings, boolean holds)
    implements Step<Clustering, List<Tier>> {
  private static final int SURVEY_RUNS = 8;

  /** A level has at least so many times the communities of the next, were they of one size. */
  private static final double LEAST_RATIO = 1.25;

  /** At worst a level has a community for each node. */
  @Override
  public Cost cost(Size size) {
    long membersAndMeasures = (2L * Integer.BYTES + 3L * Double.BYTES) * size.nodes();
    long level = Partition.bytes(size.nodes(), size.nodes()) + membersAndMeasures;
    long freshAndHeld = 2 * LevelSurvey.MOST_LEVELS * level;
    long counts = Method.LEVEL_ITERATIONS * Partition.bytes(size.nodes(), size.nodes());
    long holding =
        ScaleRecovery.bytes(size.nodes()) + freshAndHeld + WarmStart.bytes(size.nodes()) + counts;
    return new Cost(
        (LevelSurvey.MOST_LEVELS + 1) * level,
        JudgedPart.bytes(size.nodes(), size.edges(), size.weighted()) + (holds ? holding : 0));
  }

  /** The iterations' runner stays open while a level's median is taken. */
  @Override
  public Cost announced(Size size) {
    long most = 0;
    for (CommunityDetector detector :
        List.of(method.iterating().shared().detector(), new Louvain())) {
      Method level = method.forLevels(detector, Tuning.DEFAULT);
      Size fine =
          size.withEnsemble(
              level.iterating().iterations(), Math.max(size.communities(), size.nodes() / 2));
      most = Math.max(most, level.steps().mapToLong(step -> step.estimate(fine).peak()).sum());
    }
    return new Cost(0, most);
  }

  @Override
  public List<Tier> apply(Clustering result, Workers workers) {
    workers.progress("surveying levels", 0);
    // A detector without a resolution has one scale, so Louvain finds the others.
    Method level =
        result.runs().resolution().isPresent()
            ? method.forLevels(method.iterating().shared().detector(), result.runs().tuning())
            : method.forLevels(new Louvain(), Tuning.DEFAULT);
    Problem problem = result.problem();
    Tuning tuning = level.iterating().shared().tuning();
    JudgedPart judged = new JudgedPart(problem.linked(), workers);
    double entropy = judged.entropy(result.communities());
    int surveyRuns = Math.min(SURVEY_RUNS, ScaleSurvey.runCount(problem.linked().edgeCount()));
    Earlier earlier = problem.constraints().earlier();
    ScaleRecovery scales =
        holds ? new ScaleRecovery(problem.linked(), problem.constraints().counted()) : null;
    List<Tier> finer = new ArrayList<>();
    List<Tier> coarser = new ArrayList<>();
    try (EnsembleBuilder builder =
        new EnsembleBuilder(problem, level.iterating(), tuning, workers)) {
      LevelFinder finder = new LevelFinder(level, problem, builder, judged, workers);
      ScaleSampler runsAt =
          builder.sampler(
              surveyRuns,
              (gamma, runs) -> {
                if (scales != null) {
                  scales.note(gamma, runs);
                }
              });
      List<LevelSurvey.Rung> rungs =
          Reservation.during(
              workers,
              EnsembleBuilder.sampleBytes(result.size(workers), level.iterating().shared()),
              () -> LevelSurvey.of(judged, tuning.gamma().orElse(1), entropy, runsAt, workers));
      for (LevelSurvey.Rung rung : rungs) {
        boolean isFiner = rung.entropy() > entropy;
        extend(isFiner ? finer : coarser, result, finder, rung.resolution(), isFiner);
      }
      if (earlier != null && scales != null) {
        hold(earlier, finer, coarser, result, finder, scales);
      }
    }
    if (finer.size() + coarser.size() < LevelSurvey.MOST_LEVELS) {
      families(outermost(coarser, result), problem, workers).ifPresent(coarser::add);
    }
    Collections.reverse(finer);
    Tier chosen = Tier.measured(result.communities(), result.ensemble(), workers);
    return Stream.of(finer, List.of(chosen), coarser)
        .flatMap(List::stream)
        .filter(tier -> tier.equals(chosen) || isWorthwhile(tier, problem))
        .toList();
  }

  private boolean isWorthwhile(Tier tier, Problem problem) {
    return tier.meanStability(problem.constraints(), settings.leastShownSize())
        >= settings.minStability();
  }

  private static Partition outermost(List<Tier> side, Clustering result) {
    return side.isEmpty() ? result.communities() : side.get(side.size() - 1).communities();
  }

  private static void extend(
      List<Tier> side, Clustering result, LevelFinder finder, double resolution, boolean finer) {
    Partition beside = outermost(side, result);
    Clustering found = finder.at(resolution, beside, finer);
    // A median can mend the shreds of its runs, and then only repeat the level beside it.
    if (finder.ratio(found.communities(), beside) >= LEAST_RATIO) {
      side.add(Tier.measured(found.communities(), found.ensemble(), finder.workers()));
    }
    finder.workers().release(found.ensemble().bytes());
  }

  /** Puts the earlier levels in the place of the fresh ones, on each side where they are known. */
  private void hold(
      Earlier earlier,
      List<Tier> finer,
      List<Tier> coarser,
      Clustering result,
      LevelFinder finder,
      ScaleRecovery scales) {
    BiFunction<List<Tier>, Boolean, HeldLevels> holder =
        (fresh, isFiner) ->
            new HeldLevels(
                finder,
                scales,
                result.communities(),
                isFiner,
                List.copyOf(fresh),
                settings.leastShownSize(),
                tier -> isWorthwhile(tier, result.problem()));
    HeldLevels below = holder.apply(finer, true);
    HeldLevels above = holder.apply(coarser, false);
    int most = LevelSurvey.MOST_LEVELS;
    List<Partition> wasFiner = earlier.finer();
    List<Partition> wasCoarser = earlier.coarser();
    if (wasFiner != null) {
      replace(finer, below.from(wasFiner), most);
    }
    replace(
        coarser,
        wasCoarser == null ? above.fresh() : above.from(withoutFamilies(wasCoarser, finder)),
        most - finer.size());
    replace(finer, below.withNew(finer, most - finer.size() - coarser.size()), most);
    replace(coarser, above.withNew(coarser, most - finer.size() - coarser.size()), most);
  }

  private static void replace(List<Tier> side, List<Tier> levels, int most) {
    List<Tier> kept = levels.stream().limit(most).toList();
    side.clear();
    side.addAll(kept);
  }

  /** Families have no scale to be held at, and involve no chance. They are found anew. */
  private static List<Partition> withoutFamilies(List<Partition> levels, LevelFinder finder) {
    Problem problem = finder.problem();
    NodeSubset counted = problem.constraints().counted();
    Partition components = Partition.components(problem.graph(), finder.workers());
    Optional<Partition> families =
        families(components, problem, finder.workers())
            .map(tier -> counted.restrict(tier.communities()));
    if (levels.isEmpty() || families.isEmpty()) {
      return levels;
    }
    Partition top = counted.restrict(levels.get(levels.size() - 1));
    return Agreement.of(top, families.get()).ari()
            > Agreement.of(top, counted.restrict(components)).ari()
        ? levels.subList(0, levels.size() - 1)
        : levels;
  }

  /** No run joins two components, whatever its scale, so all runs would give these families. */
  private static Optional<Tier> families(Partition top, Problem problem, Workers workers) {
    ComponentLikeness likeness = problem.evidence().notes().likeness;
    if (likeness == null) {
      return Optional.empty();
    }
    Partition families =
        LevelFinder.joined(top, likeness.families(problem.graph(), problem.renumbering(), workers));
    int components = Partition.components(problem.graph(), workers).communityCount();
    return families.communityCount() < Math.min(top.communityCount(), components)
        ? Optional.of(Tier.measured(families, new Partitions(List.of(families)), workers))
        : Optional.empty();
  }
}
