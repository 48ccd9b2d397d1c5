package org.edgeboost.internal.ensemble;

import java.util.Arrays;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Partition;

/** The cells of one partition's table against some groups: how many of each group bear a label. */
final class Contingency {
  private final int[] offsets;
  private final int[] groups;
  private final int[] counts;

  /** Fills the table whose {@link #offsets} were counted before. */
  Contingency(Partition partition, Groups members, int leastSize, int[] offsets) {
    this.offsets = offsets;
    this.groups = new int[offsets[offsets.length - 1]];
    this.counts = new int[groups.length];
    int[] next = offsets.clone();
    for (int group = 0; group < members.count(); group++) {
      for (int i = firstOf(members, group, leastSize); i < members.end(group); i++) {
        int label = partition.community(members.item(i));
        if (next[label] == offsets[label] || groups[next[label] - 1] != group) {
          groups[next[label]++] = group;
        }
        counts[next[label] - 1]++;
      }
    }
  }

  /** Where each label's cells start, and last their number. Smaller groups get no cells. */
  static int[] offsets(Partition partition, Groups members, int leastSize) {
    int[] offsets = new int[partition.communityCount() + 1];
    int[] lastGroup = new int[partition.communityCount()];
    Arrays.fill(lastGroup, -1);
    for (int group = 0; group < members.count(); group++) {
      for (int i = firstOf(members, group, leastSize); i < members.end(group); i++) {
        int label = partition.community(members.item(i));
        offsets[label + 1] += lastGroup[label] == group ? 0 : 1;
        lastGroup[label] = group;
      }
    }
    for (int label = 0; label < lastGroup.length; label++) {
      offsets[label + 1] += offsets[label];
    }
    return offsets;
  }

  private static int firstOf(Groups members, int group, int leastSize) {
    return members.size(group) < leastSize ? members.end(group) : members.start(group);
  }

  int start(int label) {
    return offsets[label];
  }

  int end(int label) {
    return offsets[label + 1];
  }

  int group(int cell) {
    return groups[cell];
  }

  int count(int cell) {
    return counts[cell];
  }

  /** How many of a group bear a label. */
  int count(int label, int group) {
    int cell = Arrays.binarySearch(groups, start(label), end(label), group);
    return cell < 0 ? 0 : counts[cell];
  }
}
