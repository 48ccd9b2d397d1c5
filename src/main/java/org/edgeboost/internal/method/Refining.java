package org.edgeboost.internal.method;

import org.edgeboost.Settings;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.problem.Problem;
import org.edgeboost.internal.sizes.CloserLook;
import org.edgeboost.internal.sizes.Recutting;

/**
 * Finds what no one scale gives in all parts of a graph: the {@link EvidentCommunities}, and those
 * that a {@link CloserLook} shows. A scale that a plug-in set is not ours to overrule.
 */
record Refining(Settings settings) implements Step<Clustering, Clustering> {
  @Override
  public Cost cost(Size size) {
    long recutting =
        Recutting.bytes(size.nodes(), size.iterations() + CloserLook.RUNS, size.threads());
    return new Cost(0, Math.max(recutting, CloserLook.bytes(size.nodes(), size.edges())));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    if (found.runs().resolution().isEmpty() && !Detectors.isBuiltIn(settings.detector())) {
      return found;
    }
    workers.progress("closer look", 0);
    Problem problem = found.problem();
    Partition evident = EvidentCommunities.restore(problem.graph(), found.communities(), workers);
    CloserLook look =
        new CloserLook(
            problem.graph(), problem.linked().nodeCount(), evident, settings.randomSeed(), workers);
    return found.recut(look.communities(), look.ways(), workers);
  }
}
