package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * The constant Potts model (Traag, Van Dooren and Nesterov, 2011), optimised by Leiden. A community
 * is denser than gamma, which by default is the density of the observed graph.
 */
public final class Cpm implements CommunityDetector {
  @Override
  public String name() {
    return "cpm";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return tuning.withGamma(tuning.gamma().orElseGet(() -> density(observed)));
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    PottsObjective potts = PottsObjective.constant(tuning.gamma().orElseGet(() -> density(graph)), random);
    return Leiden.optimise(potts, graph, tuning, random, monitor);
  }

  /**
   * Weight for each pair of nodes. At exactly that price a complete graph gains nothing by holding
   * together and would stay in single nodes, so the price is a hair lower.
   */
  private static double density(Graph graph) {
    double nodes = graph.nodeCount();
    return graph.edgeCount() == 0
        ? 1
        : Level.of(graph).totalVolume / (nodes * (nodes - 1)) * (1 - 1e-6);
  }
}
