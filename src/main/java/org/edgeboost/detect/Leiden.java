package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Leiden (Traag, Waltman and van Eck, 2019): modularity at resolution gamma, with a refinement that
 * keeps communities connected. Takes time near linear in the edges.
 */
public final class Leiden implements CommunityDetector {
  @Override
  public String name() {
    return "leiden";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return tuning.withGamma(tuning.gamma().orElse(1));
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    PottsObjective modularity = PottsObjective.modularity(tuning.gamma().orElse(1), random);
    return optimise(modularity, graph, tuning, random, monitor);
  }

  /** Two passes, the second from the result of the first: further ones gain little. */
  static Partition optimise(
      PottsObjective potts, Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    Multilevel pass =
        new Multilevel(potts, LeidenRefinement.of(potts), tuning.bounds(), random, monitor);
    Level level = Level.of(graph);
    // A run that `maxLevels` cut short may have left a community in pieces.
    return pass.run(level, pass.run(level).toArray()).connectedParts(graph, monitor);
  }
}
