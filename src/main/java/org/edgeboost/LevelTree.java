package org.edgeboost;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.edgeboost.consensus.Ensemble;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.NodeSubset;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Renumbering;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.IterationSettings;
import org.edgeboost.internal.median.MedianPartition;
import org.edgeboost.internal.runtime.Reservation;
import org.edgeboost.internal.survey.JudgedPart;
import org.edgeboost.internal.survey.LevelSurvey;
import org.edgeboost.internal.survey.ScaleSurvey;

/**
 * Builds nested levels outward from a result. Each is the median of a small ensemble at a scale
 * that reproduces. A finer one is found within the communities above it, and a coarser one takes
 * those below it whole.
 */
final class LevelTree {
  /** The median of so many partitions is nearly that of any more. */
  private static final int ITERATIONS = 20;

  private static final int SURVEY_RUNS = 8;

  /** Many wedges join sibling communities, so the full imputation would blur the finest level. */
  private static final double IMPUTATION_SHARE = 1.0 / 3;

  /** A level has at least so many times the communities of the next, were they of one size. */
  private static final double LEAST_RATIO = 1.25;

  /** Communities in the numbers of the prepared graph, and the stability of each. */
  private record Layer(Partition communities, DoubleArrayList stabilities) {}

  private final Result.Run run;
  private final Graph graph;
  private final JudgedPart judged;
  private final IterationRunner runner;
  private final Workers workers;

  private LevelTree(Result.Run run, IterationRunner runner) {
    this.run = run;
    this.graph = run.graph().all();
    this.judged = new JudgedPart(run.graph().linked(), run.workers());
    this.runner = runner;
    this.workers = run.workers();
  }

  /** The levels of a run, finest first. Announces them. */
  static List<CommunityLevel> of(Result.Run run, Partition result) {
    Graph clustered = run.graph().all();
    Settings settings = run.settings();
    // A detector without a resolution has one scale, so Louvain finds the others.
    boolean own = run.runs().resolution().isPresent();
    IterationSettings shared =
        new IterationSettings(
            settings.linkPredictor(),
            settings.imputationRatio() * IMPUTATION_SHARE,
            false,
            own ? settings.detector() : new Louvain(),
            own ? run.tuning() : Tuning.DEFAULT,
            settings.randomSeed());
    Workers workers = run.workers();
    workers.progress("surveying levels", 0);
    workers.allocate(heldBytes(clustered.nodeCount()));
    try (IterationRunner runner = run.runners().open(run.graph().linked(), shared, workers)) {
      LevelTree tree = new LevelTree(run, runner);
      return Reservation.during(
          workers,
          workingBytes(clustered.nodeCount(), clustered.edgeCount(), clustered.isWeighted()),
          () -> tree.describe(tree.layers(result, shared.tuning().gamma().orElse(1)), result));
    }
  }

  /** What the levels hold. */
  static long heldBytes(long nodeCount) {
    return (LevelSurvey.MOST_LEVELS + 1) * CommunityLevel.bytes(nodeCount);
  }

  /** One level's ensemble and its median, besides the iterations themselves. */
  static long workingBytes(long nodeCount, long edgeCount, boolean weighted) {
    return JudgedPart.bytes(nodeCount, edgeCount, weighted)
        + Ensemble.bytes(nodeCount, ITERATIONS, nodeCount / 2)
        + MedianPartition.bytes(nodeCount, edgeCount, ITERATIONS, nodeCount / 2);
  }

  private List<Layer> layers(Partition result, double start) {
    Graph linked = run.graph().linked();
    double entropy = judged.entropy(result);
    int surveyRuns = Math.min(SURVEY_RUNS, ScaleSurvey.runCount(linked.edgeCount()));
    List<LevelSurvey.Rung> rungs =
        LevelSurvey.of(
            judged, start, entropy, gamma -> runner.partitionsAt(gamma, surveyRuns), workers);
    workers.progress("levels", 0);
    Deque<Layer> layers = new ArrayDeque<>(List.of(layer(result, run.runs().partitions())));
    for (int i = 0; i < rungs.size(); i++) {
      if (rungs.get(i).entropy() > entropy) {
        addFiner(layers, ensembleAt(rungs.get(i)));
      }
    }
    for (int i = rungs.size() - 1; i >= 0; i--) {
      if (rungs.get(i).entropy() < entropy) {
        addCoarser(layers, ensembleAt(rungs.get(i)));
      }
    }
    return List.copyOf(layers);
  }

