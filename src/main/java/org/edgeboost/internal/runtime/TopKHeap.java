package org.edgeboost.internal.runtime;

/**
 * Keeps the best few of many items, in a stretch of two arrays: by falling value, then by rising
 * item. Until it is sorted, the stretch is a heap with the worst on top.
 */
public final class TopKHeap {
  private final int[] items;
  private final double[] values;
  private int from;
  private int capacity;
  private int size;

  public TopKHeap(int[] items, double[] values) {
    this.items = items;
    this.values = values;
  }

  /** Keeps up to that many items in arrays of its own. */
  public TopKHeap(int capacity) {
    this(new int[capacity], new double[capacity]);
  }

  /** Starts afresh in a stretch of the arrays. */
  public void begin(int from, int capacity) {
    this.from = from;
    this.capacity = capacity;
    size = 0;
  }

  /** Offers an item, and returns whether it is among the best so far. */
  public boolean offer(int item, double value) {
    if (size < capacity) {
      int at = size++;
      for (; at > 0 && beats((at - 1) / 2, item, value); at = (at - 1) / 2) {
        put(at, item((at - 1) / 2), value((at - 1) / 2));
      }
      put(at, item, value);
      return true;
    }
    if (size == 0 || beats(0, item, value)) {
      return false;
    }
    replaceWorst(item, value, size);
    return true;
  }

  /** Puts the best first. No more can be offered. */
  public void sort() {
    for (int last = size - 1; last > 0; last--) {
      int item = item(last);
      double value = value(last);
      put(last, item(0), value(0));
      replaceWorst(item, value, last);
    }
  }

  private void replaceWorst(int item, double value, int heapSize) {
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && beats(child, item(child + 1), value(child + 1))) {
        child++;
      }
      if (beats(child, item, value)) {
        break;
      }
      put(at, item(child), value(child));
      at = child;
    }
    put(at, item, value);
  }

  private boolean beats(int position, int item, double value) {
    return value(position) > value || (value(position) == value && item(position) < item);
  }

  private void put(int position, int item, double value) {
    items[from + position] = item;
    values[from + position] = value;
  }

  public int size() {
    return size;
  }

  public int item(int position) {
    return items[from + position];
  }

  public double value(int position) {
    return values[from + position];
  }
}
