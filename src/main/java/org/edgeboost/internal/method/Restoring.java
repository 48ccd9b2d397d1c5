package org.edgeboost.internal.method;

import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Detectors;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.median.EvidentCommunities;
import org.edgeboost.internal.median.MedianPartition;

/** Restores the {@link EvidentCommunities}, unless the scale is a plug-in's own. */
record Restoring(CommunityDetector detector) implements Step<Clustering, Clustering> {
  @Override
  public Cost cost(Size size) {
    return new Cost(0, MedianPartition.bytes(size.nodes(), size.edges(), 0, 0));
  }

  @Override
  public Clustering apply(Clustering found, Workers workers) {
    return found.runs().resolution().isPresent() || Detectors.isBuiltIn(detector)
        ? found.with(
            EvidentCommunities.restore(found.problem().graph(), found.communities(), workers))
        : found;
  }
}