  private List<Partition> ensembleAt(LevelSurvey.Rung rung) {
    return runner
        .partitionsAt(rung.resolution(), Math.min(ITERATIONS, run.settings().iterations()))
        .stream()
        .map(run.graph()::withIsolatedNodes)
        .toList();
  }

  private void addFiner(Deque<Layer> layers, List<Partition> runs) {
    Partition above = layers.getFirst().communities;
    Partition finer = medianWithin(above, runs);
    if (areApart(finer, above)) {
      layers.addFirst(layer(finer, runs));
    }
  }

  private void addCoarser(Deque<Layer> layers, List<Partition> runs) {
    Partition below = layers.getLast().communities;
    Partition median = medianWithin(Partition.of(new int[graph.nodeCount()]), runs);
    BestMatches matches = new BestMatches(below, median);
    int[] labels = below.toArray();
    Arrays.setAll(labels, node -> matches.largestOverlap(labels[node]));
    // What is not connected is parted, but never a community of the level below.
    Partition parts = Partition.of(labels).connectedParts(graph, workers);
    BestMatches partOf = new BestMatches(below, parts);
    Arrays.setAll(labels, node -> partOf.largestOverlap(below.community(node)));
    Partition coarser = Partition.of(labels);
    if (areApart(below, coarser)) {
      layers.addLast(layer(coarser, runs));
    }
  }

  /** A median can mend the shreds of its runs, and then only repeat the level beside it. */
  private boolean areApart(Partition finer, Partition coarser) {
    return judged.entropy(finer) - judged.entropy(coarser) >= Math.log(LEAST_RATIO);
  }

  /** The median follows only edges of some weight, so none that leaves a community gets any. */
  private Partition medianWithin(Partition bounds, List<Partition> runs) {
    double[] edgeWeights = new double[2 * graph.edgeCount()];
    workers.forEach(
        graph.nodeCount(),
        node -> {
          for (int entry = graph.start(node); entry < graph.end(node); entry++) {
            int other = graph.neighbor(entry);
            if (bounds.community(node) == bounds.community(other)) {
              edgeWeights[entry] = shareTogether(runs, node, other);
            }
          }
        });
    return MedianPartition.of(graph, runs, edgeWeights, workers);
  }

  private static double shareTogether(List<Partition> runs, int u, int v) {
    int together = 0;
    for (int i = 0; i < runs.size(); i++) {
      together += runs.get(i).community(u) == runs.get(i).community(v) ? 1 : 0;
    }
    return (double) together / runs.size();
  }

  private Layer layer(Partition communities, List<Partition> runs) {
    double[] sums = new double[communities.communityCount()];
    for (Partition partition : runs) {
      workers.checkCancelled();
      BestMatches matches = new BestMatches(communities, partition);
      Arrays.setAll(sums, community -> sums[community] + matches.jaccard(community));
    }
    return new Layer(
        communities,
        DoubleArrayList.from(Arrays.stream(sums).map(sum -> sum / runs.size()).toArray()));
  }

  /** Levels that differ only outside the result's nodes are one. */
  private List<CommunityLevel> describe(List<Layer> layers, Partition result) {
    Renumbering renumbering = run.graph().renumbering();
    NodeSubset nodes = run.resultNodes();
    int chosenCount = nodes.restrict(renumbering.undo(result)).communityCount();
    Deque<CommunityLevel> levels = new ArrayDeque<>();
    for (int i = layers.size() - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      Partition whole = renumbering.undo(layer.communities);
      Partition next = levels.isEmpty() ? null : levels.getFirst().communities();
      int count = nodes.restrict(whole).communityCount();
      boolean chosen = layer.communities.equals(result);
      if (chosen || (count != chosenCount && (next == null || count != next.communityCount()))) {
        IntToDoubleFunction stabilityOfNode =
            node ->
                layer.stabilities.get(layer.communities.community(renumbering.renumbered(node)));
        levels.addFirst(
            new CommunityLevel(
                run.given().observed(), whole, nodes, next, chosen, stabilityOfNode, workers));
      }
    }
    return List.copyOf(levels);
  }
}
