package org.edgeboost.internal.multilevel;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.problem.Decisions;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * A graph whose nodes stand for groups of original nodes. Edges inside a group are not kept: their
 * weight is half of what a node's volume exceeds its strength by.
 */
public final class Level {
  public final Graph graph;

  /** For each node, the summed strengths of the original nodes in it. */
  public final double[] volume;

  /** For each node, the number of original nodes in it. */
  final double[] size;

  /** Twice the weight of all original edges: 2m without weights. */
  public final double totalVolume;

  /** Where the steps on this level get their arrays, which may be longer than they ask. */
  final Workspace workspace;

  /** What keeps this level's nodes apart. */
  final Decisions tokens;

  /** The number of merges that led here. */
  private final int depth;

  private Level(
      Graph graph,
      double[] volume,
      double[] size,
      double totalVolume,
      Workspace workspace,
      Decisions tokens,
      int depth) {
    this.tokens = tokens;
    this.graph = graph;
    this.volume = volume;
    this.size = size;
    this.totalVolume = totalVolume;
    this.workspace = workspace;
    this.depth = depth;
  }

  /** The first level, where each node stands for itself. */
  public static Level of(Graph graph) {
    return of(graph, Workspace.NONE);
  }

  static Level of(Graph graph, Workspace workspace) {
    double[] volume = workspace.doubles(Slot.VOLUMES, graph.nodeCount());
    double[] size = workspace.doubles(Slot.SIZES, graph.nodeCount());
    double totalVolume = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      volume[node] = graph.strength(node);
      size[node] = 1;
      totalVolume += volume[node];
    }
    return new Level(graph, volume, size, totalVolume, workspace, Decisions.NONE, 0);
  }

  public int nodeCount() {
    return graph.nodeCount();
  }

  /** A community for each node. */
  public int[] singletons() {
    int[] community = new int[nodeCount()];
    Arrays.setAll(community, node -> node);
    return community;
  }

  /**
   * The next level, with one node for each group. It may overwrite any merged level but this one.
   */
  public Level merge(Partition groups, Monitor monitor) {
    return merge(groups, tokens.ofGroups(groups), workspace, depth + 1, monitor);
  }

  /** A first level with a node for each unit of some decisions. No later level overwrites it. */
  Level under(Decisions decisions, Monitor monitor) {
    if (!decisions.joins()) {
      return new Level(
          graph, volume, size, totalVolume, workspace, decisions.ofUnits(nodeCount()), 0);
    }
    Partition units = decisions.units(nodeCount());
    return merge(units, decisions.ofUnits(units.communityCount()), Workspace.NONE, 0, monitor);
  }

  private Level merge(
      Partition groups, Decisions held, Workspace arrays, int next, Monitor monitor) {
    double[] mergedVolume = new double[groups.communityCount()];
    double[] mergedSize = new double[groups.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      mergedVolume[groups.community(node)] += volume[node];
      mergedSize[groups.community(node)] += size[node];
    }
    Graph merged = GraphAggregation.of(graph, groups, arrays, next, monitor);
    return new Level(merged, mergedVolume, mergedSize, totalVolume, workspace, held, next);
  }
}
