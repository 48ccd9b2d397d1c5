package org.edgeboost.internal.multilevel;

import java.util.Arrays;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.runtime.Branchless;
import org.edgeboost.internal.runtime.Workspace;
import org.edgeboost.internal.runtime.Workspace.Slot;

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
  private final Workspace workspace;

  /** A level is read while the next is written, so levels take turns in two pairs of arrays. */
  private final Slot neighborSlot;

  private final Slot weightSlot;
  private final Pulse pulse;

  private GraphAggregation(
      Graph graph, Partition groups, Workspace workspace, int depth, Monitor monitor) {
    this.graph = graph;
    this.groups = groups;
    this.count = groups.communityCount();
    this.groupOf = groups.toArray();
    this.workspace = workspace;
    this.neighborSlot = depth % 2 == 1 ? Slot.ODD_LEVEL_NEIGHBORS : Slot.EVEN_LEVEL_NEIGHBORS;
    this.weightSlot = depth % 2 == 1 ? Slot.ODD_LEVEL_WEIGHTS : Slot.EVEN_LEVEL_WEIGHTS;
    this.pulse = new Pulse(monitor);
  }

  /** The weighted graph with a node for each group, as the level at a depth. */
  static Graph of(Graph graph, Partition groups, Workspace workspace, int depth, Monitor monitor) {
    GraphAggregation edges = new GraphAggregation(graph, groups, workspace, depth, monitor);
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
    int[] neighbors = workspace.ints(neighborSlot, starts[count]);

    for (int node = 0; node < groupOf.length; node++) {

      ends[groupOf[node]] = appendOtherGroups(node, neighbors, ends[groupOf[node]]);
    }
    int capacity = 0;
    for (int group = 0; group < count; group++) {
      capacity += Math.min(count, ends[group] - starts[group]);
    }
    int[] offsets = new int[count + 1];
    double[] weights = workspace.doubles(weightSlot, capacity);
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
      at += 1 - Branchless.oneIfEqual(theirs, own);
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
      at += Branchless.oneIfEqual(times[item]++, 0);
    }
    return at;
  }

  /** Goes group by group: most edges of a merged level cross, and a copy would save nothing. */
  private Graph summed() {
    Groups members = groups.members();
    int capacity = (int) Math.min(2L * graph.edgeCount(), (long) count * count);
    int[] offsets = new int[count + 1];
    int[] neighbors = workspace.ints(neighborSlot, capacity);
    double[] weights = workspace.doubles(weightSlot, capacity);
    NeighborWeights links = new NeighborWeights(count, workspace);

    for (int group = 0; group < count; group++) {
      for (int i = members.start(group); i < members.end(group); i++) {

        links.addNeighbors(graph, members.item(i), groupOf);
        pulse.beat(graph.degree(members.item(i)));
      }
      int entry = offsets[group];
      for (int i = 0; i < links.count(); i++) {
        if (links.community(i) != group) {
          neighbors[entry] = links.community(i);
          weights[entry++] = links.weightTo(links.community(i));
        }
      }
      offsets[group + 1] = entry;
      links.clear();
    }
    return Graph.ofRows(offsets, neighbors, weights);
  }
}
