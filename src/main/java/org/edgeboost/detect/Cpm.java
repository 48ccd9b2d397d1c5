package org.edgeboost.detect;

import java.util.OptionalDouble;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.PottsObjective;
import org.edgeboost.internal.multilevel.Search;

/**
 * The constant Potts model: the sum over communities of e - gamma n (n - 1) / 2, for inner weight e
 * and n nodes. A community is denser than gamma, which by default is the density of the observed
 * graph.
 *
 * <p>{@link Leiden} optimises it, at the same cost and as randomly.
 *
 * <p>Traag, Van Dooren and Nesterov, "Narrow scope for resolution-limit-free community detection",
 * Physical Review E 84, 016114, 2011.
 */
public final class Cpm extends MovingDetector {
  @Override
  public String name() {
    return "cpm";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return tuning.withGamma(tuning.gamma().orElseGet(() -> density(observed)));
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    return new Leiden().workingBytes(nodeCount, edgeCount);
  }

  @Override
  @Internal
  public Partition optimise(Search search, OptionalDouble gamma) {
    double price = gamma.orElseGet(() -> density(search.graph));
    return Leiden.optimise(PottsObjective.constant(price, search.random), search);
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
