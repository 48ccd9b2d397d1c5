package org.edgeboost.internal.median;

import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;

/**
 * Merges adjacent groups of nodes whose mean co-community weight reaches a level.
 *
 * <p>No pair is looked at. The summed weight between two groups is the product of their counts of
 * each label, summed over the partitions. One group grows at a time, the largest first, so only its
 * counts are held. It tries only the groups to which one of its edges reaches the level, since the
 * pairs across two groups are seldom closer than every edge between them.
 */
final class AverageLinkage {
  private static final int NONE = -1;

  private final Graph graph;
  private final double[] edgeWeights;
  private final Partition[] ensemble;
  private final Pulse pulse;

  /** For each partition, how many nodes of the growing group bear each label. */
  private final int[][] labelCounts;

  /** The nodes of the growing group, of which the first {@code counted} are in the counts. */
  private final int[] grown;

  private int size;
  private int counted;

  AverageLinkage(Graph graph, double[] edgeWeights, List<Partition> ensemble, Monitor monitor) {
    this.graph = graph;
    this.edgeWeights = edgeWeights;
    this.ensemble = ensemble.toArray(Partition[]::new);
    this.pulse = new Pulse(monitor);
    this.labelCounts = new int[ensemble.size()][];
    Arrays.setAll(labelCounts, i -> new int[ensemble.get(i).communityCount()]);
    this.grown = new int[graph.nodeCount()];
  }

  /** One round of merges. */
  Partition merge(Partition start, double level) {
    Partition groups = start.byFallingSize();
    Groups members = groups.members();
    int[] mergedInto = new int[groups.communityCount()];
    int[] triedBy = new int[groups.communityCount()];
    Arrays.fill(mergedInto, NONE);
    Arrays.fill(triedBy, NONE);
    for (int group = 0; group < mergedInto.length; group++) {
      if (mergedInto[group] != NONE) {
        continue;
      }
      mergedInto[group] = group;
      take(members, group);
      for (int i = 0; i < size; i++) {
        int node = grown[i];
        pulse.beat(graph.degree(node));
        for (int entry = graph.start(node); entry < graph.end(node); entry++) {
          int other = edgeWeights[entry] < level ? group : groups.community(graph.neighbor(entry));
          if (mergedInto[other] == NONE && triedBy[other] != group) {
            triedBy[other] = group;
            if (meanWeightTo(members, other) >= level) {
              mergedInto[other] = group;
              take(members, other);
            }
          }
        }
      }
      clear();
    }
    int[] labels = new int[graph.nodeCount()];
    Arrays.setAll(labels, node -> mergedInto[groups.community(node)]);
    return Partition.of(labels);
  }

  private void take(Groups members, int group) {
    for (int i = members.start(group); i < members.end(group); i++) {
      grown[size++] = members.item(i);
    }
  }

  private double meanWeightTo(Groups members, int group) {
    long together = 0;
    for (int iteration = 0; iteration < ensemble.length; iteration++) {
      Partition partition = ensemble[iteration];
      int[] counts = labelCounts[iteration];
      pulse.beat(size - counted + members.size(group));
      // Counting waits until here, since most groups of the later rounds have nobody to try.
      for (int i = counted; i < size; i++) {
        counts[partition.community(grown[i])]++;
      }
      for (int i = members.start(group); i < members.end(group); i++) {
        together += counts[partition.community(members.item(i))];
      }
    }
    counted = size;
    return together / ((double) ensemble.length * size * members.size(group));
  }

  private void clear() {
    for (int iteration = 0; counted > 0 && iteration < ensemble.length; iteration++) {
      pulse.beat(counted);
      for (int i = 0; i < counted; i++) {
        labelCounts[iteration][ensemble[iteration].community(grown[i])] = 0;
      }
    }
    size = 0;
    counted = 0;
  }
}
