package org.edgeboost.detect;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;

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

  private Level(Graph graph, double[] volume, double[] size, double totalVolume, boolean isMerged) {
    this.graph = graph;
    this.volume = volume;
    this.size = size;
    this.totalVolume = totalVolume;
    this.isMerged = isMerged;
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
    return new Level(graph, volume, size, totalVolume, false);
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
    int count = groups.communityCount();
    int[] groupOf = groups.toArray();
    Groups members = groups.members();
    Pulse pulse = new Pulse(monitor);
    int capacity = (int) Math.min(crossingEntries(groupOf, pulse), (long) count * count);
    int[] offsets = new int[count + 1];
    int[] neighbors = new int[capacity];
    double[] weights = new double[capacity];
    double[] mergedVolume = new double[count];
    double[] mergedSize = new double[count];
    Tally links = new Tally(count);
    Lookahead ahead = new Lookahead(graph);
    int at = 0;
    for (int group = 0; group < count; group++) {
      for (int i = members.start(group); i < members.end(group); i++) {
        if (ahead.isDue(i)) {
          ahead.nodes(members, i).read(volume).read(size).neighbors().read(groupOf);
        }
        int node = members.item(i);
        mergedVolume[group] += volume[node];
        mergedSize[group] += size[node];
        links.addNeighbors(graph, node, groupOf);
        pulse.beat(graph.degree(node));
      }
      for (int i = 0; i < links.count(); i++) {
        if (links.community(i) != group) {
          neighbors[at] = links.community(i);
          weights[at++] = links.weightTo(links.community(i));
        }
      }
      offsets[group + 1] = at;
      links.clear();
    }
    return new Level(
        Graph.ofRows(offsets, neighbors, weights), mergedVolume, mergedSize, totalVolume, true);
  }

  private int crossingEntries(int[] groupOf, Pulse pulse) {
    int crossing = 0;
    for (int node = 0; node < groupOf.length; node++) {
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        // Each edge counts at its higher end alone, which halves the reads of far memory.
        int difference = groupOf[Math.min(node, graph.neighbor(entry))] ^ groupOf[node];
        crossing += -difference >>> 31;
      }
    }
    return 2 * crossing;
  }
}
