package org.edgeboost.detect;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * A graph whose nodes stand for groups of original nodes. Edges inside a group are not kept: their
 * weight is half of what a node's volume exceeds its strength by.
 */
final class Level {
  final Graph graph;

  /** For each node, the summed strengths of the original nodes in it. */
  final double[] volume;

  /** For each node, the number of original nodes in it. */
  final double[] size;

  /** Twice the weight of all original edges: 2m without weights. */
  final double totalVolume;

  /** False for the first level. */
  final boolean isMerged;

  /** Whether the original edges have no weights, so that all weights and volumes are counts. */
  final boolean isCounted;

  private Level(
      Graph graph,
      double[] volume,
      double[] size,
      double totalVolume,
      boolean isMerged,
      boolean isCounted) {
    this.graph = graph;
    this.volume = volume;
    this.size = size;
    this.totalVolume = totalVolume;
    this.isMerged = isMerged;
    this.isCounted = isCounted;
  }

  /** The first level, where each node stands for itself. */
  static Level of(Graph graph) {
    double[] volume = new double[graph.nodeCount()];
    double[] size = new double[graph.nodeCount()];
    double totalVolume = 0;
    for (int node = 0; node < volume.length; node++) {
      volume[node] = graph.strength(node);
      size[node] = 1;
      totalVolume += volume[node];
    }
    return new Level(graph, volume, size, totalVolume, false, !graph.isWeighted());
  }

  /** The nodes from {@code first} on with some of their edges, priced as in the whole level. */
  Level part(int first, Graph edges) {
    int end = first + edges.nodeCount();
    double[] partVolume = Arrays.copyOfRange(volume, first, end);
    return new Level(
        edges, partVolume, Arrays.copyOfRange(size, first, end), totalVolume, isMerged, isCounted);
  }

  /** The volume of the heaviest node. */
  double mostVolume() {
    double most = 0;
    for (double each : volume) {
      most = each > most ? each : most;
    }
    return most;
  }

  int nodeCount() {
    return volume.length;
  }

  /** A community for each node. */
  int[] singletons() {
    int[] community = new int[nodeCount()];
    Arrays.setAll(community, node -> node);
    return community;
  }

  /** The next level, with one node for each group. */
  Level merge(Partition groups, Monitor monitor) {
    double[] mergedVolume = new double[groups.communityCount()];
    double[] mergedSize = new double[groups.communityCount()];
    for (int node = 0; node < volume.length; node++) {
      mergedVolume[groups.community(node)] += volume[node];
      mergedSize[groups.community(node)] += size[node];
    }
    Graph merged = GraphAggregation.of(graph, groups, monitor);
    return new Level(merged, mergedVolume, mergedSize, totalVolume, true, isCounted);
  }
}
