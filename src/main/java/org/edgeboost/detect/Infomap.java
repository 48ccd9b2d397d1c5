package org.edgeboost.detect;

import java.util.EnumSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;

/**
 * Infomap (Rosvall and Bergstrom, 2008): the two-level map equation for undirected flow, which is
 * the length of a code for a random walk. Takes time near linear in the edges.
 */
public final class Infomap implements CommunityDetector {
  /**
   * The negated code length in nats, without the entropy of the nodes, which no partition changes.
   * A walker is in a community for its share of the volume, and exits for its share of the cut.
   */
  static final CutQuality MAP_EQUATION =
      new CutQuality() {
        @Override
        public double ofCommunity(double size, double volume, double cut) {
          return 2 * plogp(cut) - plogp(cut + volume);
        }

        @Override
        public double ofTotals(double cut, double pairs) {
          return -plogp(cut);
        }
      };

  @Override
  public String name() {
    return "infomap";
  }

  @Override
  public Set<Tuning.Key> tuningKeys() {
    return EnumSet.complementOf(EnumSet.of(Tuning.Key.GAMMA));
  }

  @Override
  public long workingBytes(long nodeCount, long edgeCount) {
    return CutOptimizer.workingBytes(nodeCount, edgeCount);
  }

  @Override
  public Partition detect(Graph graph, Tuning tuning, RandomGenerator random, Monitor monitor) {
    return CutOptimizer.optimise(MAP_EQUATION, Level.of(graph), tuning.bounds(), random, monitor);
  }

  private static double plogp(double p) {
    return p > 0 ? p * Math.log(p) : 0;
  }
}
