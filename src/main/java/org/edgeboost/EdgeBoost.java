package org.edgeboost;

import java.util.List;
import java.util.stream.IntStream;
import org.edgeboost.consensus.TopPairs;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.features.FeatureProperty;
import org.edgeboost.internal.iteration.IterationRunner;
import org.edgeboost.internal.iteration.ThreadedRunner;
import org.edgeboost.internal.median.WarmStart;
import org.edgeboost.internal.method.LinkRun;
import org.edgeboost.internal.method.Run;
import org.edgeboost.internal.method.RunEstimate;
import org.edgeboost.internal.problem.Constraints;
import org.edgeboost.internal.problem.Earlier;
import org.edgeboost.internal.problem.NodeSubset;
import org.edgeboost.internal.problem.Problem;

/**
 * Link-prediction enhanced consensus clustering (Burgess, Adar and Cafarella, 2016): guess the
 * missing edges many times over, cluster each guess, and keep what the clusterings agree on.
 */
public final class EdgeBoost {
  private EdgeBoost() {}

  /** Finds the communities of a graph from {@link org.edgeboost.graph.GraphBuilder}. */
  public static Result run(Graph graph, Settings settings) {
    return run(graph, settings, Monitor.NONE);
  }

  /** As above, under a monitor, which the result goes on using for what it computes on demand. */
  public static Result run(Graph graph, Settings settings, Monitor monitor) {
    return run(graph, NodeFeatures.none(graph.nodeCount()), settings, monitor);
  }

  /** As above, and also links the nodes whose features are similar. */
  public static Result run(Graph graph, NodeFeatures features, Settings settings, Monitor monitor) {
    return run(graph, features, Knowledge.builder(graph.nodeCount()).build(), settings, monitor);
  }

  /** As above, and also uses what is known. */
  public static Result run(
      Graph graph, NodeFeatures features, Knowledge knowledge, Settings settings, Monitor monitor) {
    Problem problem = Problem.of(graph, Constraints.none(graph.nodeCount()));
    return run(problem, features, knowledge, settings, monitor, ThreadedRunner.FACTORY);
  }

  /**
   * A warm start: keeps earlier communities, but where the ensemble clearly speaks against them.
   *
   * @param earlierCommunities any label for each node, and a negative one for a node that has none
   */
  public static Result rerun(
      Graph graph, int[] earlierCommunities, Settings settings, Monitor monitor) {
    return rerun(
        graph, NodeFeatures.none(graph.nodeCount()), earlierCommunities, settings, monitor);
  }

  /** A warm start with features. */
  public static Result rerun(
      Graph graph,
      NodeFeatures features,
      int[] earlierCommunities,
      Settings settings,
      Monitor monitor) {
    Knowledge none = Knowledge.builder(graph.nodeCount()).build();
    return rerun(graph, features, none, earlierCommunities, settings, monitor);
  }

  /** A warm start that gives way to what is known. */
  public static Result rerun(
      Graph graph,
      NodeFeatures features,
      Knowledge knowledge,
      int[] earlierCommunities,
      Settings settings,
      Monitor monitor) {
    requireCount(graph, earlierCommunities.length, "earlier communities");
    return rerun(graph, features, knowledge, Earlier.of(earlierCommunities), settings, monitor);
  }

  /**
   * A warm start that also keeps the earlier {@link Result#levels}.
   *
   * @param earlierLevels the labels of each level, finest first
   * @param chosenLevel the position of the one that was the result
   */
  public static Result rerun(
      Graph graph,
      NodeFeatures features,
      Knowledge knowledge,
      List<int[]> earlierLevels,
      int chosenLevel,
      Settings settings,
      Monitor monitor) {
    if (chosenLevel < 0 || chosenLevel >= earlierLevels.size()) {
      throw new IllegalArgumentException(
          "The chosen level is %d, but there are %d earlier levels, counted from 0."
              .formatted(chosenLevel, earlierLevels.size()));
    }
    earlierLevels.forEach(level -> requireCount(graph, level.length, "earlier communities"));
    List<Partition> levels = earlierLevels.stream().map(Earlier::partition).toList();
    Earlier earlier =
        new Earlier(
            levels.get(chosenLevel),
            IntStream.range(0, chosenLevel).mapToObj(i -> levels.get(chosenLevel - 1 - i)).toList(),
            levels.subList(chosenLevel + 1, levels.size()));
    return rerun(graph, features, knowledge, earlier, settings, monitor);
  }

