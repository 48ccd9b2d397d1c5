package org.edgeboost.internal.ensemble;

/**
 * A list of pairs of signatures, each at a level: the number of partitions that put them together.
 */
final class ForestEdges {
  final int[] first;
  final int[] second;
  final int[] levels;
  private int size;

  ForestEdges(int capacity) {
    first = new int[capacity];
    second = new int[capacity];
    levels = new int[capacity];
  }

  static long bytes(long capacity) {
    return 3L * Integer.BYTES * capacity;
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == levels.length;
  }

  void add(int a, int b, int level) {
    first[size] = a;
    second[size] = b;
    levels[size++] = level;
  }

  void addAll(ForestEdges other) {
    for (int i = 0; i < other.size; i++) {
      add(other.first[i], other.second[i], other.levels[i]);
    }
  }

  void clear() {
    size = 0;
  }
}
