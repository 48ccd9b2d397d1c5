package org.edgeboost.predict;

import java.util.random.RandomGenerator;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Workers;
import org.edgeboost.internal.runtime.Workspace;

/** Draws candidates without a list: by proposing wedges, or by a scan where that would stall. */
final class WedgeSampler implements Sampler {
  private final Candidates candidates;
  private final WedgeTable table;
  private final WedgeDeadlines deadlines;

  WedgeSampler(Candidates candidates, WedgePredictor predictor, int mostEdges, Workers workers) {
    this.candidates = candidates;
    this.table = new WedgeTable(candidates, predictor, workers);
    this.deadlines = new WedgeDeadlines(table, candidates.wedgeCount(), mostEdges, workers);
  }

  /** Whether a list would draw k pairs much faster. */
  boolean stalls(int k) {
    return deadlines.stalls(k);
  }

  @Override
  public long[] draw(int k, RandomGenerator random, Workspace workspace, Monitor monitor) {
    double deadline = deadlines.deadline(k);
    return Double.isFinite(deadline)
        ? drawByProposals(k, deadline, random, workspace, monitor)
        : drawByScan(k, random, workspace, monitor);
  }

  /** Where too few arrive, the same race is run for longer. A new one would favour light pairs. */
  long[] drawByProposals(
      int k, double firstDeadline, RandomGenerator random, Workspace workspace, Monitor monitor) {
    WedgeProposals proposals = new WedgeProposals(table, random.nextLong(), monitor);
    for (double deadline = firstDeadline; ; deadline *= 1.5) {
      WeightedReservoir race = new WeightedReservoir(k, k / 16, random, workspace, monitor);
      proposals.run(0, table.graph.nodeCount(), deadline, race);
      if (race.hasWinners()) {
        return race.winners();
      }
    }
  }

  long[] drawByScan(int k, RandomGenerator random, Workspace workspace, Monitor monitor) {
    WeightedReservoir race = new WeightedReservoir(k, k / 2, random, workspace, monitor);
    CandidateScan scan = candidates.newScan(monitor);
    for (int node = 0; node < table.graph.nodeCount(); node++) {
      for (int i = scan.findAbove(node) - 1; i >= 0; i--) {
        race.enter(Pair.of(node, scan.other(i)), scan.score(i));
      }
    }
    return race.winners();
  }
}
