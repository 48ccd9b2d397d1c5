package org.edgeboost.consensus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.ensemble.ComponentNames;
import org.edgeboost.internal.ensemble.CrossWeights;
import org.edgeboost.internal.ensemble.ForestSearch;
import org.edgeboost.internal.ensemble.MaxSpanningForest;

/**
 * Step 5: the components of the pairs with w of at least t, and their score S, at each threshold t
 * in 1/T to T/T. The level of a threshold is t x T.
 */
@Internal
public final class ThresholdConsensus {
  /** Scores are summed in whole units, so that the order of the links cannot change a digit. */
  private static final double UNIT = 0x1p-60;

  /** Scores this close are equal but for rounding. */
  private static final double TIE = 1e-12;

  private final Ensemble ensemble;
  private final MaxSpanningForest forest;
  private final double[] scores;
  private final int[] coreCounts;
  private final int[] strayCounts;
  private final int chosenLevel;

  /** The levels whose components differ from those of the level above, from T down. */
  private final int[] distinctLevels;

  private final ComponentNames hierarchy;

  /** Scores every threshold, and takes the given one or else the best. */
  public ThresholdConsensus(PartnerIndex index, OptionalDouble threshold, Workers workers) {
    ensemble = index.ensemble;
    forest = ForestSearch.run(index.lists, workers);
    int top = ensemble.iterations();
    scores = new double[top + 1];
    coreCounts = new int[top + 1];
    strayCounts = new int[top + 1];
    score(CrossWeights.of(ensemble.signatures, forest, workers));
    chosenLevel = threshold.isPresent() ? levelReaching(threshold.getAsDouble(), top) : bestLevel();
    distinctLevels =
        IntStream.iterate(top, level -> level >= 1, level -> level - 1)
            .filter(level -> level == top || componentCount(level) < componentCount(level + 1))
            .toArray();

    hierarchy = new ComponentNames(ensemble.signatures, forest);
  }

  /** The most heap that a threshold consensus takes. */
  public static long bytes(long signatureCount, long edgeCount, int threads) {
    return ForestSearch.bytes(signatureCount, edgeCount, threads);
  }

  /** The lowest level from 1 whose weight, as it is reported, is at least {@code weight}. */
  static int levelReaching(double weight, int iterations) {
    int level = Math.max(1, (int) (weight * iterations) - 1);
    while ((double) level / iterations < weight) {
      level++;
    }
    return level;
  }

  private int componentCount(int level) {
    return coreCounts[level] + strayCounts[level];
  }

  /** Replays the links from the heaviest, and keeps S up to date through each. */
  private void score(long[] crossWeights) {
    int[] sizes = new int[forest.signatureCount()];
    long[] inside = new long[sizes.length];
    long total = 0;
    int strays = 0;
    for (int signature = 0; signature < sizes.length; signature++) {
      sizes[signature] = ensemble.signatures.members().size(signature);
      inside[signature] = sizes[signature] * (sizes[signature] - 1L) / 2 * ensemble.iterations();
      total += term(sizes[signature], inside[signature]);
      strays += sizes[signature] == 1 ? 1 : 0;
    }
    int link = 0;
    for (int level = ensemble.iterations(); level >= 1; level--) {
      for (; link < crossWeights.length && forest.level(link) == level; link++) {
        int child = forest.joined(link);
        int root = forest.parent(child);
        total -= term(sizes[child], inside[child]) + term(sizes[root], inside[root]);
        strays -= (sizes[child] == 1 ? 1 : 0) + (sizes[root] == 1 ? 1 : 0);
        sizes[root] += sizes[child];
        inside[root] += inside[child] + crossWeights[link];
        total += term(sizes[root], inside[root]);
      }
      scores[level] = total * UNIT / Math.max(1, ensemble.nodeCount()) * scale();
      strayCounts[level] = strays;
      coreCounts[level] = sizes.length - link - strays;
    }
  }

  /** A power of two above N, so that a perfect score is summed without rounding. */
  private double scale() {
    return 2.0 * Integer.highestOneBit(Math.max(1, ensemble.nodeCount()));
  }

  /** A component's size times its mean w, over the scale and in units. */
  private long term(int size, long inside) {
    return size == 1
        ? 0
        : Math.round(2.0 * inside / ((size - 1.0) * ensemble.iterations()) / scale() / UNIT);
  }

  private int bestLevel() {
    double best = Arrays.stream(scores).max().orElseThrow();
    int level = 1;
    while (scores[level] < best - TIE) {
      level++;
    }
    return level;
  }

  /** The threshold that was taken, rounded up to a multiple of 1/T. */
  public double threshold() {
    return (double) chosenLevel / ensemble.iterations();
  }

  /** S at that threshold. */
  public double score() {
    return scores[chosenLevel];
  }

  /** The components at that threshold: cores, and strays that are still alone. */
  public Partition components() {
    int[] labels = new int[ensemble.nodeCount()];
    Arrays.setAll(
        labels, node -> forest.rootAt(ensemble.signatures.signatureOf(node), chosenLevel));
    return Partition.of(labels);
  }

  /** Every threshold, rising. */
  public List<ThresholdScore> thresholds() {
    List<ThresholdScore> all = new ArrayList<>();
    for (int level = 1; level < scores.length; level++) {
      double threshold = (double) level / ensemble.iterations();
      all.add(
          new ThresholdScore(
              threshold,
              coreCounts[level],
              strayCounts[level],
              scores[level],
              level == chosenLevel));
    }
    return List.copyOf(all);
  }

  /** A node's component at each distinct level, finest first. Each is named by its lowest node. */
  public int[] hierarchy(int node) {
    int[] components = new int[distinctLevels.length];
    int signature = ensemble.signatures.signatureOf(node);
    Arrays.setAll(components, i -> hierarchy.lowestNode(signature, distinctLevels[i]));
    return components;
  }
}