  private static Result rerun(
      Graph graph,
      NodeFeatures features,
      Knowledge knowledge,
      Earlier earlier,
      Settings settings,
      Monitor monitor) {
    Problem problem = Problem.of(graph, Constraints.of(NodeSubset.all(graph.nodeCount()), earlier));
    return run(problem, features, knowledge, settings, monitor, ThreadedRunner.FACTORY);
  }

  /** Any of those, with the iterations carried out by a runner of the caller's choice. */
  @Internal
  public static Result run(
      Problem problem,
      NodeFeatures features,
      Knowledge knowledge,
      Settings settings,
      Monitor monitor,
      IterationRunner.Factory runners) {
    requireCount(problem.graph(), features.nodeCount(), "features");
    requireCount(problem.graph(), knowledge.facts().nodeCount(), "known facts");
    return new Result(
        new Run(problem, features.properties(), knowledge.facts(), settings, runners, monitor));
  }

  /** Finds the likeliest missing links. It clusters nothing, and so is faster than a run. */
  public static Links links(Graph graph, LinkSettings asked) {
    int count = graph.nodeCount();
    Knowledge none = Knowledge.builder(count).build();
    return links(graph, NodeFeatures.none(count), none, asked, Settings.defaults(), Monitor.NONE);
  }

  /**
   * As above, with features and under a monitor.
   *
   * @param knowledge of which only the types count, where they have weights
   * @param settings of which only those of the graph, the features, the seed and the threads count
   */
  public static Links links(
      Graph graph,
      NodeFeatures features,
      Knowledge knowledge,
      LinkSettings asked,
      Settings settings,
      Monitor monitor) {
    requireCount(graph, features.nodeCount(), "features");
    requireCount(graph, knowledge.facts().nodeCount(), "known facts");
    Workers workers = new Workers(settings.concurrency(), monitor);
    return new Links(
        new LinkRun(
            graph,
            features.properties(),
            knowledge.facts(),
            edges -> asked.ends(edges, workers),
            settings,
            workers),
        asked);
  }

  private static void requireCount(Graph graph, int count, String what) {
    if (count != graph.nodeCount()) {
      throw new IllegalArgumentException(
          "The graph has %d nodes, but there are %s for %d."
              .formatted(graph.nodeCount(), what, count));
    }
  }

  private static RunEstimate costs(
      long nodes, long edges, boolean weighted, List<FeatureProperty> features, Settings settings) {
    return new RunEstimate(
        nodes, edges, weighted, features, settings, false, ThreadedRunner.FACTORY);
  }

  /** The heap that a run takes at its peak, besides the graph. */
  public static MemoryRange estimate(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return costs(nodeCount, edgeCount, weighted, List.of(), settings).peak();
  }

  /** The same for a run with features, of whose values it looks at a few. */
  public static MemoryRange estimate(
      NodeFeatures features, long edgeCount, boolean weighted, Settings settings) {
    return costs(features.nodeCount(), edgeCount, weighted, features.properties(), settings).peak();
  }

  /** The further heap that {@link #rerun} takes. */
  public static MemoryRange estimateRerun(long nodeCount) {
    return new MemoryRange(0, WarmStart.bytes(nodeCount));
  }

  /** The further heap that {@link Result#levels} takes, also where it keeps earlier ones. */
  public static MemoryRange estimateLevels(
      long nodeCount, long edgeCount, boolean weighted, Settings settings) {
    return new RunEstimate(
            nodeCount, edgeCount, weighted, List.of(), settings, true, ThreadedRunner.FACTORY)
        .levels();
  }

  /**
   * The heap that {@link #links} takes at its peak, besides the graph, with all nodes as sources.
   */
  public static MemoryRange estimateLinks(
      NodeFeatures features,
      long edgeCount,
      boolean weighted,
      LinkSettings asked,
      Settings settings) {
    int nodes = features.nodeCount();
    return LinkRun.estimate(
        nodes, nodes, edgeCount, weighted, features.properties(), asked.limits(), settings);
  }

  /** The further heap that {@link Result#topPairs} takes. */
  public static MemoryRange estimateTopPairs(long nodeCount, int topK) {
    long k = Math.max(0, Math.min(topK, nodeCount - 1));
    // Past the limit on pairs a run is refused, and the product could overflow.
    long usable = Math.min(k, 1000L * Graph.MAX_SIZE / Math.max(1, nodeCount));
    return new MemoryRange(4 * usable * nodeCount, TopPairs.bytes(nodeCount, usable, 4));
  }
}
