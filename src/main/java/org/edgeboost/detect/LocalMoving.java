package org.edgeboost.detect;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.edgeboost.detect.Objective.Mover;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;
import org.edgeboost.internal.runtime.DetectorContext;

/**
 * Moves single nodes between communities: first all of them in random order, then only those whose
 * neighbours moved (Traag, Waltman and van Eck, 2019). A sweep is one turn of that queue.
 */
final class LocalMoving {
  /** Random ties can wander for ever along a path, so even an unbounded run ends here. */
  private static final int MAX_SWEEPS = 1000;

  /** A block of a large graph gets its first sweeps at once, while it is in the cache. */
  private static final int BLOCK_SWEEPS = 4;

  /** A sweep over one node in so many, or more, takes them in the order of memory. */
  private static final int CROWDED = 64;

  /** The sweeps of a level with fewer edges cost too little to be cut short. */
  private static final int COSTLY_EDGES = 1 << 15;

  /** From this mean degree on, a costly level is dense. */
  private static final int DENSE_DEGREE = 32;

  private final Level level;
  private final Graph graph;
  private final double[] volume;
  private final int[] community;
  private final Mover mover;
  private final Lookahead ahead;
  private final Monitor monitor;
  private final Pulse pulse;
  private final ActiveNodes waiting;
  private final int[] memberCount;
  private final int[] emptyCommunities;
  private int emptyCount;

  private LocalMoving(
      Level level, int[] community, byte[] lead, Objective objective, Monitor monitor) {
    int nodeCount = level.nodeCount();
    this.level = level;
    this.graph = level.graph;
    this.volume = level.volume;
    this.community = community;
    this.mover = objective.moverFor(level, community);
    this.ahead = new Lookahead(graph);
    this.monitor = monitor;
    this.pulse = new Pulse(monitor);
    this.memberCount = new int[nodeCount];
    this.emptyCommunities = new int[nodeCount];
    this.waiting = new ActiveNodes(graph, community, lead, isDense(level));
    for (int node = 0; node < nodeCount; node++) {
      memberCount[community[node]]++;
    }
    for (int candidate = 0; candidate < nodeCount; candidate++) {
      if (memberCount[candidate] == 0) {
        emptyCommunities[emptyCount++] = candidate;
      }
    }
  }

  /**
   * Improves {@code community}, whose values are below the level's node count, in place. Returns
   * what is left of each node's lead.
   */
  static byte[] run(
      Level level,
      int[] community,
      Objective objective,
      Tuning tuning,
      RandomGenerator random,
      Monitor monitor) {
    byte[] lead = new byte[community.length];
    Arrays.fill(lead, (byte) -1);
    new LocalMoving(level, community, lead, objective, monitor).run(tuning, random);
    return lead;
  }

  /** Goes on, without bounds, where only the nodes with a lead of -1 are waiting for a visit. */
  static void resume(
      Level level, int[] community, byte[] lead, Objective objective, Monitor monitor) {
    LocalMoving moving = new LocalMoving(level, community, lead, objective, monitor);
    moving.waiting.listWaiting();
    moving.sweepWoken(new int[community.length], MAX_SWEEPS, 0, false);
  }

  /** Whether a tuning can end a level early. */
  static boolean isBounded(Tuning tuning) {
    return tuning.maxIterations() < MAX_SWEEPS || tuning.tolerance() > 0;
  }

  private static boolean isCostly(Level level) {
    return level.isMerged && level.graph.edgeCount() >= COSTLY_EDGES;
  }

  private static boolean isDense(Level level) {
    return isCostly(level) && 2L * level.graph.edgeCount() / level.nodeCount() >= DENSE_DEGREE;
  }

