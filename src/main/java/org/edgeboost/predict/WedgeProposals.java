package org.edgeboost.predict;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;

/**
 * Offers all candidates to a {@link WeightedReservoir} without listing them. Each node proposes its
 * wedges at the times of a Poisson process, and a candidate arrives with the first accepted wedge
 * between its ends. That time is exponential, at the rate of its score.
 *
 * <p>A node's process depends on the seed and the node alone. So nodes are taken in the order of
 * memory, and a later deadline only adds arrivals. Belongs to one thread.
 */
final class WedgeProposals {
  /** Is told of each candidate once. */
  interface Listener {
    void arrive(long pair, double time);
  }

  /** Proposals are made this many at a time, so that their reads of memory overlap. */
  private static final int BATCH = 256;

  private static final int NOBODY = -1;

  private static final byte NEIGHBOR = 1;
  private static final byte TAKEN = 2;

  private final WedgeTable table;
  private final Graph graph;
  private final long seed;
  private final Pulse pulse;
  private final SplitMix source = new SplitMix();
  private final ContinuousSampler exponential = ZigguratSampler.Exponential.of(source);
  private final double[] times = new double[BATCH];
  private final double[] draws = new double[BATCH];
  private final int[] owners = new int[BATCH];
  private final long[] wedges = new long[BATCH];
  private final int[] ends = new int[BATCH];
  private final int[] degrees = new int[BATCH];
  private final int[] unsure = new int[BATCH];
  private final byte[] marks;
  private final int[] taken;
  private int takenCount;
  private int count;
  private int marked = NOBODY;

  /** Keeps the compiler from dropping the reads that only bring a row into the cache. */
  @SuppressWarnings("UnusedVariable")
  private int sum;

  WedgeProposals(WedgeTable table, long seed, Monitor monitor) {
    this.table = table;
    this.graph = table.graph;
    this.seed = seed;
    this.pulse = new Pulse(monitor);
    this.marks = new byte[graph.nodeCount()];
    this.taken = new int[graph.nodeCount()];
  }

  /** Reports the candidates that arrive before the deadline, of the owners in a range. */
  void run(int from, int to, double deadline, Listener listener) {
    for (int owner = from; owner < to; owner++) {
      pulse.beat(graph.degree(owner));
      source.restart(seed, owner);
      double gap = 1 / table.rate(owner);
      double time = exponential.sample() * gap;
      while (time < deadline) {
        owners[count] = owner;
        times[count] = time;
        draws[count] = source.nextDouble();
        wedges[count] = table.wedge(owner, source.nextDouble());
        if (++count == BATCH) {
          judge(listener);
        }
        time += exponential.sample() * gap;
      }
    }
    judge(listener);
    turnTo(NOBODY);
  }

  private void judge(Listener listener) {
    pulse.beat(16 * count);
    table.otherEnds(wedges, count, ends);
    readAhead();
    for (int i = 0; i < count; i++) {
      int owner = owners[i];
      int end = ends[i];
      if (owner != marked) {
        turnTo(owner);
      }
      if (marks[end] == 0 && end != owner && (isSure(i) || accepts(owner, end, draws[i]))) {
        marks[end] = TAKEN;
        taken[takenCount++] = end;
        listener.arrive(Pair.of(owner, end), times[i]);
      }
    }
    count = 0;
  }

  /** Brings into the cache what judging will read, in loops whose reads do not wait for another. */
  private void readAhead() {
    int seen = 0;
    for (int i = 0; i < count; i++) {
      degrees[i] = graph.degree(ends[i]);
      seen += marks[ends[i]];
    }
    int unsureCount = 0;
    for (int i = 0; i < count; i++) {
      unsure[unsureCount] = ends[i];
      unsureCount += isSure(i) ? 0 : 1;
    }
    for (int i = 0; i < unsureCount; i++) {
      seen += graph.neighbor(graph.start(unsure[i])) + graph.neighbor(graph.end(unsure[i]) - 1);
    }
    sum += seen;
  }

  /** There is at least one common neighbour, which settles most draws without counting. */
  private boolean isSure(int proposal) {
    int higher = graph.degree(owners[proposal]);
    return table.predictor.accepts(draws[proposal], higher, degrees[proposal], 1);
  }

  /** Clears the marks of the last owner, and sets those of the next. */
  private void turnTo(int owner) {
    markNeighbors((byte) 0);
    while (takenCount > 0) {
      marks[taken[--takenCount]] = 0;
    }
    marked = owner;
    markNeighbors(NEIGHBOR);
  }

  private void markNeighbors(byte mark) {
    if (marked != NOBODY) {
      for (int entry = graph.start(marked), end = graph.end(marked); entry < end; entry++) {
        marks[graph.neighbor(entry)] = mark;
      }
    }
  }

  private boolean accepts(int owner, int end, double draw) {
    int common = 0;
    for (int entry = graph.start(end), last = graph.end(end); entry < last; entry++) {
      common += marks[graph.neighbor(entry)] & NEIGHBOR;
    }
    return table.predictor.accepts(draw, graph.degree(owner), graph.degree(end), common);
  }

  /** SplitMix64 (Steele, Lea and Flood, 2014). The JDK's cannot be restarted without allocating. */
  private static final class SplitMix implements UniformRandomProvider {
    private static final long STEP = 0x9E3779B97F4A7C15L;

    private long state;

    void restart(long seed, int stream) {
      state = mix(seed + stream * STEP);
    }

    @Override
    public long nextLong() {
      state += STEP;
      return mix(state);
    }

    private static long mix(long bits) {
      long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
      mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
      return mixed ^ (mixed >>> 31);
    }
  }
}
