package org.edgeboost.graph;

/** An immutable list of pairs of numbers, each with a value. Whoever returns one says what of. */
public final class ScoredPairs {
  /** The heap that one pair holds. */
  public static final int BYTES_EACH = 16;

  private final int[] first;
  private final int[] second;
  private final double[] values;

  /** Wraps three arrays of one length, without copying them. */
  public ScoredPairs(int[] first, int[] second, double[] values) {
    this.first = first;
    this.second = second;
    this.values = values;
  }

  /** The number of pairs. */
  public int size() {
    return values.length;
  }

  /** The first of a pair: a node. */
  public int first(int index) {
    return first[index];
  }

  /** The second of a pair: a node or a community. */
  public int second(int index) {
    return second[index];
  }

  /** The weight or score of a pair. */
  public double value(int index) {
    return values[index];
  }
}
