package org.edgeboost.detect;

import java.util.random.RandomGenerator;
import org.edgeboost.detect.Objective.Mover;
import org.edgeboost.graph.Graph;
import org.edgeboost.graph.Monitor;
import org.edgeboost.graph.Pulse;

/**
 * Moves single nodes between communities: first all of them in random order, then only those whose
 * neighbours moved (Traag, Waltman and van Eck, 2019). A sweep is one turn of that queue.
 */
final class LocalMoving {
  /** Random ties can wander for ever along a path, so even an unbounded run ends here. */
  private static final int MAX_SWEEPS = 1000;

  private final Graph graph;
  private final int[] community;
  private final Mover mover;
  private final Tally links;
  private final Pulse pulse;
  private final int[] memberCount;
  private final int[] emptyCommunities;
  private int emptyCount;

  /** 1 for a node that is waiting in this sweep or the next, and otherwise 0. */
  private final byte[] waiting;

  private LocalMoving(Level level, int[] community, Objective objective, Monitor monitor) {
    int nodeCount = level.nodeCount();
    this.graph = level.graph;
    this.community = community;
    this.mover = objective.moverFor(level, community);
    this.links = new Tally(nodeCount);
    this.pulse = new Pulse(monitor);
    this.memberCount = new int[nodeCount];
    this.emptyCommunities = new int[nodeCount];
    this.waiting = new byte[nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      memberCount[community[node]]++;
      waiting[node] = 1;
    }
    for (int candidate = 0; candidate < nodeCount; candidate++) {
      if (memberCount[candidate] == 0) {
        emptyCommunities[emptyCount++] = candidate;
      }
    }
  }

  /** Improves {@code community}, whose values are below the level's node count, in place. */
  static void run(
      Level level,
      int[] community,
      Objective objective,
      Tuning tuning,
      RandomGenerator random,
      Monitor monitor) {
    new LocalMoving(level, community, objective, monitor).run(tuning, random);
  }

  private void run(Tuning tuning, RandomGenerator random) {
    int length = community.length;
    int[] queue = VisitOrder.of(length, random);
    // A node is not waiting while it moves, so there is always a slot for the spare write.
    int[] next = new int[length];
    int sweeps = Math.min(MAX_SWEEPS, tuning.maxIterations());
    for (int sweep = 0; sweep < sweeps && length > 0; sweep++) {
      double gainBefore = mover.gain();
      length = sweep(queue, length, next);
      if (tuning.tolerance() > 0 && mover.gain() - gainBefore < tuning.tolerance()) {
        return;
      }
      int[] spent = queue;
      queue = next;
      next = spent;
    }
  }

  private int sweep(int[] queue, int length, int[] next) {
    int nextLength = 0;
    for (int i = 0; i < length; i++) {
      int node = queue[i];
      waiting[node] = 0;
      pulse.beat(graph.degree(node));
      if (move(node)) {
        nextLength = wakeNeighbors(node, next, nextLength);
      }
    }
    return nextLength;
  }

  private boolean move(int node) {
    int from = community[node];
    int empty = memberCount[from] == 1 ? from : emptyCommunities[emptyCount - 1];
    links.addNeighbors(graph, node, community);
    int to = mover.move(node, from, empty, links);
    links.clear();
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

  /** Queues the neighbours outside the node's new community, without a branch to mispredict. */
  private int wakeNeighbors(int node, int[] next, int length) {
    int own = community[node];
    int newLength = length;
    for (int entry = graph.start(node), end = graph.end(node); entry < end; entry++) {
      int neighbor = graph.neighbor(entry);
      int wake = (-(community[neighbor] ^ own) >>> 31) & ~waiting[neighbor];
      next[newLength] = neighbor;
      newLength += wake;
      waiting[neighbor] |= (byte) wake;
    }
    return newLength;
  }
}
