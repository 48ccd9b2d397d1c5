package org.edgeboost.predict;

/** The number of common neighbours. */
final class CommonNeighbors extends WedgePredictor {
  @Override
  public String name() {
    return "commonNeighbors";
  }
}
