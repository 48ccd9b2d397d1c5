package org.edgeboost.internal.sizes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.edgeboost.detect.Louvain;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.chance.EdgeShuffle;
import org.edgeboost.internal.chance.StructureCheck;
import org.edgeboost.internal.information.BestMatches;
import org.edgeboost.internal.information.Overlap;
import org.edgeboost.internal.problem.Partitions;
import org.edgeboost.measure.Modularity;
import org.jspecify.annotations.Nullable;

/**
 * Splits the communities that clearly fall apart by themselves. One resolution for the whole graph
 * cannot see inside a community that is a small part of it (Fortunato and Barthelemy, 2007), nor
 * tell apart the groups of one component among many.
 *
 * <p>Each such community is clustered alone a few times, under {@link Jitter}. The best of those
 * splits must beat a shuffle of the edges, and is taken where most of the others agree with it.
 * Larger communities are left alone: broad groups have real subgroups too.
 */
public final class CloserLook {
  /** How many ways it gives. */
  public static final int RUNS = 8;

  private static final int LEAST_SIZE = 5;

  /** The largest share of the nodes that a community may have, unless it is a whole component. */
  private static final double SMALL = 0.05;

  /** The most of its weight that a split may cut from a larger one, which the survey has judged. */
  private static final double NARROW = 0.2;

  private static final double LEAST_MODULARITY = 0.2;
  private static final double ABOVE_CHANCE = 0.12;

  /** By how much an earlier split may fall short of those two. */
  private static final double LENIENCE = 0.1;

  /** The adjusted Rand index from which two splits agree. */
  private static final double AGREEING = 0.75;

  /** Above so many nodes they must agree better, or the seed would decide where many nodes go. */
  private static final int FEW_NODES = 120;

  private static final double AGREEING_OF_MANY = 0.9;

  /**
   * Most communities are given up after two runs, whose agreement falls short by more than this.
   */
  private static final double HOPELESS = 0.3;

  /** The labels of all nodes: as a majority has them, and then in each run. */
  private final int[][] labels = new int[1 + RUNS][];

  private final long seed;
  private final Workers workers;

  /**
   * Looks at the communities of a graph in which so many nodes have an edge.
   *
   * @param earlier the communities of a warm start
   */
  public CloserLook(
      Graph graph,
      int linkedCount,
      Partition communities,
      @Nullable Partition earlier,
      long seed,
      Workers workers) {
    this.seed = seed;
    this.workers = workers;
    Arrays.setAll(labels, run -> communities.toArray());
    BestMatches components = new BestMatches(communities, Partition.components(graph, workers));
    IntPredicate looked =
        community ->
            communities.size(community) >= LEAST_SIZE
                && (communities.size(community) <= SMALL * linkedCount
                    || components.jaccard(community) == 1);
    List<Subgraph> parts =
        Subgraph.whole(graph, new double[graph.nodeCount()]).parts(communities, looked, workers);
    workers.forEach(
        parts.size(),
        i -> {
          Subgraph part = parts.get(i);
          if (!look(part, part.nodeCount() <= SMALL * linkedCount ? 1 : NARROW)
              && earlier != null) {
            leaveOpen(part, earlier);
          }
        });
  }

  /** The most heap that it takes. Threads share out the graph. */
  public static long bytes(long nodeCount, long edgeCount) {
    long labelsAndRuns = (3 * RUNS + 4) * Partition.bytes(nodeCount, nodeCount / 2);
    return labelsAndRuns
        + Graph.bytes(nodeCount, edgeCount, true)
        + StructureCheck.bytes(nodeCount, edgeCount, true, 1);
  }

  public Partition communities() {
    return Partition.of(labels[0]);
  }

  /**
   * The communities by each run. One that disagrees with the best split leaves its community whole.
   */
  public Partitions ways() {
    return new Partitions(Arrays.stream(labels).skip(1).map(Partition::of).toList());
  }

  /** Whether the community is split. */
  private boolean look(Subgraph community, double mostCut) {
    Graph graph = community.graph();
    SplittableRandom random = new SplittableRandom(seed);
    double enough = graph.nodeCount() <= FEW_NODES ? AGREEING : AGREEING_OF_MANY;
    List<Partition> runs = new ArrayList<>();
    Partition best = null;
    double most = 0;
    for (int run = 0; run < RUNS; run++) {
      // Draws that mirror each other would agree too little.
      Partition split = split(Jitter.of(graph, seed, 2 * run), random);
      runs.add(split);
      double modularity = Modularity.of(graph, split);
      if (best == null || modularity > most) {
        best = split;
        most = modularity;
      }
      // One run can be unlucky. Two settle most communities, which spares the others.
      if (most < LEAST_MODULARITY / (run == 0 ? 2 : 1)
          || (run == 1
              && (agreement(runs.get(0), split) < enough - HOPELESS
                  || most < chance(graph, random) + ABOVE_CHANCE))) {
        return false;
      }
    }
    Partition chosen = Objects.requireNonNull(best);
    if (1 - Modularity.of(graph, chosen, 0) > mostCut) {
      return false;
    }
    int[] agreeing =
        IntStream.range(0, RUNS)
            .filter(run -> agreement(runs.get(run), chosen) >= enough)
            .toArray();
    // A minority shows in the weights too, unless it may be the best run and one more by luck.
    for (int run : agreeing.length > 2 ? agreeing : new int[0]) {
      community.split(runs.get(run), labels[1 + run]);
    }
    if (2 * agreeing.length > RUNS) {
      community.split(chosen, labels[0]);
    }
    return 2 * agreeing.length > RUNS;
  }

  /**
   * A split near the limits would come one night and go the next. Where an earlier one nearly
   * passes, half of the runs follow it, and so a warm start has no reason to undo it.
   */
  private void leaveOpen(Subgraph community, Partition earlier) {
    Graph graph = community.graph();
    Partition before =
        Partition.of(
            IntStream.range(0, graph.nodeCount())
                .map(node -> earlier.community(community.original(node)))
                .toArray());
    double lenient = Modularity.of(graph, before) + LENIENCE;
    if (lenient >= LEAST_MODULARITY
        && lenient >= chance(graph, new SplittableRandom(seed)) + ABOVE_CHANCE) {
      for (int run = 0; run < RUNS / 2; run++) {
        community.split(before, labels[1 + run]);
      }
    }
  }

  private Partition split(Graph graph, SplittableRandom random) {
    return new Louvain()
        .detect(graph, Tuning.DEFAULT, random, workers)
        .connectedParts(graph, workers);
  }

  /** The modularity of shuffles, of which a small graph needs several. */
  private double chance(Graph graph, SplittableRandom random) {
    int shuffles = graph.edgeCount() < 100 ? 3 : 1;
    double sum = 0;
    for (int i = 0; i < shuffles; i++) {
      Graph shuffled = EdgeShuffle.of(graph, random, workers.forCurrentTask());
      sum += Modularity.of(shuffled, split(shuffled, random));
    }
    return sum / shuffles;
  }

  private static double agreement(Partition first, Partition second) {
    return Overlap.of(first, second).adjustedRand(first, second);
  }
}
