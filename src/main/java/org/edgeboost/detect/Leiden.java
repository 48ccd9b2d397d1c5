package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.multilevel.LeidenRefinement;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.Multilevel;
import org.edgeboost.internal.multilevel.PottsObjective;

/**
 * Leiden: raises the same modularity as {@link Louvain}, with a refinement that keeps communities
 * connected.
 *
 * <p>Takes time near linear in the edges. The order of visits, the ties and the refinement are
 * random.
 *
 * <p>Traag, Waltman and van Eck, "From Louvain to Leiden: guaranteeing well-connected communities",
 * Scientific Reports 9, 5233, 2019.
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
  public long workingBytes(long nodeCount, long edgeCount) {
    return Multilevel.bytes(nodeCount, edgeCount) + LeidenRefinement.bytes(nodeCount);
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
    Level level = Level.of(graph, monitor);
    // A run that `maxLevels` cut short may have left a community in pieces.
    return pass.run(level, pass.run(level).toArray()).connectedParts(graph, monitor);
  }
}
