package org.edgeboost.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Finds the resolution of modularity at which a connected graph has the highest {@link Merit}.
 *
 * <p>A run of Leiden for each resolution would be dear. So a survey walks down a ladder of
 * resolutions and only merges the communities of the rung before, on ever smaller graphs. Leiden
 * then polishes the few best rungs on the whole graph.
 */
public final class ScaleSearch {
  private static final double RUNG_RATIO = Math.sqrt(2);
  private static final double LOWEST_GAMMA = 0.06;
  private static final double LEAST_TOP_GAMMA = 4;
  private static final int POLISHED_RUNGS = 3;

  /** The merit that lets the rival stand where a tiny graph gives little evidence against it. */
  private static final double HEAD_START = 2;

  /** A tiny graph cannot pay for any split, so it stays whole only where all fall this short. */
  private static final double LAST_RESORT = 4;

  /** Fewer nodes have too few scales to be worth a search, and a graph may have a million such. */
  private static final int LEAST_NODES = 8;

  /** Runs the tasks 0 to {@code count} - 1, in any order and on any threads. */
  @FunctionalInterface
  public interface Runner {
    /** On the calling thread. */
    Runner IN_TURN = (count, task) -> IntStream.range(0, count).forEach(task);

    /** Returns when all are done. */
    void forEach(int count, IntConsumer task);
  }

  private record Candidate(Partition partition, double gamma, double merit) {}

  private final Merit merit;
  private final Level first;
  private final long seed;
  private final Monitor monitor;

  /**
   * Prepares a search.
   *
   * @param observed a connected graph with an edge, on which partitions are judged
   * @param weights for each of its entries, the weight by which partitions are found
   */
  public ScaleSearch(Graph observed, double[] weights, long seed, Monitor monitor) {
    this.merit = new Merit(observed);
    this.first = Level.of(observed.withWeights(weights));
    this.seed = seed;
    this.monitor = monitor;
  }

  /** The most heap that a search takes, besides its arguments. */
  public static long bytes(long nodeCount, long edgeCount, int threads) {
    // The survey holds two levels and those that it is merging, none larger than the graph.
    long survey =
        (2 + Math.min(threads, 2)) * Graph.bytes(nodeCount, edgeCount, true) + 160 * nodeCount;
    long polish = new Leiden().workingBytes(nodeCount, edgeCount);
    return 16 * edgeCount
        + 64 * nodeCount
        + Math.max(survey, Math.min(threads, POLISHED_RUNGS + 1) * polish);
  }

  /** The partition of the highest merit: the rival, a rung of the ladder, or the graph whole. */
  public Partition best(Partition rival, Runner runner) {
    List<Candidate> rungs = first.nodeCount() < LEAST_NODES ? List.of() : survey(runner);
    Candidate[] candidates = new Candidate[rungs.size() + 1];
    runner.forEach(
        candidates.length,
        i ->
            candidates[i] =
                i < rungs.size()
                    ? polish(rungs.get(i), new SplittableRandom(seed + 1 + i))
                    : new Candidate(rival, Double.NaN, merit.of(rival, monitor) + HEAD_START));
    Partition best = Partition.of(new int[first.nodeCount()]);
    double bestMerit = -LAST_RESORT;
    for (Candidate candidate : candidates) {
      if (candidate.merit > bestMerit) {
        best = candidate.partition;
        bestMerit = candidate.merit;
      }
    }
    return best;
  }

  /** The best few rungs, and the finer among equals. */
  private List<Candidate> survey(Runner runner) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Candidate> best = new ArrayList<>();
    Level level = first;
    Level counts = merit.counts;
    Partition partition = Partition.of(first.singletons());
    double value = Double.NEGATIVE_INFINITY;
    for (double gamma = top(); gamma > LOWEST_GAMMA && level.nodeCount() > 1; gamma /= RUNG_RATIO) {
      int[] community = level.singletons();
      LocalMoving.run(
          level, community, Potts.modularity(gamma, random), Tuning.DEFAULT, random, monitor);
      Partition groups = Partition.of(community);
      if (groups.communityCount() < level.nodeCount()) {
        Level[] both = {level, counts};
        runner.forEach(both.length, i -> both[i] = both[i].merge(groups, monitor));
        level = both[0];
        counts = both[1];
        value = merit.of(counts);
        int[] labels = partition.toArray();
        Arrays.setAll(labels, node -> groups.community(labels[node]));
        partition = Partition.of(labels);
      }
      best.add(new Candidate(partition, gamma, value));
      best.sort(Comparator.comparingDouble(Candidate::merit).reversed());
      best.subList(Math.min(POLISHED_RUNGS, best.size()), best.size()).clear();
    }
    return best;
  }

  /** Past N over the mean degree, even a clique of nodes of the mean degree falls apart. */
  private double top() {
    double meanDegree = 2.0 * first.graph.edgeCount() / first.nodeCount();
    double gamma = LEAST_TOP_GAMMA;
    while (2 * gamma < first.nodeCount() / meanDegree) {
      gamma *= 2;
    }
    return gamma;
  }

  private Candidate polish(Candidate rung, SplittableRandom random) {
    Potts modularity = Potts.modularity(rung.gamma, random);
    Partition polished =
        new Multilevel(modularity, LeidenRefinement.of(modularity), Tuning.DEFAULT, random, monitor)
            .run(first, rung.partition.toArray())
            .connectedParts(first.graph, monitor);
    return new Candidate(polished, rung.gamma, merit.of(polished, monitor));
  }
}
