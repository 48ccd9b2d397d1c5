package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.internal.multilevel.Optimiser;
import org.edgeboost.internal.multilevel.Search;

/** A detector that moves nodes, and that a run calls as an {@link Optimiser}. */
abstract class MovingDetector implements CommunityDetector, Optimiser {
  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    return optimise(new Search(graph, tuning.bounds(), random, monitor), tuning.gamma());
  }
}
