package org.edgeboost.internal.chance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.edgeboost.detect.Leiden;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Workers;
import org.edgeboost.measure.Modularity;

/**
 * Compares the modularity of a graph with that of its shuffles. Modularity alone says little: a
 * random graph of mean degree 3 reaches 0.65.
 *
 * @param chanceModularity the mean that Leiden reaches on the shuffles
 * @param structured whether the graph's own is clearly higher
 */
public record StructureCheck(double chanceModularity, boolean structured) {
  /** The shuffles cover about this many edges together. Those of a large graph vary less. */
  private static final int SHUFFLED_EDGES = 1 << 16;

  private static final int MOST_SHUFFLES = 16;

  /** The excess must pass so many standard deviations of the shuffles. */
  private static final double DEVIATIONS = 3;

  /** And this share of the room between the chance modularity and the nearer of 0 and 1. */
  private static final double MARGIN = 0.08;

  /** Less than this is rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The most heap that a check takes. */
  public static long bytes(long nodeCount, long edgeCount, boolean weighted, int threads) {
    long shuffle = EdgeShuffle.bytes(nodeCount, edgeCount, weighted);
    long shuffled = Graph.bytes(nodeCount, edgeCount, weighted);
    long leiden = shuffled + new Leiden().workingBytes(nodeCount, edgeCount);
    return Math.min(threads, runCount(edgeCount)) * Math.max(shuffle, leiden);
  }

  private static int runCount(long edgeCount) {
    return (int) Math.max(1, Math.min(MOST_SHUFFLES, SHUFFLED_EDGES / Math.max(1, edgeCount)));
  }

  /**
   * Checks a graph that has no node without edges.
   *
   * @param reached the modularity of some partition of it, which may spare a run of Leiden
   */
  public static StructureCheck of(Graph graph, double reached, long seed, Workers workers) {
    if (graph.edgeCount() == 0) {
      return new StructureCheck(0, false);
    }

    int runs = runCount(graph.edgeCount());
    double[] chance =
        modularities(
            runs, random -> EdgeShuffle.of(graph, random, workers.forCurrentTask()), seed, workers);
    double mean = mean(chance);
    double variance = mean(Arrays.stream(chance).map(q -> (q - mean) * (q - mean)).toArray());
    double enough =
        mean
            + DEVIATIONS * Math.sqrt(variance)
            + MARGIN * Math.max(NEGLIGIBLE, Math.min(mean, 1 - mean));
    return new StructureCheck(
        mean,
        reached > enough || mean(modularities(runs, random -> graph, seed, workers)) > enough);
  }

  private static double[] modularities(
      int runs, Function<SplittableRandom, Graph> graphs, long seed, Workers workers) {
    long[] seeds = new SplittableRandom(seed).longs(runs).toArray();
    double[] modularities = new double[runs];
    workers.forEach(
        runs,
        run -> {
          SplittableRandom random = new SplittableRandom(seeds[run]);
          Graph graph = graphs.apply(random);
          modularities[run] =
              Modularity.of(graph, new Leiden().detect(graph, Tuning.DEFAULT, random, workers));
        });
    return modularities;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
