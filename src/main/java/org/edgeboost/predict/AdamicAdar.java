package org.edgeboost.predict;

/**
 * The sum of 1 / ln(degree) over the common neighbours (Adamic and Adar, "Friends and neighbors on
 * the Web", Social Networks 25(3), 211, 2003).
 */
final class AdamicAdar extends WedgePredictor {
  @Override
  public String name() {
    return "adamicAdar";
  }

  @Override
  boolean weighsCenters() {
    return true;
  }

  /** The strict logarithm has the same last bit on every machine. A leaf is no wedge's centre. */
  @Override
  double centerWeight(int degree) {
    return degree < 2 ? 0 : 1 / StrictMath.log(degree);
  }
}