  private void run(Tuning tuning, RandomGenerator random) {
    int[] queue = VisitOrder.of(community.length, random);
    int sweeps = Math.min(MAX_SWEEPS, tuning.maxIterations());
    int blockSize = VisitOrder.blockSize(queue.length);
    // Few edges of a dense level stay within a block.
    int done = blockSize < queue.length && !isDense(level) ? Math.min(sweeps, BLOCK_SWEEPS) : 1;
    for (int from = 0; from < queue.length; ) {
      int first = queue[from] - queue[from] % blockSize;
      int length = Math.min(blockSize, queue.length - first);
      sweepBlock(queue, from, first, length, done);
      from += length;
    }
    waiting.endSweep();
    sweepWoken(queue, sweeps - done, tuning.tolerance(), sweeps == tuning.maxIterations());
  }

  private void sweepWoken(int[] spare, int sweeps, double tolerance, boolean bounded) {
    int[] queue = spare;
    boolean large = VisitOrder.blockSize(queue.length) < queue.length;
    double gainBefore = 0;
    for (int done = 0; done < sweeps && waiting.length() > 0; done++) {
      if (tolerance > 0 && mover.gain() - gainBefore < tolerance) {
        return;
      }
      gainBefore = mover.gain();
      int length = waiting.length();
      if (large && length >= queue.length / CROWDED) {
        waiting.sort();
      }
      queue = waiting.exchange(queue);
      sweep(queue, 0, length, false);
      waiting.endSweep();
      if (isFutile(queue, length, mover.gain() - gainBefore)) {
        return;
      }
    }
    if (waiting.length() > 0 && bounded && !(mover.gain() - gainBefore < tolerance)) {
      DetectorContext.noteCutShort(monitor);
    }
  }

  /**
   * Merged levels are mostly dense, so that a few moves wake nearly all nodes, sweep after sweep.
   * The gain is set against the nodes that were visited, so that a small busy part of a graph is
   * finished, unless it is so busy that it wakes the whole level.
   */
  private boolean isFutile(int[] queue, int length, double gain) {
    if (!isCostly(level)) {
      return false;
    }
    double visited = 0;
    for (int i = 0; i < length; i++) {
      visited += volume[queue[i]];
    }
    return gain < mover.leastYield() * visited / level.totalVolume;
  }

  /** Sweeps the nodes from {@code first} on, which stand in the queue from {@code from} on. */
  private void sweepBlock(int[] queue, int from, int first, int size, int sweeps) {
    int to = from + size;
    boolean cached = ahead.takesBlock(first, size);
    if (cached) {
      readAheadOfNeighbors();
    }
    for (int left = sweeps - 1; left > 0; left--) {
      int since = waiting.length();
      sweep(queue, from, to, cached);
      cached = true;
      to = waiting.takeBlock(since, first, size, queue, from);
    }
    sweep(queue, from, to, cached);
  }

  /**
   * A block that was just swept or read is {@code cached}, and reading ahead would only cost time.
   */
  private void sweep(int[] queue, int from, int to, boolean cached) {
    for (int at = from; at < to; at += Lookahead.BATCH) {
      if (!cached && ahead.isDue(at - from)) {
        readAhead(queue, at, to);
      }
      visit(queue, at, Math.min(to, at + Lookahead.BATCH));
    }
  }

  private void readAhead(int[] queue, int from, int to) {
    ahead.nodes(queue, from, to).read(volume).read(waiting.lead);
    mover.expect(ahead.follow(community).read(memberCount));
    ahead.neighbors();
    readAheadOfNeighbors();
  }

  private void readAheadOfNeighbors() {
    mover.expect(ahead.read(waiting.lead).follow(community));
  }

  private void visit(int[] queue, int from, int to) {
    for (int i = from; i < to; i++) {
      int node = queue[i];
      int left = community[node];
      pulse.beat(graph.degree(node));
      boolean moved = move(node);
      waiting.rest(node, mover.lead());
      if (moved) {
        waiting.wakeNeighbors(node, left);
      }
    }
  }

  private boolean move(int node) {
    int from = community[node];
    int empty = memberCount[from] == 1 ? from : emptyCommunities[emptyCount - 1];
    int to = mover.move(node, from, empty);
    if (to == from) {
      return false;
    }
    community[node] = to;
    if (memberCount[to]++ == 0) {
      emptyCount--;
    }
    if (--memberCount[from] == 0) {
      emptyCommunities[emptyCount++] = from;
    }
    return true;
  }
}
