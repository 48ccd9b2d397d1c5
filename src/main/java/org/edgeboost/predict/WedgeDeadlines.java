package org.edgeboost.predict;

import java.util.Arrays;
import java.util.List;
import org.edgeboost.graph.Workers;

/**
 * How long k candidates take to arrive, from one trial race. It only steers the effort of a draw,
 * never its distribution.
 */
final class WedgeDeadlines {
  private static final int BINS = 256;
  private static final int NODES_PER_TASK = 256;

  /** About how many wedges a scan follows in the time of one proposal. */
  private static final int WEDGES_PER_PROPOSAL = 16;

  /** However cheap a scan is, this many proposals for each pair are tried. */
  private static final int PROPOSALS_EACH = 8;

  private final double span;

  /** The arrivals by the end of each bin of time. */
  private final long[] arrived;

  /** A time for which a race has stalled. */
  private final double stall;

  /** Races until there are enough for {@code mostEdges}, or a scan would have been quicker. */
  WedgeDeadlines(WedgeTable table, long wedgeCount, int mostEdges, Workers workers) {
    double timeEach = withMargin(mostEdges) / table.totalRate();
    stall = PROPOSALS_EACH * timeEach;
    double patience = stall + (double) wedgeCount / WEDGES_PER_PROPOSAL / table.totalRate();
    double tried = timeEach;
    long[] found;
    do {
      tried *= 2;
      found = trial(table, tried, workers);
    } while (found[BINS - 1] < withMargin(mostEdges) && tried < patience);
    span = tried;
    arrived = found;
  }

  /** Two races differ by a variance of at most 2k, and this is three deviations. */
  private static double withMargin(int k) {
    return k + 3 * Math.sqrt(2.0 * k);
  }

  private static long[] trial(WedgeTable table, double span, Workers workers) {
    int nodeCount = table.graph.nodeCount();
    List<Counter> counters =
        workers.forEach(
            (nodeCount + NODES_PER_TASK - 1) / NODES_PER_TASK,
            () -> new Counter(new WedgeProposals(table, 0, workers), span),
            (counter, task) -> {
              int from = task * NODES_PER_TASK;
              counter.proposals.run(
                  from, Math.min(nodeCount, from + NODES_PER_TASK), span, counter);
            });
    long[] arrived = new long[BINS];
    for (Counter counter : counters) {
      Arrays.setAll(arrived, bin -> arrived[bin] + counter.bins[bin]);
    }
    for (int bin = 1; bin < BINS; bin++) {
      arrived[bin] += arrived[bin - 1];
    }
    return arrived;
  }

  /** A time by which k have almost surely arrived; infinite where that is not worth the wait. */
  double deadline(int k) {
    for (int bin = 0; bin < BINS; bin++) {
      if (arrived[bin] >= withMargin(k)) {
        return span * (bin + 1) / BINS;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether most proposals for k pairs would be rejected. */
  boolean stalls(int k) {
    return deadline(k) > stall;
  }

  private static final class Counter implements WedgeProposals.Listener {
    final WedgeProposals proposals;
    final long[] bins = new long[BINS];
    private final double span;

    Counter(WedgeProposals proposals, double span) {
      this.proposals = proposals;
      this.span = span;
    }

    @Override
    public void arrive(long pair, double time) {
      bins[Math.min(BINS - 1, (int) (time / span * BINS))]++;
    }
  }
}
