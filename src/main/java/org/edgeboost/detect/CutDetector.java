package org.edgeboost.detect;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.Internal;
import org.edgeboost.internal.multilevel.CutOptimizer;
import org.edgeboost.internal.multilevel.CutQuality;
import org.edgeboost.internal.multilevel.Search;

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
