package org.edgeboost.internal.method;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.problem.ComponentLikeness;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.Units;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.LevelSurvey;
import org.edgeboost.internal.survey.ScaleSurvey;

/**
 * Builds nested levels outward from a result. Each is the median of a small ensemble at a scale
 * that reproduces. A finer one is found within the communities above it, and a coarser one takes
 * those below it whole.
 */
record LevelTree(Method method) implements Step<Clustering, List<Run.Tier>> {
  private static final int SURVEY_RUNS = 8;

  /** A level has at least so many times the communities of the next, were they of one size. */
  private static final double LEAST_RATIO = 1.25;

  /** At worst a level has a community for each node. */
  @Override
  public Cost cost(Size size) {
    long membersAndMeasures = (2L * Integer.BYTES + 3L * Double.BYTES) * size.nodes();
    long level = Partition.bytes(size.nodes(), size.nodes()) + membersAndMeasures;
    return new Cost(
        (LevelSurvey.MOST_LEVELS + 1) * level,
        JudgedPart.bytes(size.nodes(), size.edges(), size.weighted()));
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
  public List<Run.Tier> apply(Clustering result, Workers workers) {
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
    Deque<Run.Tier> levels =
        new ArrayDeque<>(List.of(measured(result.communities(), result.ensemble(), workers)));
    try (EnsembleBuilder builder =
        new EnsembleBuilder(problem, level.iterating(), tuning, workers)) {
      for (LevelSurvey.Rung rung :
          LevelSurvey.of(
              judged,
              tuning.gamma().orElse(1),
              entropy,
              gamma -> builder.sample(OptionalDouble.of(gamma), surveyRuns),
              workers)) {
        boolean finer = rung.entropy() > entropy;
        Partition beside = (finer ? levels.getFirst() : levels.getLast()).communities();
        // A coarser level may join what the decisions keep apart.
        Problem bounded =
            problem.with(
                finer
                    ? problem.constraints().within(beside)
                    : problem.constraints().with(Decisions.NONE));
        Clustering found =
            level.agree(
                new Clustering(
                    bounded, builder.runs(OptionalDouble.of(rung.resolution()), finer, "levels")),
                workers);
        found =
            found.with(
                finer
                    ? unshredded(beside, found, workers)
                    : coarser(beside, found.communities(), problem, workers));
        // A median can mend the shreds of its runs, and then only repeat the level beside it.
        if (Math.abs(judged.entropy(found.communities()) - judged.entropy(beside))
            >= Math.log(LEAST_RATIO)) {
          Consumer<Run.Tier> add = finer ? levels::addFirst : levels::addLast;
          add.accept(measured(found.communities(), found.ensemble(), workers));
        }
        workers.release(found.ensemble().bytes());
      }
    }
    ComponentLikeness likeness = problem.evidence().notes().likeness;
    if (likeness != null && levels.size() <= LevelSurvey.MOST_LEVELS) {
      // No run joins two components, whatever its scale, so all runs would give these families.
      Partition top = levels.getLast().communities();
      Partition families =
          joined(top, likeness.families(problem.graph(), problem.renumbering(), workers));
      if (families.communityCount()
          < Math.min(
              top.communityCount(),
              Partition.components(problem.graph(), workers).communityCount())) {
        levels.addLast(measured(families, new Partitions(List.of(families)), workers));
      }
    }
    return List.copyOf(levels);
  }

  /** Runs at a fine scale shred a clique into single nodes, which are no level of it. */
  private static Partition unshredded(Partition above, Clustering found, Workers workers) {
    Partition median = found.communities();
    int[] labels = median.toArray();
    Arrays.setAll(
        labels, node -> median.size(labels[node]) == 1 ? ~above.community(node) : labels[node]);
    Graph graph = found.problem().tied(workers);
    Partition parts = Partition.of(labels).connectedParts(graph, workers);
    // One that is still alone goes with its heaviest neighbour there.
    int[] attached = parts.toArray();
    for (int node = 0; node < attached.length; node++) {
      double heaviest = 0;
      for (int entry = graph.start(node);
          parts.size(parts.community(node)) == 1 && entry < graph.end(node);
          entry++) {
        int other = graph.neighbor(entry);
        if (above.community(other) == above.community(node) && graph.weight(entry) > heaviest) {
          heaviest = graph.weight(entry);
          attached[node] = parts.community(other);
        }
      }
    }
    return Partition.of(attached);
  }

  /** What is not connected is parted, but never a community of the level below. */
  private static Partition coarser(
      Partition below, Partition median, Problem problem, Workers workers) {
    Partition parts = joined(below, median).connectedParts(problem.tied(workers), workers);
    return joined(below, parts);
  }

  /** Each community of the level below goes whole to where most of it lies. */
  private static Partition joined(Partition below, Partition above) {
    return below.merged(Units.whereMostIs(below, above));
  }

  private static Run.Tier measured(Partition communities, Partitions runs, Workers workers) {
    double[] sums = new double[communities.communityCount()];
    for (Partition partition : runs) {
      workers.checkCancelled();
      BestMatches matches = new BestMatches(communities, partition);
      Arrays.setAll(sums, community -> sums[community] + matches.jaccard(community));
    }
    Arrays.setAll(sums, community -> sums[community] / runs.size());
    return new Run.Tier(communities, DoubleArrayList.from(sums));
  }
}
