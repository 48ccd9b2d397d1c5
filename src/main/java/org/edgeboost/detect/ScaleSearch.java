package org.edgeboost.detect;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.internal.survey.ScaleSurvey;

/**
 * One run of Leiden, at the resolution that a survey finds best reproduced.
 *
 * @deprecated {@code EdgeBoost.run} surveys the scales itself, and its result is steadier.
 */
@Deprecated
@Internal
public final class ScaleSearch {
  /** Runs the tasks 0 to {@code count} - 1, in any order and on any threads. */
  @FunctionalInterface
  public interface Runner {
    /** On the calling thread. */
    Runner IN_TURN = (count, task) -> IntStream.range(0, count).forEach(task);

    /** Returns when all are done. */
    void forEach(int count, IntConsumer task);
  }

  private final Graph observed;
  private final Graph reweighted;
  private final long seed;
  private final Monitor monitor;

  /**
   * Prepares a search.
   *
   * @param observed a connected graph with an edge, on which partitions are judged
   * @param weights for each of its entries, the weight by which partitions are found
   */
  public ScaleSearch(Graph observed, double[] weights, long seed, Monitor monitor) {
    this.observed = observed;
    this.reweighted = observed.withWeights(weights);
    this.seed = seed;
    this.monitor = monitor;
  }

  /** The most heap that a search takes, besides its arguments. */
  public static long bytes(long nodeCount, long edgeCount, int threads) {
    return ScaleSurvey.runCount(edgeCount) * Partition.bytes(nodeCount, nodeCount)
        + threads * new Leiden().workingBytes(nodeCount, edgeCount);
  }

  /** The partition at the best resolution, which does not depend on {@code rival}. */
  public Partition best(Partition rival, Runner runner) {
    double resolution =
        ScaleSurvey.of(
            observed,
            1,
            gammas -> gammas.stream().map(gamma -> runsAt(gamma, runner)).toList(),
            new Workers(1, monitor));
    return leiden(resolution, 0);
  }

  private Partitions runsAt(double gamma, Runner runner) {
    Partition[] runs = new Partition[ScaleSurvey.runCount(observed.edgeCount())];
    runner.forEach(runs.length, run -> runs[run] = leiden(gamma, run));
    return new Partitions(List.of(runs));
  }

  private Partition leiden(double gamma, int run) {
    return new Leiden()
        .detect(
            reweighted, Tuning.DEFAULT.withGamma(gamma), new SplittableRandom(seed + run), monitor);
  }
}
