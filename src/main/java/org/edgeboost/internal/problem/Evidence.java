package org.edgeboost.internal.problem;

import java.util.List;
import org.edgeboost.graph.Graph;

/**
 * What a problem's graph is made from, in the caller's numbers and weights. A result is reported
 * against this.
 *
 * @param observed the edges that are used
 * @param layers the links that are clustered beside them
 * @param resultNodes those that the result is about, and that it numbers from 0
 */
public record Evidence(Graph observed, List<Layer> layers, NodeSubset resultNodes, Notes notes) {
  /** Links of one origin, and how much they count where the observed edges count 1. */
  public record Layer(Graph links, double weight) {}

  /** The weight of the last layer that links two nodes, or else of the first. */
  public double layerWeight(int u, int v) {
    int layer = layers.size() - 1;
    while (layer > 0 && !layers.get(layer).links.adjacent(u, v)) {
      layer--;
    }
    return layers.get(layer).weight;
  }

  public Evidence with(Graph edges, List<Layer> links) {
    return new Evidence(edges, links, resultNodes, notes);
  }
}
