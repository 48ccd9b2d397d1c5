package org.edgeboost.predict;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;
import org.edgeboost.graph.Workers;

/**
 * Draws candidates without a list, by proposing wedges and rejecting those whose ends are adjacent
 * or drawn already.
 *
 * <p>Each round proposes as many wedges as pairs are missing. It cannot overshoot, so the order of
 * its proposals does not matter, and they are made block by block.
 */
final class WedgeSampler implements Sampler {
  /** A draw that takes more proposals than this for each pair has stalled. */
  private static final int PROPOSALS_EACH = 16;

  /** About how many wedges a scan follows in the time of one proposal. */
  private static final int WEDGES_PER_PROPOSAL = 32;

  private final Candidates candidates;
  private final Graph graph;
  private final WedgePredictor predictor;
  private final WedgeTable table;

  WedgeSampler(Candidates candidates, WedgePredictor predictor, Workers workers) {
    this.candidates = candidates;
    this.graph = candidates.graph;
    this.predictor = predictor;
    this.table = new WedgeTable(candidates, predictor, workers);
  }

  @Override
  public long[] draw(int k, RandomGenerator random, Monitor monitor) {
    // A stalled draw goes on for about as long as the scan that would finish it.
    long patience = (long) PROPOSALS_EACH * k + candidates.wedgeCount() / WEDGES_PER_PROPOSAL;
    return draw(k, patience, random, monitor);
  }

  /** Proposes up to {@code patience} wedges, and draws the rest by a scan of all candidates. */
  long[] draw(int k, long patience, RandomGenerator random, Monitor monitor) {
    DrawnPairs drawn = propose(k, patience, random, monitor);
    if (drawn.missing() > 0) {
      finishByScan(drawn, random, monitor);
    }
    return drawn.pairs();
  }

  /** Whether a trial draw of k pairs stalls. */
  boolean stalls(int k, RandomGenerator random, Monitor monitor) {
    return propose(k, (long) PROPOSALS_EACH * k, random, monitor).missing() > 0;
  }

  private DrawnPairs propose(int k, long patience, RandomGenerator random, Monitor monitor) {
    DrawnPairs drawn = new DrawnPairs(graph.nodeCount(), k);
    UniformRandomProvider source = random::nextLong;
    DiscreteSampler blocks = table.blocks(source);
    DiscreteSampler[] slots = new DiscreteSampler[table.blockCount()];
    int[] shares = new int[slots.length];
    for (int block = 0; block < slots.length; block++) {
      slots[block] = table.slotsOf(block, source);
    }
    Pulse pulse = new Pulse(monitor);
    for (long proposed = 0; drawn.missing() > 0 && proposed < patience; ) {
      int round = drawn.missing();
      proposed += round + slots.length / WEDGES_PER_PROPOSAL;
      for (int i = 0; i < round; i++) {
        pulse.beat(0);
        shares[blocks.sample()]++;
      }
      for (int block = 0; block < slots.length; block++) {
        for (; shares[block] > 0; shares[block]--) {
          pulse.beat(WEDGES_PER_PROPOSAL);
          proposeFrom(block * WedgeTable.BLOCK + slots[block].sample(), drawn, random);
        }
      }
    }
    return drawn;
  }

  private void proposeFrom(int slot, DrawnPairs drawn, RandomGenerator random) {
    int rank = table.rank(slot);
    // Rounding in an alias table could leave a slot of weight 0 a trace of a chance.
    if (rank > 0) {
      int higher = table.end(slot);
      int lower = table.end(slot - 1 - random.nextInt(rank));
      if (!graph.adjacent(lower, higher) && predictor.accepts(graph, higher, lower, random)) {
        drawn.add(Pair.of(higher, lower));
      }
    }
  }

  private void finishByScan(DrawnPairs drawn, RandomGenerator random, Monitor monitor) {
    int missing = drawn.missing();
    Race race = new Race(missing, random);
    CandidateScan scan = candidates.newScan(monitor);
    for (int node = 0; node < graph.nodeCount(); node++) {
      for (int i = scan.findAbove(node) - 1; i >= 0; i--) {
        long pair = Pair.of(node, scan.other(i));
        if (!drawn.contains(pair)) {
          race.enter(pair, scan.score(i));
        }
      }
    }
    long[] winners = race.winners();
    for (int i = 0; i < missing; i++) {
      drawn.add(winners[i]);
    }
  }
}
