package org.edgeboost.predict;

/** The common neighbours as a share of all neighbours of either node: c / (du + dv - c). */
final class Jaccard extends WedgePredictor {
  @Override
  public String name() {
    return "jaccard";
  }

  @Override
  double scoreOfSum(double sum, int degreeU, int degreeV) {
    return sum / ((double) degreeU + degreeV - sum);
  }

  @Override
  double endWeight(int degree) {
    return 1.0 / degree;
  }

  /** With probability max(du, dv) / (du + dv - c), which is at least a half. */
  @Override
  boolean accepts(double draw, int higherDegree, int lowerDegree, int common) {
    return draw * (higherDegree + lowerDegree - common) < higherDegree;
  }
}
