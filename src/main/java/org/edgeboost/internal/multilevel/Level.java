package org.edgeboost.internal.multilevel;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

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

  private Level(Graph graph, double[] volume, double[] size, double totalVolume) {
    this.graph = graph;
    this.volume = volume;
    this.size = size;
    this.totalVolume = totalVolume;
  }

  /** The first level, where each node stands for itself. */
  public static Level of(Graph graph) {
    double[] volume = new double[graph.nodeCount()];
    double[] size = new double[graph.nodeCount()];
    double totalVolume = 0;
    for (int node = 0; node < graph.nodeCount(); node++) {
      volume[node] = graph.strength(node);
      size[node] = 1;
      totalVolume += volume[node];
    }
    return new Level(graph, volume, size, totalVolume);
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

  /** The next level, with one node for each group. */
  public Level merge(Partition groups, Monitor monitor) {
    double[] mergedVolume = new double[groups.communityCount()];
    double[] mergedSize = new double[groups.communityCount()];
    for (int node = 0; node < graph.nodeCount(); node++) {
      mergedVolume[groups.community(node)] += volume[node];
      mergedSize[groups.community(node)] += size[node];
    }
    Graph merged = GraphAggregation.of(graph, groups, monitor);
    return new Level(merged, mergedVolume, mergedSize, totalVolume);
  }
}
