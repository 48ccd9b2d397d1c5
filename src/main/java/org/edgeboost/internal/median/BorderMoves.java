package org.edgeboost.internal.median;

import java.util.function.IntPredicate;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Groups;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Partition;
import org.edgeboost.graph.Pulse;

/**
 * Lets nodes, or groups of them, move to a neighbouring community by modularity, on the observed
 * edges as the ensemble weighs them. The mean co-community weight alone draws a node to small
 * communities, and leaves strays alone.
 *
 * <p>A move follows only an edge that some partition kept inside a community, so what all
 * partitions agree on stands. Nothing is random.
 */
final class BorderMoves {
  /** An edge that no partition keeps inside a community is still an observed edge. */
  private static final double WEIGHT_FLOOR = 0.3;

  private static final int MAX_SWEEPS = 10;

  /** A move must gain this share of the group's volume, or rounding could move it to and fro. */
  private static final double LEAST_GAIN = 1e-10;

  private final Graph graph;
  private final double[] coCommunityWeights;
  private final Pulse pulse;
  private final int[] community;
  private final int[] sizes;
  private final double[] volumes;
  private final double[] weightTo;
  private final double totalVolume;
  private final double weightInside;

  BorderMoves(Graph graph, double[] coCommunityWeights, Partition start, Monitor monitor) {
    this.graph = graph;
    this.coCommunityWeights = coCommunityWeights;
    this.pulse = new Pulse(monitor);
    this.community = start.toArray();
    this.sizes = new int[start.communityCount()];
    this.volumes = new double[sizes.length];
    this.weightTo = new double[sizes.length];
    double inside = 0;
    double total = 0;
    for (int node = 0; node < community.length; node++) {
      pulse.beat(graph.degree(node));
      sizes[community[node]]++;
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        volumes[community[node]] += weight(entry);
        total += weight(entry);
        inside += community[graph.neighbor(entry)] == community[node] ? weight(entry) : 0;
      }
    }
    this.totalVolume = total;
    this.weightInside = inside;
  }

  /**
   * The resolution at which modularity is the likelihood of a planted partition with the densities
   * of the start (Newman, Physical Review E 94, 052315, 2016). So it suits any detector's scale.
   */
  double fittedResolution() {
    double chanceInside = 0;
    for (double volume : volumes) {
      chanceInside += (volume / totalVolume) * (volume / totalVolume);
    }
    double within = weightInside / totalVolume / chanceInside;
    double between = (1 - weightInside / totalVolume) / (1 - chanceInside);
    double resolution = (within - between) / (StrictMath.log(within) - StrictMath.log(between));
    return Double.isFinite(resolution) ? resolution : 0;
  }

  /** Moves some of the groups, each of which lies within one community, until none gains. */
  Partition move(Partition groups, IntPredicate movable, double resolution) {
    Groups members = groups.members();
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
      moved = false;
      for (int group = members.count() - 1; group >= 0; group--) {
        moved |= movable.test(group) && move(groups, members, group, resolution);
      }
    }
    return Partition.of(community);
  }

  private boolean move(Partition groups, Groups members, int group, double resolution) {
    double volume = 0;
    for (int i = members.start(group); i < members.end(group); i++) {
      int node = members.item(i);
      pulse.beat(graph.degree(node));
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int neighbor = graph.neighbor(entry);
        volume += weight(entry);
        weightTo[community[neighbor]] += groups.community(neighbor) == group ? 0 : weight(entry);
      }
    }
    int from = community[members.item(members.start(group))];
    double cost = resolution * volume / totalVolume;
    double staying = weightTo[from] - cost * (volumes[from] - volume) + LEAST_GAIN * volume;
    int to =
        best(members, group, from, sizes[from] == 1 ? Double.NEGATIVE_INFINITY : staying, cost);
    for (int i = members.start(group); i < members.end(group); i++) {
      int node = members.item(i);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        weightTo[community[graph.neighbor(entry)]] = 0;
      }
      community[node] = to;
    }
    sizes[from] -= members.size(group);
    sizes[to] += members.size(group);
    volumes[from] -= volume;
    volumes[to] += volume;
    return to != from;
  }

  private int best(Groups members, int group, int from, double staying, double cost) {
    int best = from;
    double bestValue = staying;
    for (int i = members.start(group); i < members.end(group); i++) {
      int node = members.item(i);
      for (int entry = graph.start(node); entry < graph.end(node); entry++) {
        int other = community[graph.neighbor(entry)];
        double value = weightTo[other] - cost * volumes[other];
        if (other != from && coCommunityWeights[entry] > 0 && value > bestValue) {
          best = other;
          bestValue = value;
        }
      }
    }
    return best;
  }

  private double weight(int entry) {
    return weight(graph, coCommunityWeights, entry);
  }

  static double weight(Graph graph, double[] coCommunityWeights, int entry) {
    return (coCommunityWeights[entry] + WEIGHT_FLOOR) * graph.weight(entry);
  }
}
