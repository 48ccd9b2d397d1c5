package org.edgeboost.internal.multilevel;

import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/** Keeps the size, volume and cut of each community, and moves nodes by a {@link CutQuality}. */
public final class CutMover implements Objective.Mover {
  /** Qualities are of the order of 1, so a smaller gain may be rounding. */
  static final double LEAST_GAIN = 1e-13;

  private final CutQuality quality;
  private final Level level;

  /** Turns a weight into a share of the graph's volume. */
  private final double share;

  private final double[] size;
  private final double[] volume;
  private final double[] cut;

  /** {@link CutQuality#ofCommunity} of each community, kept because logarithms are dear. */
  private final double[] term;

  private double totalCut;
  private double totalPairs;
  private double gained;

  public CutMover(CutQuality quality, Level level, int[] community, Monitor monitor) {

    this.quality = quality;
    this.level = level;
    this.share = 1 / level.totalVolume;
    this.size = new double[community.length];
    this.volume = new double[community.length];
    this.cut = new double[community.length];
    this.term = new double[community.length];
    Pulse pulse = new Pulse(monitor);
    for (int node = 0; node < community.length; node++) {
      pulse.beat(level.graph.degree(node));
      double leaving = 0;
      for (int entry = level.graph.start(node); entry < level.graph.end(node); entry++) {
        if (community[level.graph.neighbor(entry)] != community[node]) {
          leaving += level.graph.weight(entry);
        }
      }
      add(community[node], level.size[node], share * level.volume[node], share * leaving);
    }
  }

  double quality() {
    double sum = quality.ofTotals(totalCut, totalPairs);
    for (double each : term) {
      sum += each;
    }
    return sum;
  }

  @Override
  public int choose(int node, int from, int empty, NeighborWeights links) {
    if (links.count() == 0) {
      return from;
    }
    double ownSize = level.size[node];
    double ownVolume = share * level.volume[node];
    double ownCut = share * level.graph.strength(node);
    double cutIfStaying = ownCut - 2 * share * links.weightTo(from);
    add(from, -ownSize, -ownVolume, -cutIfStaying);
    double staying = valueOfJoining(from, ownSize, ownVolume, cutIfStaying);
    int best = from;
    double bestValue = staying + LEAST_GAIN;
    for (int i = 0; i <= links.count(); i++) {
      int candidate = i < links.count() ? links.community(i) : empty;
      if (candidate != from) {
        double addedCut = ownCut - 2 * share * links.weightTo(candidate);
        double value = valueOfJoining(candidate, ownSize, ownVolume, addedCut);
        if (value > bestValue) {
          best = candidate;
          bestValue = value;
        }
      }
    }
    gained += best == from ? 0 : bestValue - staying;
    add(best, ownSize, ownVolume, ownCut - 2 * share * links.weightTo(best));
    return best;
  }

  private double valueOfJoining(int community, double nodes, double addedVolume, double addedCut) {
    double joined =
        quality.ofCommunity(
            size[community] + nodes, volume[community] + addedVolume, cut[community] + addedCut);
    double addedPairs = nodes * size[community] + CutQuality.pairs(nodes);
    return joined
        - term[community]
        + quality.ofTotals(totalCut + addedCut, totalPairs + addedPairs);
  }

  private void add(int community, double nodes, double addedVolume, double addedCut) {
    totalPairs += CutQuality.pairs(size[community] + nodes) - CutQuality.pairs(size[community]);
    totalCut += addedCut;
    size[community] += nodes;
    // An emptied community forgets its rounding errors.
    volume[community] = size[community] == 0 ? 0 : volume[community] + addedVolume;
    cut[community] = size[community] == 0 ? 0 : cut[community] + addedCut;
    term[community] = quality.ofCommunity(size[community], volume[community], cut[community]);
  }

  @Override
  public double gain() {
    return gained;
  }
}
