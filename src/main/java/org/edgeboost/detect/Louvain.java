package org.edgeboost.detect;

import java.util.OptionalDouble;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.Multilevel;
import org.edgeboost.internal.multilevel.PottsObjective;
import org.edgeboost.internal.multilevel.Refinement;
import org.edgeboost.internal.multilevel.Search;

/**
 * Louvain: moves nodes and merges communities, to raise the modularity at resolution gamma. That is
 * the sum over communities of e / m - gamma (d / 2m)^2, for inner weight e and summed degree d.
 *
 * <p>Takes time near linear in the edges. The order of visits and the ties are random.
 *
 * <p>Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks",
 * Journal of Statistical Mechanics, P10008, 2008.
 */
public final class Louvain extends MovingDetector {
  @Override
  public String name() {
    return "louvain";
  }

  @Override
  public Tuning prepare(Graph observed, Tuning tuning) {
    return tuning.withGamma(tuning.gamma().orElse(1));
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    return Multilevel.bytes(nodeCount, edgeCount);
  }

  @Override
  @Internal
  public Partition optimise(Search search, OptionalDouble gamma) {
    PottsObjective modularity = PottsObjective.modularity(gamma.orElse(1), search.random);
    return new Multilevel(modularity, Refinement.NONE, search).run(search.firstLevel());
  }
}
