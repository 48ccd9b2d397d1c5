package org.edgeboost.predict;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pair;
import org.edgeboost.graph.Pulse;

/**
 * Runs a {@link Race} of all candidates without listing them. Each node proposes its wedges at the
 * times of a Poisson process, and a candidate arrives with the first accepted wedge between its
 * ends. That time is exponential, at the rate of its score.
 *
 * <p>A node's process depends on the seed and the node alone. So nodes are taken in the order of
 * memory, and a later deadline only adds arrivals. Belongs to one thread.
 */
final class Arrivals {
  /** Is told of each candidate once. */
  interface Listener {
    void arrive(long pair, double time);
  }

  /** Proposals are made this many at a time, so that their reads of memory overlap. */
  private static final int BATCH = 32;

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
  private final int[] ends = new int[BATCH];
  private final byte[] marks;
  private final int[] taken;
  private int takenCount;

  Arrivals(WedgeTable table, long seed, Monitor monitor) {
    this.table = table;
    this.graph = table.graph;
    this.seed = seed;
    this.pulse = new Pulse(monitor);
    this.marks = new byte[graph.nodeCount()];
    this.taken = new int[graph.nodeCount()];
  }

  /** Reports the candidates of one owner that arrive before the deadline. */
  void run(int owner, double deadline, Listener listener) {
    pulse.beat(graph.degree(owner));
    source.restart(seed, owner);
    double gap = 1 / table.rate(owner);
    double time = exponential.sample() * gap;
    if (!(time < deadline)) {
      return;
    }
    markNeighbors(owner, NEIGHBOR);
    while (time < deadline) {
      int count = 0;
      for (; count < BATCH && time < deadline; count++) {
        times[count] = time;
        draws[count] = source.nextDouble();
        ends[count] = table.otherEnd(owner, source.nextDouble());
        time += exponential.sample() * gap;
      }
      judge(owner, count, listener);
    }
    markNeighbors(owner, (byte) 0);
    while (takenCount > 0) {
      marks[taken[--takenCount]] = 0;
    }
  }

  private void markNeighbors(int owner, byte mark) {
    for (int entry = graph.start(owner), end = graph.end(owner); entry < end; entry++) {
      marks[graph.neighbor(entry)] = mark;
    }
  }

  private void judge(int owner, int count, Listener listener) {
    pulse.beat(16 * count);
    for (int i = 0; i < count; i++) {
      int end = ends[i];
      if (marks[end] == 0 && end != owner && accepts(owner, end, draws[i])) {
        marks[end] = TAKEN;
        taken[takenCount++] = end;
        listener.arrive(Pair.of(owner, end), times[i]);
      }
    }
  }

  private boolean accepts(int owner, int end, double draw) {
    int higher = graph.degree(owner);
    int lower = graph.degree(end);
    // There is at least one common neighbour, which settles most draws without counting.
    if (table.predictor.accepts(draw, higher, lower, 1)) {
      return true;
    }
    int common = 0;
    for (int entry = graph.start(end), last = graph.end(end); entry < last; entry++) {
      common += marks[graph.neighbor(entry)] & NEIGHBOR;
    }
    return table.predictor.accepts(draw, higher, lower, common);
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
