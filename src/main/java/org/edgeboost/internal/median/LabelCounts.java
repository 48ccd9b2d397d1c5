package org.edgeboost.internal.median;

import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.problem.Partitions;

/**
 * One set of nodes at a time, with how many of them bear each label of each partition. The summed
 * co-community weight between two sets is the product of such counts, so no pair is looked at.
 */
final class LabelCounts {
  private final Partitions ensemble;
  private final Pulse pulse;
  private final int[][] counts;

  /** The set, of which the first {@code counted} nodes are in the counts. */
  private final int[] nodes;

  private int size;
  private int counted;

  LabelCounts(Partitions ensemble, Monitor monitor) {
    this.ensemble = ensemble;
    this.pulse = new Pulse(monitor);
    this.counts = new int[ensemble.size()][];
    Arrays.setAll(counts, i -> new int[ensemble.get(i).communityCount()]);
    this.nodes = new int[ensemble.get(0).nodeCount()];
  }

  int size() {
    return size;
  }

  /** The nodes come in the order in which they were added. */
  int node(int position) {
    return nodes[position];
  }

  void add(Groups members, int group) {
    for (int i = members.start(group); i < members.end(group); i++) {
      nodes[size++] = members.item(i);
    }
  }

  /** The mean co-community weight between the set and a group outside it. */
  double meanWeightTo(Groups members, int group) {
    long together = 0;
    for (int iteration = 0; iteration < ensemble.size(); iteration++) {
      Partition partition = ensemble.get(iteration);
      int[] byLabel = counts[iteration];
      pulse.beat(size - counted + members.size(group));
      // Counting waits until here, since many sets are never compared with anything.
      for (int i = counted; i < size; i++) {
        byLabel[partition.community(nodes[i])]++;
      }
      for (int i = members.start(group); i < members.end(group); i++) {
        together += byLabel[partition.community(members.item(i))];
      }
    }
    counted = size;
    return together / ((double) ensemble.size() * size * members.size(group));
  }

  void clear() {
    for (int iteration = 0; counted > 0 && iteration < ensemble.size(); iteration++) {
      pulse.beat(counted);
      for (int i = 0; i < counted; i++) {
        counts[iteration][ensemble.get(iteration).community(nodes[i])] = 0;
      }
    }
    size = 0;
    counted = 0;
  }
}
