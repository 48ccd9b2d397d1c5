package org.edgeboost.detect;

import org.edgeboost.graph.Graph;

/**
 * Moves nodes by modularity where all weights are whole numbers, in one pass over a node's row.
 *
 * <p>A community's value to the node only grows as the row is added up, so the highest value seen
 * on the way is the highest of all. Values are exact longs: an edge is worth {@link #unit}, and a
 * pair of nodes costs the product of their volumes.
 */
final class WholeMover implements Objective.Mover {
  /** The low bits of a value hold a community's lot, which settles ties. */
  private static final int LOT_BITS = 16;

  /** Rounding a unit this large changes the resolution by less than one part in 100,000. */
  private static final double LEAST_UNIT = 1 << 16;

  /** A value, with its lot, and the difference of two must fit into a long. */
  private static final double MOST_VALUE = 1L << (Long.SIZE - 3 - LOT_BITS);

  private final Level level;
  private final Graph graph;
  private final int[] community;
  private final long unit;
  private final int salt;

  /** For each community, side by side in one line of the cache: its tally, and its volume. */
  private final int[] cells;

  /** Tallies count from here. It rises past them after each node, so none has to be cleared. */
  private int floor;

  private long lead;
  private double gained;

  /** The level must be one that this {@link #suits}. The salt decides the lots. */
  WholeMover(Level level, int[] community, double gamma, int salt) {
    this.level = level;
    this.graph = level.graph;
    this.community = community;
    this.unit = Math.round(level.totalVolume / gamma);
    this.salt = salt | 1;
    this.cells = new int[2 * community.length];
    for (int node = 0; node < community.length; node++) {
      cells[2 * community[node] + 1] += (int) level.volume[node];
    }
  }

  /** Whether whole numbers are fine enough for a level at a resolution, and cannot overflow. */
  static boolean suits(Level level, double gamma) {
    double unit = level.totalVolume / gamma;
    return level.isCounted
        && unit >= LEAST_UNIT
        && level.mostVolume() * Math.max(unit, level.totalVolume) <= MOST_VALUE;
  }

  @Override
  public int move(int node, int from, int empty) {
    int own = (int) level.volume[node];
    if (floor > Integer.MAX_VALUE - own) {
      clearTallies();
    }
    cells[2 * from + 1] -= own;
    int best = empty;
    long first = 0;
    long second = 0;
    // Which community leads cannot be predicted, so masks stand in for branches.
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      int candidate = community[graph.neighbor(entry)];
      long value = (value(candidate, tally(candidate, entry), own) << LOT_BITS) + lot(candidate);
      long shortfall = first - value;
      long wins = shortfall >> 63;
      // A leader that beats its own earlier value leaves no runner-up.
      long beaten = (value + (shortfall & wins)) & (-(candidate ^ best) >> 31);
      second += (beaten - second) & ~((beaten - second) >> 63);
      first -= shortfall & wins;
      best ^= (best ^ candidate) & (int) wins;
    }
    long gain = (first >> LOT_BITS) - value(from, Math.max(0, cells[2 * from] - floor), own);
    // The node stays unless it gains.
    best ^= (best ^ from) & (int) ((gain - 1) >> 63);
    lead = (first >> LOT_BITS) - (second >> LOT_BITS);
    gained += (double) gain;
    cells[2 * best + 1] += own;
    floor += own;
    return best;
  }

  private void clearTallies() {
    floor = 0;
    for (int cell = 0; cell < cells.length; cell += 2) {
      cells[cell] = 0;
    }
  }

  /** Adds an entry, and returns the node's weight to the community so far. */
  private int tally(int candidate, int entry) {
    int weight = graph.isWeighted() ? (int) graph.weight(entry) : 1;
    int sum = Math.max(cells[2 * candidate], floor) + weight;
    cells[2 * candidate] = sum;
    return sum - floor;
  }

  private long value(int candidate, int weight, int own) {
    return weight * unit - (long) own * cells[2 * candidate + 1];
  }

  private int lot(int candidate) {
    return (salt * ~candidate) >>> (Integer.SIZE - LOT_BITS);
  }

  @Override
  public void expect(Lookahead communities) {
    communities.readPairs(cells);
  }

  @Override
  public double lead() {
    return (double) lead / unit;
  }

  @Override
  public double leastYield() {
    return PottsObjective.LEAST_YIELD;
  }

  @Override
  public double gain() {
    return 2 * gained / unit / level.totalVolume;
  }
}
