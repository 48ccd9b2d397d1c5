package org.edgeboost.detect;

import java.util.OptionalDouble;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.LeidenRefinement;
import org.edgeboost.internal.multilevel.Level;
import org.edgeboost.internal.multilevel.Multilevel;
import org.edgeboost.internal.multilevel.PottsObjective;
import org.edgeboost.internal.multilevel.Search;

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
public final class Leiden extends MovingDetector {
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
  @Internal
  public Partition optimise(Search search, OptionalDouble gamma) {
    return optimise(PottsObjective.modularity(gamma.orElse(1), search.random), search);
  }

  /** Two passes, the second from the result of the first: further ones gain little. */
  static Partition optimise(PottsObjective potts, Search search) {
    Multilevel pass = new Multilevel(potts, LeidenRefinement.of(potts), search);
    Level level = search.firstLevel();
    // A run that `maxLevels` cut short may have left a community in pieces.
    return pass.run(level, pass.run(level).toArray()).connectedParts(level.graph, search.monitor);
  }
}
