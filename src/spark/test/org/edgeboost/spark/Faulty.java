package org.edgeboost.spark;

import java.util.random.RandomGenerator;
import org.edgeboost.detect.CommunityDetector;
import org.edgeboost.detect.Tuning;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/** A plug-in that fails in the middle of a run, on an executor. */
public final class Faulty implements CommunityDetector {
  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    throw new ArithmeticException("no communities today");
  }
}
