package org.edgeboost.detect;

import java.util.EnumSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * An algorithm that partitions one graph. Further ones are found through {@link
 * java.util.ServiceLoader}, and need only {@link #name} and {@link #detect}.
 *
 * <p>One instance serves many threads at once, so it keeps no state between calls.
 */
public interface CommunityDetector {
  /** The value of the {@code detector} key that selects this one, in any letter case. */
  String name();

  /**
   * Partitions an imputed graph. Its weights, where it has any, are scaled to a median of 1. Its
   * nodes may be numbered otherwise than those of the observed graph.
   *
   * @param random the only source of chance, so that a seed gives one result
   * @param monitor whose {@link Monitor#checkCancelled} should be called several times a second
   */
  Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor);

  /** The parts of a {@link Tuning} that this detector reads. Setting another is an error. */
  default Set<Tuning.Key> tuningKeys() {
    return EnumSet.allOf(Tuning.Key.class);
  }

  /**
   * Looks at the observed graph once, before any work, and returns the tuning for all iterations.
   *
   * @throws IllegalArgumentException where this detector cannot serve the graph, with the reason
   */
  default Tuning prepare(Graph observed, Tuning tuning) {
    return tuning;
  }

  /** The heap that one call of {@link #detect} needs at most, besides the graph. */
  default long workingBytes(long nodeCount, long edgeCount) {
    // Room for a dozen numbers of 8 bytes for each node, and five for each edge.
    return Long.BYTES * (12 * nodeCount + 5 * edgeCount);
  }
}
