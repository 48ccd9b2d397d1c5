package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.jspecify.annotations.Nullable;

/**
 * Gives the nodes of a large graph their first communities, one block of consecutive nodes at a
 * time, on the edges within the block alone. That reads no far memory. {@link LocalMoving} then
 * goes on with all edges, from the nodes that another block could win over.
 *
 * <p>Each run shifts the blocks at random, so that the iterations cut the graph in other places.
 */
final class Blocks {
  /** A block's rows and all that its moves read fit into the processor's own cache. */
  static final int SIZE = 1024;

  /** One block in so many is settled first, as a trial. */
  private static final int TRIAL_STEP = 16;

  /**
   * Where more of the trial's nodes are unsure, the blocks cut through communities. They would save
   * little, and would make the iterations agree more than the graph warrants.
   */
  static final double MOST_UNSURE = 0.1;

  /** The community of each settled node. */
  final int[] community;

  /** Its lead over all other communities, or -1 where it is unsure. */
  final byte[] leads;

  private final Level level;
  private final Graph graph;
  private final PottsObjective potts;
  private final RandomGenerator random;
  private final Monitor monitor;
  private final Pulse pulse;

  /** The first block lacks this many nodes. */
  private final int shift;

  private final NeighborWeights toBlocks;

  /** For each node of the block in hand, the weight of its edges that leave the block. */
  private final double[] leaving = new double[SIZE];

  private int[] neighbors = new int[0];
  private double @Nullable [] weights;

  Blocks(Level level, PottsObjective potts, RandomGenerator random, Monitor monitor) {
    this.community = new int[level.nodeCount()];
    this.leads = new byte[level.nodeCount()];
    this.level = level;
    this.graph = level.graph;
    this.potts = potts;
    this.random = random;
    this.monitor = monitor;
    this.pulse = new Pulse(monitor);
    this.shift = random.nextInt(SIZE);
    this.toBlocks = new NeighborWeights(blockOf(level.nodeCount()) + 1);
  }

  /** Moves the nodes of a level from a community for each, by blocks where that pays. */
  static int[] move(
      Level level, Objective objective, Tuning tuning, RandomGenerator random, Monitor monitor) {
    // The other objectives price a move by sums over all communities, which a block does not know.
    if (objective instanceof PottsObjective potts
        && !level.isMerged
        && level.nodeCount() >= Lookahead.LEAST_NODES
        && !LocalMoving.isBounded(tuning)) {
      Blocks blocks = new Blocks(level, potts, random, monitor);
      if (blocks.settleTrial() <= MOST_UNSURE) {
        blocks.settleRest();
        LocalMoving.resume(level, blocks.community, blocks.leads, potts, monitor);
        return blocks.community;
      }
    }
    int[] community = level.singletons();
    LocalMoving.run(level, community, objective, tuning, random, monitor);
    return community;
  }

  /** Settles a few blocks, and returns the share of their nodes with an edge that are unsure. */
  double settleTrial() {
    int asked = 0;
    int unsure = 0;
    for (int block = 1; firstOf(block) < leads.length; block += TRIAL_STEP) {
      settle(firstOf(block), firstOf(block + 1));
      for (int node = firstOf(block); node < firstOf(block + 1); node++) {
        asked += graph.degree(node) > 0 ? 1 : 0;
        unsure += leads[node] < 0 ? 1 : 0;
      }
      if (unsure > SIZE && 2 * unsure > asked) {
        // A graph in no useful order shows it at once.
        break;
      }
    }
    return asked == 0 ? 1 : (double) unsure / asked;
  }

  void settleRest() {
    for (int block = 0; firstOf(block) < leads.length; block++) {
      if (block % TRIAL_STEP != 1) {
        settle(firstOf(block), firstOf(block + 1));
      }
    }
  }

  private void settle(int from, int to) {
    Level block = cut(from, to);
    int[] found = block.singletons();
    byte[] within = LocalMoving.run(block, found, potts, Tuning.DEFAULT, random, monitor);
    double[] masses = potts.masses(block);
    double[] communityMasses = potts.communityMasses(block, found);
    double price = potts.price(block);
    for (int i = 0; i < found.length; i++) {
      community[from + i] = from + found[i];
      leads[from + i] = within[i];
      if (leaving[i] > 0) {
        pulse.beat(graph.degree(from + i));
        double cost = price * masses[i] * (communityMasses[found[i]] - masses[i]);
        double worth = weightToOwn(block.graph, i, found) - cost;
        double rival = worth >= leaving[i] ? leaving[i] : mostToAnotherBlock(from + i);
        leads[from + i] = (byte) (worth < rival ? -1 : Math.min(within[i], (int) (worth - rival)));
      }
    }
  }

  private static double weightToOwn(Graph block, int node, int[] found) {
    int own = found[node];
    double sum = 0;
    for (int entry = block.start(node), end = block.end(node); entry < end; entry++) {
      sum += block.weight(entry) * (((found[block.neighbor(entry)] ^ own) - 1) >>> 31);
    }
    return sum;
  }

  /** No community spans two blocks yet, so this bounds the weight to any that lies elsewhere. */
  private double mostToAnotherBlock(int node) {
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      toBlocks.add(blockOf(graph.neighbor(entry)), graph.weight(entry));
    }
    double most = 0;
    for (int i = 0; i < toBlocks.count(); i++) {
      int block = toBlocks.community(i);
      most = Math.max(most, block == blockOf(node) ? 0 : toBlocks.weightTo(block));
    }
    toBlocks.clear();
    return most;
  }

  int blockOf(int node) {
    return (node + shift) / SIZE;
  }

  private int firstOf(int block) {
    return Math.max(0, Math.min(leads.length, block * SIZE - shift));
  }

  /** The nodes of a range and the edges among them, valid until the next cut. */
  private Level cut(int from, int to) {
    int entries = graph.end(to - 1) - graph.start(from);
    if (neighbors.length <= entries) {
      neighbors = new int[entries + 1];
      weights = graph.isWeighted() ? new double[neighbors.length] : null;
    }
    int size = to - from;
    int[] offsets = new int[size + 1];
    for (int i = 0; i < size; i++) {
      pulse.beat(graph.degree(from + i));
      offsets[i + 1] = copyRow(from + i, from, size, offsets[i]);
    }
    return level.part(from, Graph.ofRows(offsets, neighbors, weights));
  }

  /** Writes each entry, and moves on past those within the block, without a branch. */
  private int copyRow(int node, int first, int size, int target) {
    int[] ends = neighbors;
    double[] kept = weights;
    int at = target;
    double outside = 0;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      int local = graph.neighbor(entry) - first;
      int inside = ((local - size) & ~local) >>> 31;
      ends[at] = local;
      if (kept != null) {
        kept[at] = graph.weight(entry);
        outside += (1 - inside) * graph.weight(entry);
      }
      at += inside;
    }
    leaving[node - first] = kept == null ? graph.degree(node) - (at - target) : outside;
    return at;
  }
}
