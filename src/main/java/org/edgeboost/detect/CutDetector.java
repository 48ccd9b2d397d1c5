package org.edgeboost.detect;

import org.edgeboost.internal.multilevel.CutOptimizer;
import org.edgeboost.internal.multilevel.CutQuality;
import org.edgeboost.graph.Graph;
import org.edgeboost.internal.Internal;
import java.util.OptionalDouble;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.multilevel.Search;
import java.util.Set;
import java.util.EnumSet;

/** A detector that optimises a {@link CutQuality}, and so has no resolution. */
abstract class CutDetector extends MovingDetector {
  abstract CutQuality qualityOn(Graph graph);

  @Override
  public Set<Tuning.Key> tuningKeys() {
    return EnumSet.complementOf(EnumSet.of(Tuning.Key.GAMMA));
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    return CutOptimizer.workingBytes(nodeCount, edgeCount);
  }

  @Override
  @Internal
  public Partition optimise(Search search, OptionalDouble gamma) {
    return CutOptimizer.optimise(qualityOn(search.graph), search);
  }
}
