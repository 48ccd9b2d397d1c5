package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Louvain (Blondel, Guillaume, Lambiotte and Lefebvre, 2008): modularity at resolution gamma, by
 * moving nodes and merging communities. Takes time near linear in the edges.
 */
public final class Louvain implements CommunityDetector {
  @Override
  public String name() {
    return "louvain";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return tuning.withGamma(tuning.gamma().orElse(1));
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    PottsObjective modularity = PottsObjective.modularity(tuning.gamma().orElse(1), random);
    return new Multilevel(modularity, Refinement.NONE, tuning.bounds(), random, monitor)
        .run(Level.of(graph));
  }
}
