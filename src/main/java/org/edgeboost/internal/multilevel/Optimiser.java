package org.edgeboost.internal.multilevel;

import java.util.OptionalDouble;
import org.edgeboost.graph.Partition;

/** A detector of ours, which is told more than the public interface has a place for. */
public interface Optimiser {
  /** Partitions the first level of a search, at a resolution or at its own default. */
  Partition optimise(Search search, OptionalDouble gamma);
}
