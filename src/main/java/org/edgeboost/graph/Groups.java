package org.edgeboost.graph;

import java.util.Arrays;
import org.edgeboost.internal.Internal;

/** The items 0 to n - 1, sorted into numbered groups by one stable counting sort. */
@Internal
public final class Groups {
  private final int[] offsets;
  private final int[] items;

  private Groups(int[] offsets, int[] items) {
    this.offsets = offsets;
    this.items = items;
  }

  /** Sorts each item into {@code groupOf[item]}, which is below {@code groupCount}. */
  public static Groups of(int[] groupOf, int groupCount) {
    int[] offsets = new int[groupCount + 1];
    for (int group : groupOf) {
      offsets[group]++;
    }
    for (int group = 0; group < groupCount; group++) {
      offsets[group + 1] += offsets[group];
    }
    int[] items = new int[groupOf.length];
    for (int item = groupOf.length - 1; item >= 0; item--) {
      items[--offsets[groupOf[item]]] = item;
    }
    return new Groups(offsets, items);
  }

  /** The number of groups, empty ones included. */
  public int count() {
    return offsets.length - 1;
  }

  /** The position of a group's first item. */
  public int start(int group) {
    return offsets[group];
  }

  /** One past the position of a group's last item. */
  public int end(int group) {
    return offsets[group + 1];
  }

  /** The number of items in a group. */
  public int size(int group) {
    return end(group) - start(group);
  }

  /** The item at a position. Those of one group are ascending. */
  public int item(int position) {
    return items[position];
  }

  /** The position of a group's first item that is not below {@code item}, or the group's end. */
  public int seek(int group, int item) {
    int position = Arrays.binarySearch(items, start(group), end(group), item);
    return position < 0 ? ~position : position;
  }
}
