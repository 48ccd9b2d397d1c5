package org.edgeboost.detect;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;

/**
 * The edges between groups of nodes, each as heavy as the edges that it stands for. A group's row
 * is in the order in which its members' rows meet the other groups. Takes no more heap than the
 * graph would with weights.
 */
final class GraphAggregation {
  private final Graph graph;
  private final Partition groups;
  private final int count;
  private final int[] groupOf;
  private final Pulse pulse;

  private GraphAggregation(Graph graph, Partition groups, Monitor monitor) {
    this.graph = graph;
    this.groups = groups;
    this.count = groups.communityCount();
    this.groupOf = groups.toArray();
    this.pulse = new Pulse(monitor);
  }

  /** The weighted graph with a node for each group. */
  static Graph of(Graph graph, Partition groups, Monitor monitor) {
    GraphAggregation edges = new GraphAggregation(graph, groups, monitor);
    return graph.isWeighted() ? edges.summed() : edges.counted();
  }

  /**
   * Reads the graph once, in the order of memory, and drops the edges inside groups, which are most
   * of a first level. What is left of a group stands together, and is counted in place.
   */
  private Graph counted() {
    int[] starts = new int[count + 1];
    for (int node = 0; node < groupOf.length; node++) {
      starts[groupOf[node] + 1] += graph.degree(node);
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    int[] ends = Arrays.copyOf(starts, count);
    int[] neighbors = new int[starts[count]];
    Lookahead ahead = new Lookahead(graph);
    for (int node = 0; node < groupOf.length; node++) {
      if (ahead.isDue(node)) {
        ahead.readNeighbors(node, groupOf);
      }
      ends[groupOf[node]] = appendOtherGroups(node, neighbors, ends[groupOf[node]]);
    }
    int capacity = 0;
    for (int group = 0; group < count; group++) {
      capacity += Math.min(count, ends[group] - starts[group]);
    }
    int[] offsets = new int[count + 1];
    double[] weights = new double[capacity];
    int[] times = new int[count];
    for (int group = 0; group < count; group++) {
      int end = keepDistinct(neighbors, starts[group], ends[group], offsets[group], times);
      for (int entry = offsets[group]; entry < end; entry++) {
        weights[entry] = times[neighbors[entry]];
        times[neighbors[entry]] = 0;
      }
      offsets[group + 1] = end;
    }
    return Graph.ofRows(offsets, neighbors, weights);
  }

  /** Writes each neighbour's group, and moves on past those of others, without a branch. */
  private int appendOtherGroups(int node, int[] into, int from) {
    pulse.beat(graph.degree(node));
    int own = groupOf[node];
    int at = from;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      int theirs = groupOf[graph.neighbor(entry)];
      into[at] = theirs;
      at += -(theirs ^ own) >>> 31;
    }
    return at;
  }

  /** Counts the items of a stretch, moves one of each down to {@code target}, and gives the end. */
  private int keepDistinct(int[] items, int from, int to, int target, int[] times) {
    pulse.beat(to - from);
    int at = target;
    for (int i = from; i < to; i++) {
      int item = items[i];
      items[at] = item;
      at += (times[item]++ - 1) >>> 31;
    }
    return at;
  }

  /** Goes group by group: most edges of a merged level cross, and a copy would save nothing. */
  private Graph summed() {
    Groups members = groups.members();
    int capacity = (int) Math.min(mostCrossingEntries(), (long) count * count);
    int[] offsets = new int[count + 1];
    int[] neighbors = new int[capacity];
    double[] weights = new double[capacity];
    NeighborWeights links = new NeighborWeights(count);
    Lookahead ahead = new Lookahead(graph);
    for (int group = 0; group < count; group++) {
      for (int i = members.start(group); i < members.end(group); i++) {
        if (ahead.isDue(i)) {
          ahead.nodes(members, i).neighbors().read(groupOf);
        }
        links.addNeighbors(graph, members.item(i), groupOf);
        pulse.beat(graph.degree(members.item(i)));
      }
      offsets[group + 1] = links.drain(group, neighbors, weights, offsets[group]);
    }
    return Graph.ofRows(offsets, neighbors, weights);
  }

  /** Counting is a pass over the graph, and is only worth it where it could save much heap. */
  private int mostCrossingEntries() {
    long pairsInside = 0;
    for (int group = 0; group < count; group++) {
      pairsInside += groups.size(group) * (groups.size(group) - 1L) / 2;
    }
    if (pairsInside < graph.edgeCount() / 16) {
      return 2 * graph.edgeCount();
    }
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
