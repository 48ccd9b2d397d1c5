package org.edgeboost.internal.runtime;

/**
 * Comparisons by arithmetic. Whether a neighbour is in some community cannot be predicted, and a
 * loop that adds the answer to a counter runs faster than one that branches on it.
 */
public final class Branchless {
  private Branchless() {}

  /** 1 where two numbers of 0 or more are equal, and otherwise 0. */
  public static int oneIfEqual(int a, int b) {
    assert a >= 0 && b >= 0;
    return ((a ^ b) - 1) >>> 31;
  }

  /** 1 where a number is below 0, and otherwise 0. */
  public static int oneIfNegative(int value) {
    return value >>> 31;
  }

  /** 1 for 0.0, which is the only double without a set bit, and otherwise 0. */
  public static int oneIfZero(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (int) (((bits - 1) & ~bits) >>> 63);
  }

  /** The greater of a number and -1. */
  public static int atLeastMinusOne(int value) {
    return value | value >> 31;
  }
}
