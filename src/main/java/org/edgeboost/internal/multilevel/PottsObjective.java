package org.edgeboost.internal.multilevel;

import java.util.random.RandomGenerator;
import org.edgeboost.internal.runtime.Workspace.Slot;

/**
 * The objectives that count the weight inside communities, less a price for each pair of nodes
 * there. Modularity prices a pair by its volumes, and the constant Potts model by its sizes.
 *
 * <p>A node v gains k(v, C) - price x mass(v) x mass(C) by joining C, where k is its weight to C.
 */
public final class PottsObjective implements Objective {
  /** A move must gain this share of the node's volume, or rounding could move it to and fro. */
  private static final double LEAST_GAIN = 1e-10;

  private final double gamma;
  private final boolean byVolume;
  private final RandomGenerator random;

  private PottsObjective(double gamma, boolean byVolume, RandomGenerator random) {
    this.gamma = gamma;
    this.byVolume = byVolume;
    this.random = random;
  }

  public static PottsObjective modularity(double gamma, RandomGenerator random) {
    return new PottsObjective(gamma, true, random);
  }

  public static PottsObjective constant(double gamma, RandomGenerator random) {
    return new PottsObjective(gamma, false, random);
  }

  /** A pair of nodes costs {@link #price} times the product of their masses. */
  double[] masses(Level level) {
    return byVolume ? level.volume : level.size;
  }

  double price(Level level) {
    return byVolume && level.totalVolume > 0 ? gamma / level.totalVolume : gamma;
  }

  /** The summed mass of each community. */
  double[] communityMasses(Level level, int[] community) {
    double[] mass = masses(level);
    double[] total = level.workspace.zeroedDoubles(Slot.COMMUNITY_MASSES, level.nodeCount());
    for (int node = 0; node < level.nodeCount(); node++) {
      total[community[node]] += mass[node];
    }
    return total;
  }

  @Override
  public Mover moverFor(Level level, int[] community) {
    return new PottsMover(level, community);
  }

  private final class PottsMover implements Mover, ActiveNodes.Margin {
    private final Level level;
    private final double[] mass;
    private final double[] communityMass;
    private final double price;

    /** Orders equal choices at random, or every run would settle a tie the same way. */
    private final int salt = random.nextInt() | 1;

    private double gained;
    private double margin;

    PottsMover(Level level, int[] community) {

      this.level = level;
      this.mass = masses(level);
      this.communityMass = communityMasses(level, community);
      this.price = price(level);
    }

    @Override
    public int choose(int node, int from, int empty, NeighborWeights links) {
      double own = mass[node];
      double cost = price * own;
      communityMass[from] = empty == from ? 0 : communityMass[from] - own;
      double staying = links.weightTo(from) - cost * communityMass[from];
      int best = from;
      double bestValue = staying + LEAST_GAIN * level.volume[node];
      double second = 0;
      if (bestValue < 0) {
        best = empty;
        bestValue = 0;
      }
      for (int i = 0; i < links.count(); i++) {
        int candidate = links.community(i);
        double value = candidate == from ? 0 : links.weightTo(candidate);
        // The weight alone rules most candidates out, and saves a read of far memory.
        if (value >= bestValue && candidate != from) {
          value -= cost * communityMass[candidate];
          if (value > bestValue || (value == bestValue && lot(candidate) > lot(best))) {
            best = candidate;
            double beaten = bestValue;
            bestValue = value;
            value = beaten;
          }
        }
        second = value > second ? value : second;
      }
      margin = bestValue - second;
      gained += best == from ? 0 : bestValue - staying;
      communityMass[best] += own;
      return best;
    }

    /** A random rank for each community: multiplying by an odd number permutes the ints. */
    private int lot(int community) {
      return salt * ~community;
    }

    @Override
    public double margin() {
      return margin;
    }

    @Override
    public double gain() {
      return level.totalVolume > 0 ? 2 * gained / level.totalVolume : 0;
    }
  }
}
