package org.edgeboost.internal.survey;

import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Partitions;

/**
 * Tells from its members alone at which resolution of a survey a level was found: that whose runs
 * best predict, by the Brier score, which nearby nodes it keeps together. It remembers the runs on
 * a sample of pairs only.
 */
public final class ScaleRecovery {
  private static final int MOST_PAIRS = 1 << 15;

  private final int[] firsts;
  private final int[] seconds;

  /** By resolution, the share of the runs that put each pair together. */
  private final Map<Double, float[]> weights = new TreeMap<>();

  /**
   * Takes a graph that has no node without edges. A pair is an edge, or passes a node that does not
   * count.
   */
  public ScaleRecovery(Graph graph, NodeSubset counted) {
    int[] starts = IntStream.range(0, graph.nodeCount()).filter(counted::contains).toArray();
    firsts = new int[starts.length == 0 ? 0 : pairCount(graph.edgeCount())];
    seconds = new int[firsts.length];
    SplittableRandom random = new SplittableRandom(0);
    for (int pair = 0; pair < firsts.length; pair++) {
      firsts[pair] = starts[(int) ((long) pair * starts.length / firsts.length)];
      int near = neighbor(graph, firsts[pair], random);
      seconds[pair] = counted.contains(near) ? near : neighbor(graph, near, random);
    }
  }

  private static int pairCount(long edgeCount) {
    return (int) Math.min(MOST_PAIRS, 4 * edgeCount);
  }

  private static int neighbor(Graph graph, int node, SplittableRandom random) {
    return graph.neighbor(graph.start(node) + random.nextInt(graph.degree(node)));
  }

  /** The most heap that it holds. */
  public static long bytes(long edgeCount) {
    return (4L + LevelSurvey.MOST_STEPS) * Integer.BYTES * pairCount(edgeCount);
  }

  /** Takes note of the runs at a resolution, and returns them. */
  public Partitions noted(double resolution, Partitions runs) {
    float[] shares = new float[firsts.length];
    for (int pair = 0; pair < shares.length; pair++) {
      shares[pair] = (float) runs.together(firsts[pair], seconds[pair]) / runs.size();
    }
    weights.put(resolution, shares);
    return runs;
  }

  /**
   * The best resolution for a level, which is 1 where no runs were noted. Nodes that are alone say
   * nothing, and nor do the pairs that the level beside it has decided already.
   */
  public double resolutionOf(Partition level, Partition beside, boolean finer) {
    IntPredicate placed = node -> level.size(level.community(node)) > 1;
    int[] open =
        IntStream.range(0, firsts.length)
            .filter(pair -> placed.test(firsts[pair]) && placed.test(seconds[pair]))
            .filter(pair -> joins(beside, pair) == finer)
            .toArray();
    return weights.entrySet().stream()
        .min(Comparator.comparingDouble(rung -> error(level, open, rung.getValue())))
        .map(Map.Entry::getKey)
        .orElse(1.0);
  }

  /**
   * The pairs that are parted count as much as those that are joined. A fine level parts few that
   * the next does not, and would otherwise be taken for that one.
   */
  private double error(Partition level, int[] pairs, float[] shares) {
    double[] sums = new double[2];
    int[] counts = new int[2];
    for (int pair : pairs) {
      int joined = joins(level, pair) ? 1 : 0;
      sums[joined] += (shares[pair] - joined) * (shares[pair] - joined);
      counts[joined]++;
    }
    return sums[0] / Math.max(1, counts[0]) + sums[1] / Math.max(1, counts[1]);
  }

  private boolean joins(Partition partition, int pair) {
    return partition.community(firsts[pair]) == partition.community(seconds[pair]);
  }
}
